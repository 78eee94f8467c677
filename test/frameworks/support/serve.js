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

/**
 * Serves an app's build on loopback, and its copy of our CDN bundles as /library/. Pages record their faults, and with
 * `?held` their modules wait to be imported.
 */
export async function serve(folder) {
  async function read({ pathname, searchParams }) {
    if (pathname === '/faults.js') return RECORD_FAULTS;
    const path = pathname.replace(/^\/library\//, '../node_modules/roving-elements/dist/cdn/');
    const text = await readFile(join(folder, path), 'utf8');
    if (extname(pathname) !== '.html') return text;
    const page = text.replace('<head>', '<head><script src="/faults.js"></script>');
    return searchParams.has('held') ? page.replaceAll('type="module"', 'type="held"') : page;
  }

  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const headers = { 'content-type': `${TYPES[extname(url.pathname)] ?? 'text/plain'}; charset=utf-8` };
    read(url).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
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
