import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { ENTRY_POINTS, LOCALES } from '../../scripts/lib/entry-points.js';
import { root } from '../../scripts/lib/project.js';
import { startServer } from '../../scripts/lib/start-server.js';

const IMPORTS = {
  lit: '/lib/lit.js',
  'roving-elements': '/lib/index.js',
  'roving-elements/': '/lib/',
  // A bundler would take the stylesheet in.
  'roving-elements/base.css': 'data:text/javascript,',
};

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script><body>`;

/** The pictures and films that snippets name do not exist. */
const emptyMedia = (context, next) => (/\.(jpg|webm)$/.test(context.path) ? (context.status = 204) : next());

/** Each snippet has a page of its own, and they all load the same modules. */
async function cacheForGood(context, next) {
  await next();
  context.set('Cache-Control', 'max-age=3600');
}

/** Serves the source under the names that a user imports, and any page that is handed to `add`. */
export async function startSite() {
  const folder = mkdtempSync(join(tmpdir(), 'roving-docs-'));
  const options = { absWorkingDir: root, bundle: true, target: 'es2022', logLevel: 'error' };
  await build({
    ...options,
    entryPoints: [
      ...[...ENTRY_POINTS, 'lit'].map((path) => ({ in: path, out: basename(path, '.ts') })),
      ...LOCALES.map((path) => ({ in: path, out: `locales/${basename(path, '.ts')}` })),
    ],
    outdir: join(folder, 'lib'),
    format: 'esm',
    splitting: true,
  });
  await build({
    ...options,
    entryPoints: ['src/index.ts'],
    outfile: join(folder, 'node_modules/roving-elements/dist/cdn/roving-elements.min.js'),
    globalName: 'RovingElements',
  });
  const server = await startServer({ rootDir: folder, middleware: [emptyMedia, cacheForGood] });
  let count = 0;
  return {
    add(body) {
      const file = `${++count}.html`;
      writeFileSync(join(folder, file), HEAD + body);
      return `${server.origin}/${file}`;
    },
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
