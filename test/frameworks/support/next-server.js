import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../../scripts/lib/loopback.js';
import { serveResponses } from './serve.js';

/** Runs `next start` behind our own server, which records a page's faults. With `?early`, the tags come first. */
export async function serveNext(folder) {
  const port = await freePort();
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', port];
  const env = { ...process.env, NODE_ENV: 'development', NEXT_TELEMETRY_DISABLED: '1' };
  const next = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
  await new Promise((resolve, reject) => {
    next.stdout.on('data', (text) => text.includes('Ready') && resolve());
    next.on('exit', () => reject(new Error('`next start` ended. Is the app built?')));
  });

  const server = await serveResponses(async ({ pathname, search, searchParams }, { headers }) => {
    if (pathname === '/early.js') {
      return { body: readFileSync(join(folder, 'node_modules/roving-elements/dist/cdn/roving-elements.min.js')) };
    }
    const response = await fetch(`http://127.0.0.1:${port}${pathname}${search}`, { headers }).catch(() => null);
    // The browser may still be prefetching when Next is stopped.
    if (!response) return { status: 502 };
    const early = searchParams.has('early') ? '<script src="/early.js"></script>' : '';
    const body = (await response.text()).replace('<head>', `<head>${early}`);
    return { body, status: response.status, headers: { 'content-type': response.headers.get('content-type') ?? '' } };
  });
  return {
    origin: server.origin,
    close() {
      server.close();
      next.kill();
    },
  };
}
