// Pages that take the built dist/cdn/ from another origin, under a strict policy.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { root } from '../../scripts/lib/project.js';

export const CDN_FOLDER = join(root, 'dist/cdn');

export const pagesFolder = mkdtempSync(join(tmpdir(), 'roving-cdn-'));
process.on('exit', () => rmSync(pagesFolder, { recursive: true, force: true }));

let visits = 0;

/** A server for one test. Its files have a path of their own, so that nothing comes from the browser's caches. */
export class Cdn {
  /** The paths within dist/cdn/ that have been asked for. */
  requests = [];
  /** The names of the files that are refused. */
  broken = new Set();
  /** By a file's name: the promise that its answer waits for. */
  #held = new Map();

  #server = createServer(async (request, response) => {
    const path = new URL(request.url, this.url).href.slice(this.url.length).split('?')[0];
    this.requests.push(path);
    await this.#held.get(basename(path));
    const headers = { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' };
    if (this.broken.has(basename(path))) response.writeHead(503, headers).end();
    else response.writeHead(200, headers).end(readFileSync(join(CDN_FOLDER, path)));
  });

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.origin = `http://127.0.0.1:${this.#server.address().port}`;
    this.url = `${this.origin}/${++visits}/`;
    return this;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /** Keeps a file's answer back. Gives the function that lets it go. */
  hold(name) {
    let release;
    this.#held.set(name, new Promise((resolve) => (release = resolve)));
    return release;
  }

  /** The names of the files that have been asked for. */
  get names() {
    return this.requests.map((path) => basename(path, '.js')).sort();
  }

  /** Writes a page, and gives its name. */
  writePage(body, lang = 'en') {
    const policy = `default-src 'none'; script-src 'self' ${this.origin}; img-src data:; require-trusted-types-for 'script'; trusted-types lit-html`;
    const head = `<meta http-equiv="Content-Security-Policy" content="${policy}"><link rel="icon" href="data:,">`;
    writeFileSync(join(pagesFolder, 'page.html'), `<!doctype html><html lang="${lang}"><head>${head}<body>${body}`);
    return 'page.html';
  }
}
