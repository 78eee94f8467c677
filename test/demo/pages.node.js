// Loads every page. It uses Chromium, whose driver reports all of the console and all requests.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { readDemoFile } from '../../demo/site/content.js';
import { PAGES } from '../../demo/site/pages.js';
import { openBrowser } from '../../scripts/browsers/index.js';
import { startServer } from '../../scripts/lib/start-server.js';
import devConfig from '../../web-dev-server.config.mjs';
import { siteRoot, SUB_PATH } from './built-site.js';
import { auditPage, auditPopups } from './in-page.js';

const CLIPBOARD_PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

describe("the demo's pages", () => {
  let browser, page, devServer, staticServer, allowedPrefix;
  const faults = [];

  async function open(prefix, file) {
    allowedPrefix = prefix;
    await browser.goto(prefix + file);
    assert.ok(await page.$('#finder:defined'), 'The elements are not defined.');
  }

  const openBuilt = (name) => open(`${staticServer.origin}/${SUB_PATH}/`, `${name}.html`);

  before(async () => {
    devServer = await startServer(devConfig);
    staticServer = await startServer({ rootDir: siteRoot });
    browser = await openBrowser('chromium');
    await browser.emulateMedia({ reducedMotion: 'reduce' });
    page = browser.page;
    page.on('console', (message) => faults.push(`Console: ${message.text()}`));
    page.on('pageerror', (error) => faults.push(`Uncaught: ${error.message}`));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(allowedPrefix) && !url.startsWith('data:')) faults.push(`Request: ${url}`);
    });
  });

  afterEach(() => assert.deepEqual(faults.splice(0), []));

  after(async () => {
    await browser?.close();
    await staticServer?.stop();
    await devServer?.stop();
  });

  for (const { name, title } of PAGES) {
    it(`${name} loads from the dev server, and fits 320 by 256 px, which is a zoom of 400%`, async () => {
      await browser.setViewport({ width: 320, height: 256 });
      await open(`${devServer.origin}/`, name === 'index' ? '' : `demo/${name}.html`);
      assert.equal(await page.title(), `${title} · roving-elements`);
      assert.equal(await page.$eval('html', (html) => Math.max(0, html.scrollWidth - html.clientWidth)), 0);
      assert.deepEqual(
        await page.$$eval('.stage', (stages) =>
          stages.filter((stage) => stage.scrollWidth > stage.clientWidth).map((stage) => stage.innerHTML),
        ),
        [],
      );
    });

    it(`${name} loads from the static build, shows its examples as written and passes axe`, async () => {
      await browser.setViewport({ width: 1280, height: 800 });
      await openBuilt(name);
      const written = [...readDemoFile(`pages/${name}.html`).matchAll(/<live-example.*?>\n(.*?)\n<\/live-example>/gs)];
      const shown = await page.$$eval('.example pre', (listings) => listings.map(({ textContent }) => textContent));
      assert.deepEqual(
        shown.map((source) => source.replace(/^(?=.)/gm, '  ')),
        written.map(([, source]) => source),
      );

      await page.evaluate(axe.source);
      for (const colorScheme of ['light', 'dark']) {
        await browser.emulateMedia({ colorScheme });
        await page.waitForFunction((scheme) => document.documentElement.style.colorScheme === scheme, {}, colorScheme);
        const found = [...(await page.evaluate(auditPage)), ...(await page.evaluate(auditPopups, name === 'index'))];
        assert.deepEqual({ colorScheme, found }, { colorScheme, found: [] });
      }
    });
  }

  it('shows a size at once, also where the first size-change came before the script', async () => {
    await open(`${devServer.origin}/`, 'demo/sizes.html');
    await page.waitForFunction(() => document.querySelector('#measured').width > 0);
    const shown = await page.$eval('#measured', async (box) => {
      box.firstChild.textContent = '';
      const source = box.closest('.example').querySelector('pre').textContent;
      new Function(source.match(/<script.*?>(.*)<\/script>/s)[1])();
      return box.textContent;
    });
    assert.match(shown, /^[1-9]\d* × \d+$/);
  });

  it("keeps a focused tool's ring above the next tool", async () => {
    await browser.setViewport({ width: 1280, height: 800 });
    await openBuilt('index');
    await page.focus('#search');
    await browser.press('Tab');
    assert.equal(await page.$eval('#actions :focus', (tool) => getComputedStyle(tool).position), 'relative');
  });

  describe('in forced colours', () => {
    const styleOf = (selector, pseudo, ...names) =>
      page.$eval(
        selector,
        (element, pseudo, names) => names.map((name) => getComputedStyle(element, pseudo)[name]),
        pseudo,
        names,
      );

    before(() => browser.emulateMedia({ forcedColors: 'active' }));
    after(() => browser.emulateMedia({ forcedColors: 'none' }));

    it("draws a switch's thumb round, at the start when off and at the end when on", async () => {
      await openBuilt('theming');
      const thumb = (checked) =>
        page.$eval(
          '[data-preference=paper]',
          (control, checked) => {
            control.checked = checked;
            const box = control.shadowRoot.querySelector('[part=box]');
            const { display, justifyContent } = getComputedStyle(box);
            const { margin, width, height } = getComputedStyle(box, '::after');
            return [display, justifyContent, margin, width === height];
          },
          checked,
        );
      assert.deepEqual(await thumb(false), ['flex', 'start', '0px', true]);
      assert.deepEqual(await thumb(true), ['flex', 'end', '0px', true]);
    });

    it('outlines the anchor among the placements', async () => {
      await openBuilt('playground');
      assert.deepEqual(await styleOf('#placements', '::before', 'content', 'borderTopStyle'), ['""', 'dashed']);
    });

    it('keeps the colour of a swatch', async () => {
      await openBuilt('menu-data');
      await page.click('[label=Colours]');
      await page.waitForSelector('.swatch');
      assert.deepEqual(await styleOf('.swatch', null, 'color'), ['rgb(255, 99, 71)']);
    });

    it('keeps the focus ring of a day clear of the border that shows its state', async () => {
      await openBuilt('own-element');
      await browser.press('Tab');
      await page.focus('day-picker >>> button');
      const ring = await styleOf('day-picker >>> button', null, 'outlineWidth', 'outlineOffset', 'borderTopStyle');
      assert.deepEqual(ring, ['2px', '2px', 'dashed']);
    });
  });

  it('copies the source that it shows', async () => {
    await browser.browser.defaultBrowserContext().overridePermissions(staticServer.origin, CLIPBOARD_PERMISSIONS);
    await openBuilt('checkbox');
    await page.click('[data-copy]');
    await page.waitForSelector('[data-copy] ::-p-text(Copied)');
    const shown = await page.$eval('pre', ({ textContent }) => textContent);
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), shown);
  });

  it('passes axe in the second theme, right to left, on a phone', async () => {
    await browser.setViewport({ width: 375, height: 740 });
    await browser.emulateMedia({ colorScheme: 'light' });
    await openBuilt('index');
    await page.evaluate(axe.source);
    await page.click('[data-preference=rtl]');
    await page.click('[data-preference=paper]');
    assert.deepEqual(await page.evaluate(auditPage), []);
    await page.click('[data-preference=dark]');
    assert.deepEqual([...(await page.evaluate(auditPage)), ...(await page.evaluate(auditPopups, true))], []);
  });
});
