// Measures what importing each set of elements from dist/ adds to an app, and fails if one is over its budget.
import { build } from 'esbuild';
import { root } from './lib/project.js';
import { BUNDLE_OPTIONS, gzippedLength, skipLazyImports } from './lib/weigh.js';

const MENU = ['menu-button', 'menu-item', 'menu-item-checkbox'];

/** Gzipped bytes, dependencies and styles included, of the code that loads at once. */
const BUDGETS = [
  { name: 'checkbox', tags: ['aria-checkbox'], budget: 9_500 },
  { name: 'tooltip', tags: ['app-tooltip'], budget: 14_000 },
  { name: 'menu', tags: MENU, budget: 21_000 },
  { name: 'those and the popover', tags: ['aria-checkbox', ...MENU, 'fixed-popover', 'app-tooltip'], budget: 25_000 },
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

printRow('Gzipped bytes', 'at once', 'budget', 'with lazy code');
for (const { name, tags, budget } of BUDGETS) {
  const eager = await gzippedSize(tags, [skipLazyImports]);
  printRow(name, eager, budget, await gzippedSize(tags, []), ...(eager > budget ? [`${eager - budget} over`] : []));
  if (eager > budget) process.exitCode = 1;
}
