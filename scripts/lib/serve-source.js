import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { LOOPBACK_HOSTNAME } from './loopback.js';
import { root } from './project.js';

/** What the demo server and the test runner share: the checkout on loopback, with TypeScript compiled on request. */
export const serveSource = () => ({
  rootDir: root,
  hostname: LOOPBACK_HOSTNAME,
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') })],
});
