import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzippedLength } from '../../scripts/lib/weigh.js';
import { ELEMENTS } from '../docs/manual.js';
import { $, describeApp, each, FOCUSED_TEXT } from '../frameworks/support/page.js';
import { Cdn, CDN_FOLDER, pagesFolder } from './cdn.js';

/** Gzipped bytes. */
const LOADER_LIMIT = 3_300;
const CHECKBOX_PAGE_LIMIT = 24_300;

const TAGS = ELEMENTS.map(({ tagName }) => tagName);
const DEFINED = `${JSON.stringify(TAGS)}.filter((tag) => customElements.get(tag)).sort()`;

const BOX = '<aria-checkbox required>Terms</aria-checkbox>';
const MENU = '<menu-button label="Edit"><menu-item>Undo</menu-item></menu-button>';
const MESSAGE = `${$('aria-checkbox')}.validationMessage`;
const ENGLISH = 'Check this box to continue.';
const GERMAN = 'Aktivieren Sie dieses Kästchen, um fortzufahren.';

const sizeOf = (path) => gzippedLength(readFileSync(join(CDN_FOLDER, path)));

it('The autoloader is small', () => {
  const size = sizeOf('auto.js');
  assert.ok(size <= LOADER_LIMIT, `It is ${size} bytes.`);
});

describeApp('The autoloader', pagesFolder, (page) => {
  let cdn;

  /** Runs statements in the page, where `auto` is the loader's module. */
  const run = (statements) => page.evaluate(`import('${cdn.url}auto.js').then(async (auto) => { ${statements} })`);

  /** The policy refuses `innerHTML`. */
  const make = (tag, properties = {}) =>
    `Object.assign(document.createElement('${tag}'), ${JSON.stringify(properties)})`;
  const add = (tag, properties, parent = 'body') => run(`${$(parent)}.append(${make(tag, properties)})`);

  const open = (body, lang) =>
    page.open(cdn.writePage(`<script type="module" src="${cdn.url}auto.js"></script>${body}`, lang));

  const locales = () => cdn.requests.filter((path) => path.startsWith('locales/')).sort();

  async function untilRequested(names) {
    const deadline = Date.now() + 8000;
    while (names.some((name) => !cdn.names.includes(name)) && Date.now() < deadline) await sleep(20);
    assert.deepEqual(cdn.names, names);
  }

  // Each test has a server of its own.
  const itWithCdn = (title, test) =>
    it(title, async () => {
      cdn = await new Cdn().start();
      try {
        await test();
      } finally {
        cdn.stop();
      }
    });

  itWithCdn('fetches nothing for a page that has none of our tags', async () => {
    await open('<p>Hallo <other-tag></other-tag></p>', 'de');
    await run('await auto.discover()');
    assert.deepEqual(cdn.names, ['auto']);
  });

  itWithCdn('gives a page of checkboxes only their code', async () => {
    await open(`<checkbox-group label="Files"><aria-checkbox id="all" select-all>All</aria-checkbox>
      <aria-checkbox value="a">a</aria-checkbox><aria-checkbox value="b">b</aria-checkbox></checkbox-group>`);
    await page.expect(DEFINED, ['aria-checkbox', 'checkbox-group']);
    await page.click('#all');
    await page.expect(`${$('checkbox-group')}.value`, ['a', 'b']);
    assert.deepEqual(cdn.names, ['aria-checkbox', 'auto', 'checkbox-group', 'core']);
    const size = cdn.requests.reduce((sum, path) => sum + sizeOf(path), 0);
    assert.ok(size <= CHECKBOX_PAGE_LIMIT, `It is ${size} bytes.`);
  });

  itWithCdn('knows every tag', async () => {
    await open('');
    await run(`
      const holder = document.createElement('div');
      holder.append(...${JSON.stringify(TAGS)}.map((tag) => document.createElement(tag)));
      await auto.discover(holder);`);
    assert.deepEqual(await page.evaluate(DEFINED), TAGS.toSorted());
  });

  itWithCdn('asks for all that the tags need at once, and for all of a sheet in a second round', async () => {
    const withSheet = BOX + MENU.replace('label', 'sheet="always" label');
    await open(BOX + MENU, 'de');
    await page.expect(DEFINED, ['aria-checkbox', 'menu-button', 'menu-item']);
    const firstRound = cdn.names;
    await open(withSheet, 'de');
    await page.click('menu-button:defined');
    await page.expect(`!!${$('menu-button')}.shadowRoot.querySelector(':modal')`);
    const bothRounds = [...new Set(cdn.names)];

    // While these go unanswered nothing can run, and so nothing can tell the loader of more.
    cdn.stop();
    cdn = await new Cdn().start();
    const releases = ['core.js', 'menu-button.js', 'de.js'].map((name) => cdn.hold(name));
    cdn.hold('sheet.js');
    await page.open(cdn.writePage(withSheet, 'de'));
    await run('');
    await untilRequested(firstRound);
    releases.forEach((release) => release());
    await untilRequested(bothRounds);
    await page.open(cdn.writePage(''));
  });

  itWithCdn("defines a menu before its items, so that a closed menu's items cost no shadow root", async () => {
    await open(MENU);
    await page.expect(DEFINED, ['menu-button', 'menu-item']);
    await page.expect(`!${$('menu-item')}.shadowRoot`);
  });

  itWithCdn('loads tags that are added later, into a menu that is open too', async () => {
    await open(MENU);
    await page.expect(DEFINED, ['menu-button', 'menu-item']);
    await page.press('Tab', 'Enter');
    await page.expect(FOCUSED_TEXT, 'Undo');
    await add('menu-item-checkbox', { textContent: 'Bold' }, 'menu-button');
    await page.expect(`${$('menu-item-checkbox')}.role`, 'menuitemcheckbox');
    await page.press('ArrowDown', 'Space');
    await page.expect(`${$('menu-item-checkbox')}.checked`);
  });

  itWithCdn('loads the rows of data, whose items may be set at once', async () => {
    await open('<menu-button label="Fruit"></menu-button>');
    await add('menu-data', { items: ['Apple', { type: 'checkbox', label: 'Pear' }] }, 'menu-button');
    await page.expect(`!!${$('menu-data:defined')} && !!${$('menu-button:defined')}`);
    await page.press('Tab', 'Enter');
    await page.expect(each('menu-data > *', 'role'), ['menuitem', 'menuitemcheckbox']);
  });

  itWithCdn('loads what the template of a lazy popup holds, before it opens', async () => {
    await open(`<div lazy><template>${BOX}</template></div><template>${MENU}</template>`, 'de');
    await run('await auto.discover()');
    assert.deepEqual([await page.evaluate(DEFINED), locales()], [['aria-checkbox'], ['locales/de.js']]);
  });

  itWithCdn('watches a shadow root that it is given', async () => {
    await open('<div id="host" lang="de"></div>');
    const message = await run(`
      const root = (window.root = ${$('#host')}.attachShadow({ mode: 'closed' }));
      root.append(${make('aria-checkbox', { required: true })});
      await auto.discover(root);
      return root.firstChild.validationMessage;`);
    assert.equal(message, GERMAN);
    await run(`root.append(${make('layout-grid')})`);
    await page.expect(DEFINED, ['aria-checkbox', 'layout-grid']);
    await run(`await auto.discover(${$('#host')}.shadowRoot)`);
    assert.match(await page.evaluate('faults.pop()'), /^discover\(\): the root cannot be null/);
  });

  itWithCdn('takes settings before any element has come, and words of your own', async () => {
    await open('');
    await run(`auto.configure({ strings: { checkboxRequired: 'Tick it' } })`);
    await add('aria-checkbox', { required: true, lang: 'fi' });
    await page.expect(MESSAGE, 'Tick it');
    await run(`auto.configure({ strings: null }); await auto.addLocale('fi', { checkboxRequired: 'Valitse' })`);
    await page.expect(MESSAGE, 'Valitse');
  });

  itWithCdn('fetches the languages that our elements are in, also later ones', async () => {
    await open(`${BOX}<q lang="fr">Oui</q><p lang="zh-TW"></p>`, 'de-AT');
    await page.expect(DEFINED, ['aria-checkbox']);
    assert.deepEqual([await page.evaluate(MESSAGE), locales()], [GERMAN, ['locales/de.js']]);
    await add('aria-checkbox', { required: true }, 'p');
    await page.expect(`${$('p > *')}.validationMessage`, '請勾選此方塊以繼續。');
    await run(`document.documentElement.lang = 'sv'`);
    await page.expect(MESSAGE, 'Markera den här rutan för att fortsätta.');
    assert.deepEqual(locales(), ['locales/de.js', 'locales/sv.js', 'locales/zh-Hant.js']);
  });

  /** Waits for the one message that says that a file has failed, and mends the file. */
  async function expectFailure(name) {
    await page.expect('faults.length > 0');
    const url = cdn.url + cdn.requests.find((path) => path.endsWith(`/${name}`));
    const [message] = await page.evaluate('faults.splice(0)');
    assert.ok(message.startsWith(`roving-elements could not load ${url}`), message);
    cdn.broken.delete(name);
  }

  itWithCdn('names a chunk that fails, leaves the rest working, and tries again at the next such tag', async () => {
    cdn.broken.add('menu-button.js');
    await open(MENU + BOX);
    await expectFailure('menu-button.js');
    await page.expect(DEFINED, ['aria-checkbox', 'menu-item']);
    await page.click('aria-checkbox');
    await page.expect(`${$('aria-checkbox')}.checked`);
    await add('menu-button', { label: 'View' });
    await page.expect(DEFINED, ['aria-checkbox', 'menu-button', 'menu-item']);
    await page.evaluate(`${$('menu-button')}.focus()`);
    await page.press('Enter');
    await page.expect(FOCUSED_TEXT, 'Undo');
  });

  itWithCdn('recovers from the failure of a chunk that all others need', async () => {
    cdn.broken.add('core.js');
    await open(MENU + BOX);
    await expectFailure('core.js');
    await run('await auto.discover()');
    assert.deepEqual(await page.evaluate(DEFINED), ['aria-checkbox', 'menu-button', 'menu-item']);
    assert.equal(cdn.names.filter((name) => name === 'menu-button').length, 1);
  });

  itWithCdn('is English while a locale fails, and tries that again', async () => {
    cdn.broken.add('de.js');
    await open(BOX, 'de');
    await expectFailure('de.js');
    await page.expect(MESSAGE, ENGLISH);
    await add('aria-checkbox');
    await page.expect(MESSAGE, GERMAN);
  });

  itWithCdn('is English while a locale stalls', async () => {
    const release = cdn.hold('de.js');
    await open('', 'de');
    await add('aria-checkbox', { required: true });
    await page.expect(MESSAGE, ENGLISH);
    release();
    await page.expect(MESSAGE, GERMAN);
  });

  itWithCdn('fetches the language that a watched shadow root is put into', async () => {
    await open('<p lang="de"></p>');
    await run(`
      const root = (window.root = ${make('span')}.attachShadow({ mode: 'closed' }));
      root.append(${make('aria-checkbox', { required: true })});
      await auto.discover(root);
      ${$('p')}.append(root.host);`);
    await page.expect('root.firstChild.validationMessage', GERMAN);
  });

  itWithCdn('tries the code of shortcuts again once the user is at work', async () => {
    cdn.broken.add('shortcuts.js');
    await open('<menu-button label="Edit"><menu-item-checkbox shortcut="F2">Bold</menu-item-checkbox></menu-button>');
    await expectFailure('shortcuts.js');
    await page.press('Tab');
    await page.press('Enter');
    await page.expect(FOCUSED_TEXT, 'Bold');
    const isChecked = `${$('menu-item-checkbox')}.checked`;
    // Nothing tells of the code's arrival but that the key works.
    for (const end = Date.now() + 8000; Date.now() < end && !(await page.evaluate(isChecked));) await page.press('F2');
    await page.expect(isChecked);
  });

  itWithCdn('shows a popup while the sheet fails, and a sheet once it has come', async () => {
    const isSheet = `!!${$('menu-button')}.shadowRoot.querySelector(':modal')`;
    cdn.broken.add('sheet.js');
    await open('<menu-button label="Edit" sheet="always"><menu-item>Undo</menu-item></menu-button>');
    await page.expect(DEFINED, ['menu-button', 'menu-item']);
    await page.press('Tab', 'Enter');
    await page.expect(`[${FOCUSED_TEXT}, ${isSheet}]`, ['Undo', false]);
    await page.press('Escape');
    await page.expect(`${$('menu-button')}.stage`, 'exited');
    await expectFailure('sheet.js');
    await page.press('Enter');
    await page.expect(isSheet);
    await page.evaluate('faults.splice(0)');
  });

  itWithCdn('searches a large render once, and finds a tag in it', async () => {
    await open('<main></main>');
    const searches = await run(`
      let count = 0;
      for (const { prototype } of [Element, Document]) {
        const search = prototype.querySelectorAll;
        prototype.querySelectorAll = function (selector) { count++; return search.call(this, selector); };
      }
      for (let row = 0; row < 2000; row++) ${$('main')}.append(document.createElement('p'));
      ${$('main')}.lastChild.append(document.createElement('layout-grid'));
      await Promise.resolve();
      return count;`);
    assert.equal(searches, 1);
    await page.expect(DEFINED, ['layout-grid']);
  });
});
