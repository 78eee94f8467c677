import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { applyDecorators } from './scripts/build/apply-decorators.js';
import { editorData } from './scripts/build/editor-data.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { nodeEntries, SERVER_MODULE } from './scripts/build/node-entries.js';
import { pureStyles } from './scripts/build/pure-styles.js';
import { ENTRY_POINTS, modulesIn } from './scripts/lib/entry-points.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });

const emptyDist = () => ({
  name: 'empty-dist',
  renderStart: () => rmSync('dist', { recursive: true, force: true }),
});

const copyStylesheets = () => ({
  name: 'copy-stylesheets',
  generateBundle() {
    for (const fileName of readdirSync('src').filter((name) => /\.s?css$/.test(name))) {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/${fileName}`) });
    }
  },
});

/** Lets the bundles' source maps lead through the built modules to the TypeScript. */
const readSourceMaps = () => ({
  name: 'read-source-maps',
  load(id) {
    const code = readFileSync(id, 'utf8');
    return { code, map: code.includes('//# sourceMappingURL=') ? readFileSync(`${id}.map`, 'utf8') : null };
  },
});

const modules = {
  input: [...ENTRY_POINTS, ...modulesIn('src/frameworks'), SERVER_MODULE],
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  // Some entry points hold only types.
  onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
  plugins: [
    emptyDist(),
    typescript(),
    applyDecorators(),
    minifyTemplates(),
    pureStyles(),
    copyStylesheets(),
    nodeEntries(),
    editorData(),
  ],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    // The wrappers use hooks, which React's server components cannot.
    banner: ({ name }) => (name.endsWith('react-components') ? `'use client';` : ''),
  },
};

const bundle = { sourcemap: true, inlineDynamicImports: true };

const cdn = {
  input: 'dist/index.js',
  plugins: [
    readSourceMaps(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    terser({ ecma: 2022, compress: { passes: 2, global_defs: { 'process.env.NODE_ENV': 'production' } } }),
  ],
  output: [
    { ...bundle, file: 'dist/cdn/roving-elements.min.js', format: 'iife', name: 'RovingElements' },
    { ...bundle, file: 'dist/cdn/roving-elements.esm.min.js', format: 'es' },
  ],
};

export default [modules, cdn];
