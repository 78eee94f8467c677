import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** A file of its own, since a strict policy refuses inline scripts. */
const RECORD_FAULTS = `
  window.faults = [];
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) => faults.push('Refused: ' + event.violatedDirective));
  console.warn = console.error = (...parts) => {
    if (!String(parts[0]).startsWith('Lit is in dev mode')) faults.push(parts.join(' '));
  };`;

/** Makes a page record its faults. With `?held`, its modules wait to be imported. */
function prepare(html, { searchParams }) {
  const page = html.replace('<head>', '<head><script src="/faults.js"></script>');
  return searchParams.has('held') ? page.replaceAll('type="module"', 'type="held"') : page;
}

/**
 * Serves on loopback what `respond` gives for a request: its `body`, and perhaps a `status` and `headers`. With
 * `?scriptless`, a page runs no script.
 */
export async function serveResponses(respond) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const answer = url.pathname === '/faults.js' ? { body: RECORD_FAULTS } : await respond(url, request);
    const { body = '', status = 200, headers } = answer;
    const extension = extname(url.pathname) || '.html';
    response.setHeader('content-type', `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`);
    if (url.searchParams.has('scriptless')) response.setHeader('content-security-policy', `script-src 'none'`);
    response.writeHead(status, headers).end(extension === '.html' ? prepare(body, url) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Serves an app's build, where /about is about.html, and its copy of our CDN bundles as /library/. */
export const serve = (folder) =>
  serveResponses(({ pathname }) => {
    const path = pathname.replace(/^\/library\//, '../node_modules/roving-elements/dist/cdn/').replace(/\/$/, '/index');
    return readFile(join(folder, extname(path) ? path : `${path}.html`), 'utf8').then(
      (body) => ({ body }),
      () => ({ status: 404 }),
    );
  });
