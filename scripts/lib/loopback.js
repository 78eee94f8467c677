import { setDefaultResultOrder } from 'node:dns';
import { createServer } from 'node:net';

// Some machines list ::1 for localhost while IPv6 is off.
setDefaultResultOrder('ipv4first');

/** @web/dev-server takes the exact names "localhost" and "127.0.0.1" to mean every interface. This one it looks up. */
export const LOOPBACK_HOSTNAME = 'LOCALHOST';

/** A port that nothing listens on: `preferred` if that is free. */
export function freePort(preferred = 0) {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.on('error', (error) => (preferred ? resolve(freePort()) : reject(error)));
    server.listen(preferred, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
