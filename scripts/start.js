// Serves the demo on loopback. It takes @web/dev-server's flags: `npm start -- --port 3000 --open --watch`.
import { startDevServer } from '@web/dev-server';

const { config } = await startDevServer({ logStartMessage: false });
console.log(`The demo is at http://localhost:${config.port}/demo/`);
