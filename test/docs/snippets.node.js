// Runs the manual's snippets. It uses Chromium, whose driver reports all of the console.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { Linter } from 'eslint';
import globals from 'globals';
import { openBrowser } from '../../scripts/browsers/index.js';
import { findDroppedCss, findUnknownMarkup, openEveryPopup } from './in-page.js';
import { ELEMENTS, namesIn, needsFramework, PAGES } from './manual.js';
import { startSite } from './site.js';

const SCRIPT = /<script\b[^>]*>([^]*?)<\/script>/g;
const LOADS_LIBRARY = /<script[^]*roving-elements/;

/** Functions that stand for the reader's own code. Every other name in a script has to be declared or imported. */
const READERS_FUNCTIONS = ['copy', 'draw', 'hasUnsavedChanges', 'run', 'upload'];

const names = (list = []) => list.map(({ name }) => name);
const KNOWN = Object.fromEntries(
  ELEMENTS.map(({ tagName, attributes, slots }) => [tagName, { attributes: names(attributes), slots: names(slots) }]),
);

const asModule = (code) => `<script type="module">${code}</script>`;

const PRELUDE = `<script>
  ${READERS_FUNCTIONS.map((name) => `function ${name}() {}`).join('')}
  function expectResult(actual, expected) {
    if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error('It gives ' + JSON.stringify(actual));
  }
</script>`;

const withResultsChecked = (code) => code.replace(/^(.+); \/\/ → (.+)$/gm, 'expectResult($1, $2);');

/** Finds what running a script would not: unknown names in its callbacks, and events that never fire. */
function assertKnownNames(code) {
  const known = { ...globals.browser, ...Object.fromEntries(READERS_FUNCTIONS.map((name) => [name, false])) };
  const config = { languageOptions: { globals: known }, rules: { 'no-undef': 'error' } };
  assert.deepEqual(
    new Linter().verify(code, config).map(({ message }) => message),
    [],
  );
  for (const [, type] of code.matchAll(/addEventListener\('(.*?)'/g)) {
    assert.ok(namesIn('events').includes(type) || `on${type}` in globals.browser, `Nothing fires "${type}".`);
  }
}

const codeIn = ({ snippets }, language) =>
  snippets.filter((each) => each.language === language).map(({ code }) => code);

/** Markup, with the elements that its page defines. Markup that loads any of the library has to load all it needs. */
function pageForMarkup(markup, page) {
  const definitions = codeIn(page, 'js').filter((code) => code.includes('customElements.define'));
  const library = LOADS_LIBRARY.test(markup) ? [] : [`import 'roving-elements';`];
  return PRELUDE + [...library, ...definitions].map(asModule).join('') + markup;
}

/** A script, after all the markup of its page. */
function pageForScript(code, page) {
  const markup = codeIn(page, 'html').join('').replace(SCRIPT, '');
  return PRELUDE + markup + asModule(`import 'roving-elements';`) + asModule(withResultsChecked(code));
}

describe("the manual's snippets", () => {
  let site, browser, tab;
  const faults = [];

  const open = (body) => browser.goto(site.add(body));

  /** Opens the markup that has a tag, as its page shows it. */
  function openExample(path, tag) {
    const page = PAGES.find((each) => each.path === path);
    return open(
      pageForMarkup(
        codeIn(page, 'html').find((code) => code.includes(`<${tag}`)),
        page,
      ),
    );
  }

  before(async () => {
    site = await startSite();
    browser = await openBrowser('chromium');
    tab = browser.page;
    tab.on('console', (message) => message.type() === 'log' || faults.push(`Console: ${message.text()}`));
    tab.on('pageerror', (error) => faults.push(`Uncaught: ${error.message}`));
  });

  after(async () => {
    await browser?.close();
    await site?.stop();
  });

  afterEach(() => assert.deepEqual(faults.splice(0), []));

  const TRIALS = {
    async html(code, page) {
      await open(pageForMarkup(code, page));
      assert.deepEqual(await tab.evaluate(findUnknownMarkup, code, KNOWN), []);
      await tab.evaluate(openEveryPopup);
      for (const [, script] of code.matchAll(SCRIPT)) assertKnownNames(script);
    },
    async js(code, page) {
      await open(pageForScript(code, page));
      assertKnownNames(code);
    },
    async css(code) {
      assert.deepEqual(await tab.evaluate(findDroppedCss, code), []);
    },
  };

  for (const page of PAGES.filter((each) => !needsFramework(each))) {
    for (const { language, code, place } of page.snippets) {
      if (language in TRIALS) it(`${place} (${language})`, () => TRIALS[language](code, page));
    }
  }

  it("the README's example reports a choice and the checked files", async () => {
    await openExample('README.md', 'menu-button');
    await tab.evaluate(() => (console.log = (...values) => (window.logged = values)));
    await browser.press('Tab', 'Space', 'Tab', 'Tab', 'Tab', 'Enter', 'ArrowDown', 'ArrowRight', 'Enter');
    assert.deepEqual(await tab.evaluate('logged'), ['mail', ['a.pdf', 'b.png']]);
  });

  it('renamed elements make a menu', async () => {
    await openExample('docs/configuration.md', 'acme-menu');
    await browser.press('Tab', 'Enter');
    assert.equal(await tab.evaluate('document.activeElement.role'), 'menuitem');
  });

  it('plain buttons differ from inclusive-menu-button as the page says', async () => {
    const focused = () => tab.evaluate('document.activeElement.textContent');
    await openExample('docs/migrating.md', 'menu-button');
    await browser.press('Tab', 'ArrowUp');
    assert.equal(await focused(), 'By date');
    await browser.press('Enter', 'Enter');
    assert.equal(await focused(), 'By name');
    await tab.$eval('menu-button', (menu) => (menu.checkable = 'many'));
    await browser.press('Enter');
    assert.ok(await tab.$('menu-button[open] > [role=menuitemcheckbox][aria-checked=true]:focus'));
  });

  it('the toolbar moves by arrows and by letters', async () => {
    const focused = () => tab.evaluate('document.activeElement.textContent');
    await openExample('docs/controllers.md', 'tool-bar');
    await browser.press('Tab', 'ArrowLeft');
    assert.equal(await focused(), 'Underline');
    await browser.press('i');
    assert.equal(await focused(), 'Italic');
  });

  it('the tally follows its boxes, and sets them', async () => {
    await openExample('docs/controllers.md', 'pick-all');
    await tab.click('pick-all >>> [aria-pressed=mixed]');
    assert.equal((await tab.$$('input:checked')).length, 2);
    await tab.click('input');
    assert.ok(await tab.$('pick-all >>> [aria-pressed=mixed]'));
  });

  it('the panel opens under its button', async () => {
    await openExample('docs/controllers.md', 'drop-panel');
    await tab.click('drop-panel >>> button');
    await tab.waitForFunction(() => {
      const [button, panel] = document.querySelector('drop-panel').shadowRoot.children;
      return Math.abs(panel.getBoundingClientRect().top - button.getBoundingClientRect().bottom) < 1;
    });
  });

  it('the banner fades in and out', async () => {
    await openExample('docs/controllers.md', 'save-banner');
    await tab.evaluate(() => (document.body.ontransitionend = () => (window.fades = (window.fades ?? 0) + 1)));
    await tab.click('button');
    await tab.waitForFunction('window.fades === 1');
    await tab.click('save-banner >>> button');
    await tab.waitForFunction(`document.querySelector('save-banner').hidden`);
  });
});
