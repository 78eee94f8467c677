import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { openBrowser } from '../../scripts/browsers/index.js';

const query = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
const boxOf = (selector) => `${query(selector)}.getBoundingClientRect()`;
const centerOf = (selector) =>
  `(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))(${boxOf(selector)})`;
const isOnTop = (selector) =>
  `(({ x, y }) => document.elementFromPoint(x, y))(${centerOf(selector)}) === ${query(selector)}`;

/** Works plain-page.html, opened from `file:` beside the installed package. */
export function describePlainPage(consumer, engine) {
  describe(`a plain page with the CDN script, in ${engine}`, () => {
    let browser;

    const click = async (selector) => browser.click(await browser.evaluate(centerOf(selector)));

    async function until(expression) {
      const deadline = Date.now() + 10_000;
      // Evaluating fails while a page is loading.
      while (!(await browser.evaluate(expression).catch(() => false))) {
        assert.ok(Date.now() < deadline, `Waited in vain for: ${expression}`);
        await sleep(20);
      }
    }

    before(async () => (browser = await openBrowser(engine)));
    after(() => browser?.close());

    beforeEach(async () => {
      const page = consumer.write('page.html', readFileSync(new URL('plain-page.html', import.meta.url)));
      await browser.goto(pathToFileURL(page).href);
    });

    afterEach(async () => assert.deepEqual(await browser.evaluate('faults'), []));

    it('has the global', async () => {
      assert.ok(await browser.evaluate(`${query('#all')} instanceof RovingElements.AriaCheckboxElement`));
    });

    it('submits what a select-all group holds', async () => {
      await click('#all');
      await click('#second');
      assert.equal(await browser.evaluate(`${query('#all')}.getAttribute('aria-checked')`), 'mixed');
      await click('#send');
      await until(`location.search && document.readyState === 'complete'`);
      assert.equal(await browser.evaluate('location.search'), '?files=a.pdf&files=c.txt');
    });

    it('works a menu by keyboard inside a modal dialog', async () => {
      const checked = `[...document.querySelectorAll('menu-item-checkbox')].map((item) => item.ariaChecked)`;
      const openStates = `[${query('menu-button')}.open, ${query('dialog')}.open]`;
      await click('#edit');
      await browser.press('Tab', 'Enter');
      await until(`document.activeElement.id === 'bold' && ${isOnTop('#italic')}`);
      await browser.press('ArrowDown', 'Space');
      assert.deepEqual(await browser.evaluate(checked), ['false', 'true']);
      assert.deepEqual(await browser.evaluate(openStates), [true, true]);
      await browser.press('Escape');
      assert.deepEqual(await browser.evaluate(openStates), [false, true]);
      assert.equal(await browser.evaluate('document.activeElement.localName'), 'menu-button');
    });

    it("shows a popover outside a clipping box, and swaps its side at the viewport's edge", async () => {
      await click('#info');
      await until(`${boxOf('#details')}.top >= ${boxOf('#clip')}.bottom && ${isOnTop('#details')}`);
      await browser.evaluate(`${query('#clip')}.style.bottom = '10px'`);
      await until(`${boxOf('#details')}.bottom <= ${boxOf('#clip')}.top && ${isOnTop('#details')}`);
    });

    it('describes a button with its tooltip, and shows that on focus', async () => {
      const referenced = `document.getElementById(${query('#save')}.getAttribute('aria-describedby'))?.textContent`;
      const description =
        engine === 'chromium'
          ? (await browser.accessibility(query('#save'))).description
          : await browser.evaluate(referenced);
      assert.equal(description, 'Saves a draft');
      await browser.evaluate(`${query('#send')}.focus()`);
      await browser.press('Tab');
      await until(`${query('app-tooltip')}.open`);
    });
  });
}
