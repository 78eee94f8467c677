import { BASE_CSS, IMPORTS } from './imports.js';
import { PAGES } from './pages.js';
import { renderPage } from './render.js';

// The server rewrites the imports that it can read. This is for those whose name is worked out in the page.
const imports = Object.fromEntries(Object.entries(IMPORTS).map(([name, source]) => [name, `/${source}`]));
const LIBRARY = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <link rel="stylesheet" href="/${BASE_CSS}" />`;

/** For @web/dev-server: renders each page on request, with the library taken from its source. */
export const demoPlugin = () => ({
  name: 'demo',
  serve({ path }) {
    const page = PAGES.find(({ name }) => `/demo/${name}.html` === path.replace(/\/$/, '/index.html'));
    return page && { type: 'html', body: renderPage(page, LIBRARY) };
  },
  resolveImport: ({ source }) => (Object.hasOwn(IMPORTS, source) ? `/${IMPORTS[source]}` : undefined),
});
