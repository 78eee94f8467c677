// Retakes the README's picture of the demo's front page.
import { join } from 'node:path';
import config from '../web-dev-server.config.mjs';
import { openBrowser } from './browsers/index.js';
import { root } from './lib/project.js';
import { startServer } from './lib/start-server.js';

const FILE = 'docs/images/demo.webp';

const server = await startServer(config);
const browser = await openBrowser('chromium');
try {
  const { page } = browser;
  const click = (selector) => page.locator(selector).click();
  await page.setViewport({ width: 1200, height: 740, deviceScaleFactor: 1.5 });
  await browser.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  await browser.goto(server.origin);
  await page.addStyleTag({
    content: '* { scrollbar-width: none !important } main > h2, main > h2 ~ * { display: none }',
  });
  await click('[aria-label="Brand guide.pdf"]');
  await page.click('#rows tr:nth-child(2) [data-column=name]', { button: 'right', offset: { x: 190, y: 24 } });
  await click('#row-context-menu menu-button');
  await page.waitForSelector('#row-context-menu menu-button:state(entered) menu-data:not(:state(loading))');
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, FILE), quality: 88 });
  console.log(`Wrote ${FILE}.`);
} finally {
  await browser.close();
  await server.stop();
}
