// Builds dist/cdn/auto.js and its chunks. src/autoloader/chunks.ts says why they are functions that it links itself.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { LOCALES, modulesIn } from '../lib/entry-points.js';
import { minify, readModules } from './bundling.js';
import { splitChunks } from './split-chunks.js';

const CONFIG_MODULE = resolve('dist/core/config.js');
const LOADER_MODULE = '\0auto';

/** The tags by family, in the order in which the main entry point registers them. */
function readFamilies() {
  const index = readFileSync('src/index.ts', 'utf8');
  const place = (path) => index.indexOf(`/${basename(path, '.ts')}.js'`);
  const families = {};
  for (const path of modulesIn('src/define').sort((a, b) => place(a) - place(b))) {
    const source = readFileSync(path, 'utf8');
    const tag = basename(path, '.ts');
    if (source.includes(`define('${tag}'`)) (families[/'\.\.\/elements\/(\w+)/.exec(source)[1]] ??= []).push(tag);
  }
  return Object.values(families);
}

/** The first build fills this in, for the second. */
const catalog = {
  folder: '',
  needs: {},
  families: readFamilies(),
  locales: LOCALES.map((path) => basename(path, '.ts')),
};

let chunkNames;

const catalogChunks = () => ({
  name: 'catalog-chunks',
  renderStart() {
    chunkNames = splitChunks(this);
    // Chunks of two builds do not fit together, so a cache must never mix them.
    const hash = createHash('sha256');
    for (const id of [...chunkNames.keys()].sort()) hash.update(chunkNames.get(id) + this.getModuleInfo(id).code);
    catalog.folder = `auto-${hash.digest('hex').slice(0, 8)}/`;
  },
  renderDynamicImport: () => ({ left: 'require.later(', right: ')' }),
  generateBundle(_, files) {
    const importsOf = (file) => (files[file].imports ?? []).filter((imported) => imported in files);
    const allBelow = (file) => importsOf(file).flatMap((imported) => [imported, ...allBelow(imported)]);
    for (const file of Object.keys(files)) {
      // Every page pays for this list, so it leaves out what follows from the rest.
      const implied = new Set(importsOf(file).flatMap(allBelow));
      const needed = importsOf(file).filter((imported) => !implied.has(imported));
      if (needed.length) catalog.needs[basename(file, '.js')] = needed.map((imported) => basename(imported, '.js'));
    }
  },
});

const settingsFromLoader = () => ({
  name: 'settings-from-loader',
  resolveId: (source, importer = '') =>
    resolve(dirname(importer), source) === CONFIG_MODULE ? { id: './config.js', external: true } : null,
});

const chunkFileName = () => `${catalog.folder}[name].js`;

const chunks = {
  input: [...catalog.families.flat().map((tag) => `dist/define/${tag}.js`), 'dist/dom/add-locale.js'],
  makeAbsoluteExternalsRelative: false,
  preserveEntrySignatures: 'allow-extension',
  plugins: [settingsFromLoader(), ...readModules(), catalogChunks(), minify({ module: true })],
  output: {
    dir: 'dist/cdn',
    entryFileNames: chunkFileName,
    chunkFileNames: chunkFileName,
    manualChunks: (id) => chunkNames.get(id),
    onlyExplicitManualChunks: true,
    format: 'cjs',
    banner: 'export default (require, exports) => {',
    footer: '}',
    strict: false,
    esModule: false,
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    sourcemap: true,
  },
};

const loaderEntry = () => ({
  name: 'loader-entry',
  resolveId: (id) => (id === LOADER_MODULE ? id : null),
  load: (id) =>
    id === LOADER_MODULE
      ? `import { Autoloader } from './dist/autoloader/autoloader.js';
         export { configure } from './dist/dom/configure.js';
         export const { addLocale, discover } = new Autoloader(${JSON.stringify(catalog)}, import.meta.url);
         if (globalThis.document) discover();`
      : null,
});

const loader = {
  input: LOADER_MODULE,
  plugins: [loaderEntry(), ...readModules(), minify()],
  output: { file: 'dist/cdn/auto.js', sourcemap: true },
};

export const autoloaderBuilds = [chunks, loader];
