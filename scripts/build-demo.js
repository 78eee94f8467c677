// Builds the demo as static files, in demo/dist/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite } from '../demo/site/build.js';
import { root } from './lib/project.js';

const folder = join(root, 'demo/dist');
rmSync(folder, { recursive: true, force: true });
await buildSite(folder);
console.log('The demo is in demo/dist/. Any static server can serve it, from any path.');
