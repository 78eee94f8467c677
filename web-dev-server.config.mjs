import { freePort } from './scripts/lib/loopback.js';
import { serveSource } from './scripts/lib/serve-source.js';

const redirectToDemo = (context, next) => (context.path === '/' ? context.redirect('/demo/') : next());

export default {
  ...serveSource(),
  port: await freePort(8000),
  // Lit's production build, as users get it.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [redirectToDemo],
};
