import { BASE_CSS, IMPORTS } from './imports.js';
import { PAGES } from './pages.js';
import { renderPage } from './render.js';

/** For @web/dev-server: renders each page on request, with the library taken from its source. */
export const demoPlugin = () => ({
  name: 'demo',
  serve({ path }) {
    const page = PAGES.find(({ name }) => `/demo/${name}.html` === path.replace(/\/$/, '/index.html'));
    return page && { type: 'html', body: renderPage(page, `<link rel="stylesheet" href="/${BASE_CSS}" />`) };
  },
  resolveImport: ({ source }) => (Object.hasOwn(IMPORTS, source) ? `/${IMPORTS[source]}` : undefined),
});
