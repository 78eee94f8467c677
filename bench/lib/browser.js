import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/browsers/find.js';
import { bundle } from './bundle.js';

/** Serves each contender's page on loopback and starts Chromium. */
export async function start(adapters) {
  const files = new Map();
  for (const [name, adapter] of Object.entries(adapters)) {
    const lib = await bundle(Object.values(adapter.imports).join('') + (adapter.runtime?.imports ?? ''));
    const app = await bundle(
      `import * as lib from 'lib'; import adapter from './adapters/${name}.js';
      import { install } from './lib/page.js'; install(adapter, lib);`,
      { external: ['lib'] },
    );
    files
      .set(`/${name}/lib.js`, lib.js)
      .set(`/${name}/app.js`, app.js)
      .set(
        `/${name}/`,
        `<!doctype html><html lang="en"><meta charset="utf-8"><style>${lib.css}${adapter.css ?? ''}</style>
      <script type="importmap">{"imports":{"lib":"./lib.js"}}</script><script type="module" src="app.js"></script>
      <body>${adapter.body ?? '<div id="root"></div>'}`,
      );
  }
  const server = createServer(({ url }, res) =>
    res
      .writeHead(files.has(url) ? 200 : 404, { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' })
      .end(files.get(url)),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({
    executablePath: (await findChromium()).executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
  return {
    version: browser.version(),
    /** Runs `use` on a fresh context and page. Aborted requests and page errors go to `note`. */
    async withPage(name, note, use) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
      try {
        await context.route(
          (url) => url.origin !== origin,
          (route) => {
            note(`aborted ${route.request().url()}`);
            return route.abort();
          },
        );
        const page = await context.newPage();
        page.on('pageerror', (error) => note(`page error: ${error.message}`));
        const cdp = await context.newCDPSession(page);
        await page.goto(`${origin}/${name}/`);
        await cdp.send('Performance.enable');
        const probe = createProbe(page, cdp);
        await probe.settle();
        return await use(probe);
      } finally {
        await context.close();
      }
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}

function createProbe(page, cdp) {
  const call = (method, ...args) => page.evaluate(([name, values]) => window.bench[name](...values), [method, args]);
  const metrics = async () =>
    Object.fromEntries((await cdp.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  const cpu = async () => (await metrics()).ThreadTime * 1000;

  /** Waits for 120 ms in which the main thread uses under 1.5 ms; returns its CPU clock from before that lull. */
  async function settle() {
    const deadline = Date.now() + 60_000;
    for (let last = await cpu(); Date.now() < deadline;) {
      await sleep(120);
      const now = await cpu();
      if (now - last < 1.5) return last;
      last = now;
    }
    throw new Error('the page never went quiet');
  }

  return {
    page,
    call,
    settle,
    /** `action` returns its wall time; CPU also takes in deferred work and animations, until quiet. */
    async time(action) {
      const before = await cpu();
      const wall = await action();
      return { cpu: (await settle()) - before, wall };
    },
    /** The script time, in ms, and the number of layouts and style passes that `action` causes. */
    async work(action) {
      const before = await metrics();
      await action();
      const after = await metrics();
      const growth = (name) => after[name] - before[name];
      return { script: growth('ScriptDuration') * 1000, renders: growth('LayoutCount') + growth('RecalcStyleCount') };
    },
    async memory() {
      await cdp.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize, Nodes } = await metrics();
      return { heapKB: JSHeapUsedSize / 1000, nodes: Nodes };
    },
    async globalListeners() {
      let total = 0;
      for (const expression of ['window', 'document']) {
        const {
          result: { objectId },
        } = await cdp.send('Runtime.evaluate', { expression });
        total += (await cdp.send('DOMDebugger.getEventListeners', { objectId })).listeners.length;
      }
      return total;
    },
    /** Nodes of the accessibility tree with this role. Slow, and slows the page: call it last. */
    async roles(role) {
      return (await cdp.send('Accessibility.getFullAXTree')).nodes.filter(
        (node) => !node.ignored && node.role?.value === role,
      );
    },
  };
}
