import { startDevServer } from '@web/dev-server';
import { freePort, LOOPBACK_HOSTNAME } from './loopback.js';

/** Starts @web/dev-server for a script, on a free port of loopback. */
export async function startServer(config) {
  const port = await freePort();
  const server = await startDevServer({
    config: { ...config, port, hostname: LOOPBACK_HOSTNAME },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  return { origin: `http://localhost:${port}`, stop: () => server.stop() };
}
