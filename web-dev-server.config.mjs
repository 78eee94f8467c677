import { demoPlugin } from './demo/site/plugin.js';
import { freePort } from './scripts/lib/loopback.js';
import { serveSource } from './scripts/lib/serve-source.js';

const redirectToDemo = (context, next) => (context.path === '/' ? context.redirect('/demo/') : next());

const source = serveSource();

export default {
  ...source,
  plugins: [demoPlugin(), ...source.plugins],
  port: await freePort(8000),
  // Lit's production build, as users get it.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [redirectToDemo],
};
