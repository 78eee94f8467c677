import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import { configure } from '../../src/index.ts';
import { afterTest, captureConsole, click, expectAccessible, focused, frames, press, until } from '../support/index.js';
import { addRules } from '../support/stages.js';
import { controlsIn, ringContrast, targetsSmallerThan } from './looks.js';
import { deepElements, fillData, isVisible, markupOf, mountScenes, nameOf, SCENES, visitPopups } from './sample.js';

const { modules } = await (await fetch('/custom-elements.json')).json();
const DECLARATIONS = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);

describe('a strict content security policy with Trusted Types', () => {
  it('lets every element draw, open, filter and close', async () => {
    const frame = await fixture('<iframe width="960" height="660" src="/test/robustness/strict-policy.html"></iframe>');
    await until(() => frame.contentWindow.loading?.then(() => true));
    const { document: page, problems } = frame.contentWindow;
    const template = Object.assign(document.createElement('template'), { innerHTML: markupOf(Object.values(SCENES)) });
    page.body.append(page.importNode(template.content, true));
    fillData(page.body);
    await frames();
    page.querySelector('aria-checkbox').click();
    for (const transition of page.querySelectorAll('css-transition, collapse-transition')) transition.open = true;
    await visitPopups(page.body, async (popup) => {
      const surface = popup.shadowRoot.querySelector('[part~=surface]');
      expect(frame.contentWindow.getComputedStyle(surface).borderTopWidth, 'its styles apply').to.equal('1px');
      const filter = popup.querySelector('menu-filter');
      for (const value of filter ? ['nothing', ''] : []) {
        filter.value = value;
        await frames();
      }
    });
    // This shows that the policy is in force, and that earlier reports have come.
    page.body.setAttribute('style', 'color: red');
    await until(() => problems.length);
    await frames(2);
    expect([...problems]).to.deep.equal(['style-src-attr']);
  }).timeout(60_000);
});

describe('markup', () => {
  const MARKUP = `"'><b class="injected">&amp;</b><!--`;
  const expectNoInjection = () => expect(deepElements(document).filter((each) => each.matches('.injected'))).to.eql([]);

  it('stays text in every attribute that takes text, and in the built-in words', async () => {
    captureConsole();
    const words = ['back', 'close', 'filter', 'noResults'].map((name) => [name, MARKUP]);
    configure({ strings: { ...Object.fromEntries(words), results: () => MARKUP } });
    afterTest(() => configure({ strings: undefined }));
    const root = await mountScenes();
    for (const { tagName, attributes = [] } of DECLARATIONS) {
      // Without its trigger a popup would not open. Ids have their own test.
      const names = attributes.filter(({ name, type }) => /string/.test(type.text) && !/^(for|menu)$/.test(name));
      for (const element of root.querySelectorAll(tagName)) {
        for (const { name } of names) element.setAttribute(name, MARKUP);
      }
    }
    root.querySelector('[data-tooltip]').dataset.tooltip = MARKUP;
    await visitPopups(root, expectNoInjection);
    expect(root.querySelector('menu-button').shadowRoot.querySelector('[part=label]').textContent).to.equal(MARKUP);
  }).timeout(60_000);

  it('stays text in every field of every kind of entry', async () => {
    const root = await mountScenes([SCENES['data menu']]);
    const names = ['label', 'value', 'href', 'target', 'icon', 'description', 'hint'];
    const fields = Object.fromEntries(names.map((name) => [name, MARKUP]));
    const kinds = ['checkbox', 'switch', 'radio'].map((type) => ({ ...fields, type }));
    const items = [MARKUP, fields, ...kinds];
    fillData(root, [{ ...fields, items }, ...items, { ...fields, type: 'group', items }]);
    const data = root.querySelector('menu-data');
    for (const renderItem of [null, () => MARKUP]) {
      data.renderItem = renderItem;
      await visitPopups(root, (menu) => {
        expectNoInjection();
        expect(menu.textContent).to.contain(MARKUP);
      });
    }
  });
});

describe('a javascript: URL', () => {
  const noise = (...characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 2 });
  const letters = [...'javascript:'].map((letter) =>
    fc.tuple(fc.constantFrom(letter, letter.toUpperCase()), noise('\t', '\n', '\r')),
  );
  const spellings = fc
    .tuple(noise(...Array.from({ length: 33 }, (_, code) => String.fromCharCode(code))), ...letters)
    .map((parts) => `${parts.flat().join('')}void 0`);

  it('makes no link in any spelling that the browser would run, written or from data', async () => {
    captureConsole();
    const root = await mountScenes([
      '<menu-button label="Links" open><menu-item>Written</menu-item><menu-data></menu-data></menu-button>',
    ]);
    async function linksFor(href) {
      root.querySelector('menu-item').href = href;
      fillData(root, [{ label: 'Data', href }]);
      await frames();
      return deepElements(root).filter((each) => each.matches('a[href]'));
    }
    expect(await linksFor('/javascript:guide')).to.have.length(2);
    const property = fc.asyncProperty(spellings, fc.nat(2), async (text, form) => {
      expect(new URL(text).protocol).to.equal('javascript:');
      expect(await linksFor([text, new URL(text), [text]][form])).to.deep.equal([]);
    });
    await fc.assert(property, { seed: 20261220, numRuns: 60, includeErrorInReport: true });
  });
});

describe('a global CSS reset', () => {
  const RESETS = {
    'of margins, borders and outlines': `
      *, ::before, ::after { box-sizing: content-box; margin: 0; padding: 0; border: 0 solid; outline: 0 }
      button, a { font: inherit; color: inherit; background: none; line-height: 1 }`,
    // A page's `display` outranks an element's own, so a reset has to spare what is hidden, and checkboxes.
    'of every property': ':where(body *:not([hidden], [style], aria-checkbox)) { all: unset; display: revert }',
    'for old browsers': 'dialog, menu, [popover] { display: block } :focus { outline: none }',
  };

  for (const [name, rules] of Object.entries(RESETS)) {
    it(`${name} leaves closed popups unseen, and open ones in rows that show focus`, async () => {
      addRules(rules);
      const root = await mountScenes();
      const closed = root.querySelectorAll('menu-button menu-item, popup-menu *, fixed-popover *, app-tooltip[for]');
      expect([...closed].filter(isVisible).map(nameOf)).to.deep.equal([]);
      await press('Tab');
      const faults = [];
      const inspect = (parent) => {
        faults.push(...targetsSmallerThan(24, parent));
        for (const control of controlsIn(parent)) {
          control.focus({ preventScroll: true });
          if (control.matches(':focus-within') && !ringContrast(focused()))
            faults.push(`${nameOf(control)} has no ring`);
        }
      };
      inspect(root);
      await visitPopups(root, inspect);
      expect([...new Set(faults)]).to.deep.equal([]);
    }).timeout(60_000);
  }
});

describe('an id', () => {
  for (const id of ['1', ':r0:', 'a.b#c[0]', `"'\\`, 'two words', '«ü😀»', '__proto__']) {
    it(`such as ${id} joins each element to its target`, async () => {
      const template = document.createElement('template');
      template.innerHTML = `
        <button data-id="-button">Trigger</button>
        <app-tooltip data-for="-button" data-id="-tip">Tip</app-tooltip>
        <fixed-popover data-for="-button" data-id="-popover" transition="none">Card</fixed-popover>
        <context-menu data-for="-button" transition="none"><menu-item>Context</menu-item></context-menu>
        <menu-button label="Shared" data-menu="-menu"></menu-button>
        <popup-menu data-id="-menu" transition="none"><menu-item>Item</menu-item></popup-menu>
        <label data-for="-box" data-id="-label">Everything</label>
        <aria-checkbox select-all data-id="-box" data-for=""></aria-checkbox>
        <checkbox-group data-id=""><aria-checkbox>Member</aria-checkbox></checkbox-group>`;
      for (const element of template.content.querySelectorAll('*')) {
        for (const [name, suffix] of Object.entries(element.dataset)) element.setAttribute(name, id + suffix);
      }
      const root = await mountScenes([template.innerHTML]);
      const find = (selector) => root.querySelector(selector);

      await expectAccessible(find('button'), { name: 'Trigger', description: 'Tip' });
      await expectAccessible(find('[select-all]'), { role: 'checkbox', name: 'Everything' });
      await click(find('label'));
      expect(find('checkbox-group aria-checkbox').checked).to.equal(true);
      for (const [trigger, key, popup] of [
        ['button', 'Enter', 'fixed-popover'],
        ['button', 'Shift+F10', 'context-menu'],
        ['menu-button', 'Enter', 'popup-menu'],
      ]) {
        find(trigger).focus();
        await press(key);
        expect(find(popup).open, popup).to.equal(true);
        find(popup).close();
      }
    });
  }
});
