import { v8ToIstanbul } from '@web/test-runner-coverage-v8';
import { openBrowser } from './index.js';

/** Runs @web/test-runner's files in one engine, one at a time: pages in parallel steal each other's focus. */
export class Launcher {
  type = 'driver';
  concurrency = 1;
  #config;
  #testFiles;
  #opening;
  #session;

  constructor(engine) {
    this.name = engine;
  }

  async initialize(config, testFiles) {
    this.#config = config;
    this.#testFiles = testFiles;
  }

  get #coverage() {
    return this.#config.coverage && this.name === 'chromium' ? this.driver.page.coverage : undefined;
  }

  async startSession(id, url) {
    this.driver = await (this.#opening ??= openBrowser(this.name));
    this.#session = id;
    await this.#coverage?.startJSCoverage({ includeRawScriptCoverage: true });
    await this.driver.goto(url);
  }

  async stopSession() {
    this.#session = undefined;
    const scripts = (await this.#coverage?.stopJSCoverage())?.map((entry) => entry.rawScriptCoverage);
    await this.driver.goto('about:blank');
    await this.driver.reset();
    const config = { ...this.#config, hostname: this.#config.hostname.toLowerCase() };
    return { testCoverage: scripts && (await v8ToIstanbul(config, this.#testFiles, scripts, this.name)) };
  }

  async startDebugSession() {
    throw new Error('To debug, run `npx web-test-runner --manual` and open the page in your own browser.');
  }

  isActive(id) {
    return id === this.#session;
  }

  getBrowserUrl() {
    return this.driver.url();
  }

  async stop() {
    await this.driver?.close();
  }
}

const PAGE_COMMANDS = new Set([
  ...['press', 'keyDown', 'keyUp', 'click', 'moveMouse', 'mouseDown', 'mouseUp', 'wheel', 'touch', 'setTouchScreen'],
  ...['setViewport', 'emulateMedia', 'accessibility', 'listeners', 'collectGarbage', 'reset'],
]);

/** Lets a test page call its own browser's driver. The other end is test/support/driver.js. */
export const driverCommands = () => ({
  name: 'driver-commands',
  async executeCommand({ command, payload, session: { browser } }) {
    if (command !== 'driver') return undefined;
    const { method, args } = payload;
    try {
      if (!PAGE_COMMANDS.has(method) || !browser.driver[method]) throw new Error(`${browser.name} cannot do that.`);
      return { value: await browser.driver[method](...args) };
    } catch (error) {
      return { error: error.message };
    }
  },
});
