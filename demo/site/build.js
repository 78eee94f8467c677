import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/project.js';
import { BUNDLE_OPTIONS } from '../../scripts/lib/weigh.js';
import { BASE_CSS, IMPORTS } from './imports.js';
import { PAGES } from './pages.js';
import { renderPage } from './render.js';

const bundleName = (specifier) => specifier.replace(/\.js$/, '');

/** Writes the site as static files. Every address in it is relative, so it works from any path of any host. */
export async function buildSite(folder) {
  const bundles = Object.entries(IMPORTS).map(([specifier, source]) => ({ in: source, out: bundleName(specifier) }));
  await build({
    ...BUNDLE_OPTIONS,
    absWorkingDir: root,
    entryPoints: [...bundles, { in: BASE_CSS, out: 'base' }],
    outdir: join(folder, 'lib'),
    splitting: true,
    legalComments: 'eof',
    write: true,
  });
  cpSync(join(root, 'demo/assets'), join(folder, 'assets'), { recursive: true });

  // An import map, so that the examples' scripts run exactly as they are shown.
  const imports = Object.fromEntries(Object.keys(IMPORTS).map((name) => [name, `./lib/${bundleName(name)}.js`]));
  const library = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <link rel="stylesheet" href="lib/base.css" />`;
  for (const page of PAGES) writeFileSync(join(folder, `${page.name}.html`), renderPage(page, library));
}
