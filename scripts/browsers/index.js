import { ChromiumDriver } from './chromium.js';
import { FirefoxDriver } from './firefox.js';
import { WebKitDriver } from './webkit.js';

const DRIVERS = { chromium: ChromiumDriver, firefox: FirefoxDriver, webkit: WebKitDriver };

const VIEWPORT = { width: 1000, height: 700 };

/** The engines in a comma-separated list, by default the one in the BROWSERS environment variable. */
export function chosenEngines(list = process.env.BROWSERS || 'chromium') {
  const engines = list.split(',').map((name) => name.trim().toLowerCase());
  const unknown = engines.find((name) => !Object.hasOwn(DRIVERS, name));
  if (unknown !== undefined) throw new Error(`Unknown browser "${unknown}". Use ${Object.keys(DRIVERS).join(', ')}.`);
  return [...new Set(engines)];
}

/** Starts a browser with one page. See driver.js for what it can do. */
export async function openBrowser(engine) {
  const driver = new DRIVERS[engine](VIEWPORT);
  try {
    await driver.open();
    await driver.setViewport(VIEWPORT);
  } catch (error) {
    await driver.close();
    throw error;
  }
  return driver;
}
