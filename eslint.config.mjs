import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down. A file imports from its own layer and from those below it. */
const LAYERS = [
  'src/*.ts',
  'src/frameworks/**',
  'src/autoloader/**',
  'src/locales/**',
  'src/define/**',
  'src/elements/**',
  'src/controllers/**',
  'src/dom/**',
  'src/core/**',
];

const upwardImports = LAYERS.slice(1).map((target, index) => ({
  target,
  from: LAYERS.slice(0, index + 1),
  message:
    'Imports go down only: entry points, frameworks, autoloader, locales, define, elements, controllers, dom, core.',
}));

const NODE_FILES = [
  '*.mjs',
  'scripts/**',
  'bench/**',
  'demo/frameworks/server-driven/*.js',
  'test/**/*.node.js',
  'test/package/**',
  'test/cdn/**',
  'test/frameworks/**',
  'test/screen-reader/**',
];

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', '**/.{angular,astro,next,svelte-kit}/', '**/next-env.d.ts']),
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  { settings: { wc: { elementBaseClasses: ['LitElement', 'RovingElement'] } }, rules: { eqeqeq: ['error', 'smart'] } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Our classes, and the frameworks' lists of tags, gain members by merging with an interface.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: upwardImports }],
      'import-x/no-extraneous-dependencies': ['error', { devDependencies: false }],
    },
  },
  { files: ['demo/**', 'test/**', 'bench/**'], languageOptions: { globals: globals.browser } },
  { files: NODE_FILES, languageOptions: { globals: globals.node } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-properties': [
        'error',
        ...['it', 'describe'].map((object) => ({ object, property: 'only', message: 'It switches off other tests.' })),
      ],
    },
  },
);
