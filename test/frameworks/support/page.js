import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before, describe } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { chosenEngines, openBrowser } from '../../../scripts/browsers/index.js';
import { root } from '../../../scripts/lib/project.js';
import { serve } from './serve.js';

const PATIENCE_MS = 8000;

export const appFolder = (...path) => join(root, 'demo/frameworks', ...path);

/** A script expression for the first match of a selector. */
export const $ = (selector) => `document.querySelector(${JSON.stringify(selector)})`;

/** One for the same property of every match. */
export const each = (selector, property) =>
  `[...document.querySelectorAll(${JSON.stringify(selector)})].map((element) => element.${property})`;

/** One for whether an element takes up room. */
export const shows = (selector) => `${$(selector)}.getBoundingClientRect().height > 0`;

export const FOCUSED_TEXT = 'document.activeElement.textContent.trim()';

/** An app in a browser. */
class Page {
  #visits = 0;

  /** Each visit has its own address, so that the browser restores no form. */
  async open(file, query = '') {
    await this.browser.goto(`${this.server.origin}/${file}?visit=${++this.#visits}&${query}`);
  }

  evaluate(expression) {
    return this.browser.evaluate(expression);
  }

  press(...keys) {
    return this.browser.press(...keys);
  }

  /** Waits until an expression has a value. */
  async expect(expression, expected = true) {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      const actual = await this.evaluate(expression).catch((error) => error.message);
      if (isDeepStrictEqual(actual, expected)) return;
      if (Date.now() > deadline) assert.deepEqual({ [expression]: actual }, { [expression]: expected });
      await sleep(20);
    }
  }

  /** Waits until some fields of the JSON that the app prints have their values. */
  async expectState(fields, selector = '#state') {
    for (const [name, value] of Object.entries(fields)) {
      await this.expect(`JSON.parse(${$(selector)}.textContent).${name}`, value);
    }
  }

  /** Clicks an element once it is on top and at rest. A menu button's box is that of its built-in button. */
  async click(selector) {
    const element = $(selector);
    const box = `(${element}.shadowRoot?.querySelector('[part=button]') ?? ${element}).getBoundingClientRect()`;
    const center = `(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))(${box})`;
    const isOnTop = `(({ x, y }) => ${element}.contains(document.elementFromPoint(x, y)))(${center})`;
    await this.expect(`${isOnTop} && !document.querySelector(':state(enter), :state(entering), :state(exiting)')`);
    await this.browser.click(await this.evaluate(center));
  }

  /** Runs the modules of a page that was opened with `held`. */
  async release() {
    await this.evaluate(`${each('script[type=held]', 'src')}.forEach((src) => import(src))`);
  }
}

/** Describes a folder of pages in each chosen browser. An error or a warning in the console fails the test. */
export function describeApp(title, folder, define, { engines = chosenEngines(), start = serve } = {}) {
  for (const engine of engines) {
    describe(`${title}, in ${engine}`, () => {
      const page = new Page();
      before(async () => Object.assign(page, { server: await start(folder), browser: await openBrowser(engine) }));
      afterEach(async () => assert.deepEqual(await page.evaluate('window.faults ?? []'), []));
      after(async () => {
        await page.browser?.close();
        page.server?.close();
      });
      define(page);
    });
  }
}

/** The same in Chromium alone, where what is tried is the framework and more engines would only lengthen the run. */
export const describeInChromium = (title, folder, define, options) =>
  describeApp(title, folder, define, { engines: ['chromium'], ...options });
