import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLE_OPTIONS, gzippedLength, skipLazyImports } from '../../scripts/lib/weigh.js';
import { root } from '../../scripts/lib/project.js';

const benchFolder = fileURLToPath(new URL('..', import.meta.url));

/** Our own package comes from the checkout's dist/, through its export map. */
const useCheckout = {
  name: 'use-checkout',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^roving-elements/ }, ({ path, kind, pluginData }) =>
      pluginData === root ? undefined : bundler.resolve(path, { kind, resolveDir: root, pluginData: root }),
    ),
};

/** A minified production bundle of some source. Dynamic imports are inlined, or with `eagerOnly` left out. */
export async function bundle(contents, { external = [], eagerOnly = false } = {}) {
  const { outputFiles } = await build({
    ...BUNDLE_OPTIONS,
    stdin: { contents, resolveDir: benchFolder },
    outfile: 'app.js',
    external,
    plugins: eagerOnly ? [useCheckout, skipLazyImports] : [useCheckout],
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { js: text('.js'), css: text('.css') };
}

async function weigh(contents, options) {
  const { js, css } = await bundle(contents, options);
  return gzippedLength(js) + (css ? gzippedLength(css) : 0);
}

const SETS = {
  checkbox: ['checkbox'],
  tooltip: ['tooltip'],
  menu: ['menu'],
  'those and the popover': ['checkbox', 'menu', 'popover', 'tooltip'],
  'theme (extra)': ['theme'],
};

/** Gzipped bytes, by contender and then by set of elements. */
export async function sizes(adapters) {
  const rows = {};
  for (const [name, { imports, runtime, lazy }] of Object.entries(adapters)) {
    for (const [set, parts] of Object.entries(SETS)) {
      const source = parts.map((part) => imports[part] ?? '').join('');
      if (!source) continue;
      const external = runtime?.external;
      (rows[name] ??= {})[set] = await weigh(source, { external, eagerOnly: lazy });
      if (lazy) (rows[`${name}, with lazy code`] ??= {})[set] = await weigh(source, { external });
      if (runtime) (rows[`${name} + ${runtime.name}`] ??= {})[set] = await weigh(source + runtime.imports);
    }
  }
  return rows;
}
