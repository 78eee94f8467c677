import { basename } from 'node:path';
import { LOCALES } from '../../scripts/lib/entry-points.js';

const LANGUAGES = LOCALES.map((path) => basename(path, '.ts'));

/** What the pages import by name, and the source behind each. */
export const IMPORTS = {
  'roving-elements': 'src/index.ts',
  'roving-elements/controllers.js': 'src/controllers.ts',
  ...Object.fromEntries(LANGUAGES.map((tag) => [`roving-elements/locales/${tag}.js`, `src/locales/${tag}.ts`])),
  lit: 'node_modules/lit/index.js',
};

export const BASE_CSS = 'src/base.css';
