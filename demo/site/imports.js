/** What the pages import by name, and the source behind each. */
export const IMPORTS = {
  'roving-elements': 'src/index.ts',
  'roving-elements/controllers.js': 'src/controllers.ts',
  lit: 'node_modules/lit/index.js',
};

export const BASE_CSS = 'src/base.css';
