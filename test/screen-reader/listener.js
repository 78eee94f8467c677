import { after, afterEach, before, describe } from 'node:test';
import puppeteer from 'puppeteer-core';
import { serveSource } from '../../scripts/lib/serve-source.js';
import { startServer } from '../../scripts/lib/start-server.js';
import { BROWSERS } from './browsers.js';
import { Desktop } from './desktop.js';
import { Orca } from './orca.js';

const FIRST_WORDS_MS = 2500;

/** Someone who presses keys and listens. The keys go through the display, since Orca has to see them too. */
class Listener {
  #desktop;
  #server;
  #browser;
  #transcript = [];

  async open(browserName) {
    const desktop = (this.#desktop = new Desktop());
    this.#server = await startServer({ ...serveSource(), nodeResolve: true });
    await desktop.open();
    this.orca = new Orca(desktop);
    await this.orca.start();
    const options = { headless: false, defaultViewport: null, env: desktop.env };
    this.#browser = await puppeteer.launch({ ...(await BROWSERS[browserName]()), ...options });
    [this.page] = await this.#browser.pages();
    await this.page.goto(`http://127.0.0.1:${new URL(this.#server.origin).port}/test/screen-reader/page.html`);
    await desktop.focusWindow(await this.page.title());
    await this.page.waitForFunction(() => document.hasFocus());
    await this.#getOrcasAttention();
  }

  async close() {
    await this.#browser?.close();
    await this.#server?.stop();
    this.#desktop?.close();
  }

  /** Puts focus on the plain button before a part of the page. */
  async startAt(id) {
    this.orca.forget();
    await this.page.focus(`#${id}`);
    await this.orca.hear(/Start \w+ push button/);
  }

  /** Presses a key, by its X11 name, and waits until Orca has said what is expected. */
  async press(key, expected) {
    this.#note();
    this.#transcript.push(`${key}:`);
    await this.#desktop.run('xdotool', 'key', key);
    await this.orca.hear(expected);
  }

  /** All that Orca has said since the test's first key. */
  get heard() {
    return [...this.#transcript, this.orca.speech].join(' ');
  }

  /** Closes what a test left open, and gives each of its keys with all that was said. */
  async finish() {
    this.#note();
    await this.page.$$eval('[open]', (popups) => popups.forEach((popup) => popup.close()));
    return this.#transcript.splice(0);
  }

  /** Orca drops the moves of focus that come while it is busy with a page's arrival. */
  async #getOrcasAttention(tries = 8) {
    await this.page.focus('#checkboxes');
    await this.#desktop.run('xdotool', 'key', 'shift+Tab');
    await this.orca.hear(/Top push button/, FIRST_WORDS_MS).catch((error) => {
      if (tries === 1) throw error;
      return this.#getOrcasAttention(tries - 1);
    });
  }

  #note() {
    if (this.#transcript.length) this.#transcript.push(`${this.#transcript.pop()} ${this.orca.speech}`);
    this.orca.forget();
  }
}

/** Describes tests once for each chosen browser, and prints what was said in each. */
export function describeSpeech(define) {
  for (const name of process.env.BROWSERS.split(',')) {
    describe(`Orca in ${name}`, () => {
      const user = new Listener();
      before(() => user.open(name));
      afterEach(async (test) => (await user.finish()).forEach((line) => test.diagnostic(line)));
      after(() => user.close());
      define(user);
    });
  }
}
