import { basename } from 'node:path';
import { build } from 'esbuild';
import { LOCALES } from '../lib/entry-points.js';
import { autoloaderBuilds } from './autoloader.js';
import { minify, readModules } from './bundling.js';

/** A classic script is read in its page's encoding unless it starts with this. Browsers drop it before they parse. */
const BYTE_ORDER_MARK = '\uFEFF';

const markAsUtf8 = () => ({
  name: 'mark-as-utf-8',
  generateBundle(_, files) {
    for (const file of Object.values(files)) if (file.type === 'chunk') file.code = BYTE_ORDER_MARK + file.code;
  },
});

/** Each locale is a script with no import or export, which runs as a module too. esbuild writes them all in a moment. */
const writeLocales = () => ({
  name: 'write-locales',
  async buildEnd() {
    const { outputFiles } = await build({
      entryPoints: LOCALES.map((path) => `dist/locales/${basename(path, '.ts')}.js`),
      outdir: 'locales',
      bundle: true,
      minify: true,
      format: 'iife',
      target: 'es2022',
      charset: 'utf8',
      write: false,
    });
    for (const { path, text } of outputFiles) {
      this.emitFile({ type: 'asset', fileName: `locales/${basename(path)}`, source: BYTE_ORDER_MARK + text });
    }
  },
});

const bundle = { sourcemap: true, inlineDynamicImports: true };

const allIn = {
  input: 'dist/index.js',
  plugins: [...readModules(), minify(), writeLocales()],
  output: [
    {
      ...bundle,
      file: 'dist/cdn/roving-elements.min.js',
      format: 'iife',
      name: 'RovingElements',
      plugins: [markAsUtf8()],
    },
    { ...bundle, file: 'dist/cdn/roving-elements.esm.min.js', format: 'es' },
  ],
};

/** Rollup's configurations for dist/cdn/. */
export const cdnBuilds = [allIn, ...autoloaderBuilds];
