import { readdirSync, readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { applyDecorators } from './scripts/build/apply-decorators.js';
import { cdnBuilds } from './scripts/build/cdn.js';
import { editorData } from './scripts/build/editor-data.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { nodeEntries, SERVER_MODULE } from './scripts/build/node-entries.js';
import { pureStyles } from './scripts/build/pure-styles.js';
import { ENTRY_POINTS, LOCALES, modulesIn } from './scripts/lib/entry-points.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });

const AUTOLOADER = 'src/autoloader/autoloader.ts';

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

const modules = {
  input: [...ENTRY_POINTS, ...LOCALES, AUTOLOADER, ...modulesIn('src/frameworks'), SERVER_MODULE],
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

export default [modules, ...cdnBuilds];
