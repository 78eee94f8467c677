// Measures what importing each set of elements from dist/ adds to an app, and fails if one has outgrown its limit.
import { build } from 'esbuild';
import { root } from './lib/project.js';
import { BUNDLE_OPTIONS, gzippedLength, skipLazyImports } from './lib/weigh.js';

const MENU = ['menu-button', 'menu-item', 'menu-item-checkbox'];

/** Gzipped bytes, dependencies and styles included, of the code that loads at once. See docs/performance.md. */
const BUDGETS = [
  { name: 'checkbox', tags: ['aria-checkbox'], goal: 12_500, limit: 15_950 },
  { name: 'tooltip', tags: ['app-tooltip'], goal: 19_500, limit: 25_750 },
  { name: 'menu', tags: MENU, goal: 27_500, limit: 41_250 },
  {
    name: 'those and the popover',
    tags: ['aria-checkbox', ...MENU, 'fixed-popover', 'app-tooltip'],
    goal: 35_000,
    limit: 51_700,
  },
];

async function gzippedSize(tags, plugins) {
  const { outputFiles } = await build({
    stdin: { contents: tags.map((tag) => `import 'roving-elements/${tag}.js';`).join(''), resolveDir: root },
    ...BUNDLE_OPTIONS,
    plugins,
  });
  return gzippedLength(outputFiles[0].contents);
}

const printRow = (name, ...cells) =>
  console.log(name.padEnd(22) + cells.map((cell) => cell.toLocaleString('en').padStart(16)).join(''));

printRow('Gzipped bytes', 'at once', 'goal', 'limit', 'with lazy code');
for (const { name, tags, goal, limit } of BUDGETS) {
  const eager = await gzippedSize(tags, [skipLazyImports]);
  printRow(name, eager, goal, limit, await gzippedSize(tags, []), ...(eager > limit ? [`${eager - limit} over`] : []));
  if (eager > limit) process.exitCode = 1;
}
