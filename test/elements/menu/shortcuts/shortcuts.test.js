import { expect, fixture } from '@open-wc/testing';
import '../../../../src/index.ts';
import {
  afterTest,
  canInspectMemory,
  captureConsole,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  listenersOn,
  press,
  recordEvents,
  until,
} from '../../../support/index.js';
import { MORPHERS } from '../../../support/morph.js';
import { mountFrame } from '../../../robustness/frames.js';
import { active, activeLabel, dataMenu, itemsIn, numbered, openByKey, partOf } from '../probes.js';

const item = (label, shortcut, attributes = '') =>
  `<menu-item shortcut="${shortcut}" ${attributes}>${label}</menu-item>`;
const menu = (content, attributes = 'shortcuts-when-closed') =>
  `<menu-button label="File" transition="none" ${attributes}>${content}</menu-button>`;
const choicesIn = (root) => recordEvents(root, 'choose', ({ value }) => value);

function pretendToBe(platform) {
  Object.defineProperty(navigator, 'platform', { value: platform, configurable: true });
  afterTest(() => delete navigator.platform);
}

/** For the systems and layouts that the drivers lack, and for long tables. Gives whether the key was cancelled. */
function send(keys, init, target = focused()) {
  const [key, ...held] = keys.split(/\+(?=.)/).reverse();
  const modifiers = Object.fromEntries(held.map((name) => [`${name}Key`, true]));
  const event = new KeyboardEvent('keydown', {
    key,
    ...modifiers,
    ...init,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  // WebKit's constructor drops this modifier.
  if (init?.modifierAltGraph) event.getModifierState = (name) => name === 'AltGraph';
  return !target.dispatchEvent(event);
}

async function mount(markup) {
  const page = await fixture(`<div>${markup}</div>`);
  return { page, values: choicesIn(page), first: page.querySelector('menu-button,menu-bar,context-menu') };
}

describe('shortcuts', () => {
  beforeEach(() => pretendToBe('Linux x86_64'));

  describe('as they are shown', () => {
    const SPELLINGS = ['Mod+S', 's + shift+MOD', 'ctrl+alt+delete', 'Mod++', 'Meta+arrowup', 'f2', 'Alt+Space'];
    const NOTATIONS = {
      Win32: [['Ctrl+S', 'Ctrl+Shift+S', 'Ctrl+Alt+Delete', 'Ctrl++', 'Meta+↑', 'F2', 'Alt+Space'], 'Control+Shift+S'],
      MacIntel: [['⌘S', '⇧⌘S', '⌃⌥⌦', '⌘+', '⌘↑', 'F2', '⌥Space'], 'Shift+Meta+S'],
    };
    for (const [platform, [drawn, announced]] of Object.entries(NOTATIONS)) {
      it(`are in the notation of ${platform}, and no part of the name`, async () => {
        pretendToBe(platform);
        const { first } = await mount(menu(SPELLINGS.map((each) => item('Save', each)).join('')));
        first.show();
        const items = itemsIn(first);
        expect(items.map((each) => partOf(each, 'shortcut').textContent)).to.deep.equal(drawn);
        expect(items[1].getAttribute('aria-keyshortcuts')).to.equal(announced);
        await expectAccessible(items[0], { role: 'menuitem', name: 'Save' });
      });
    }

    it('show on every kind of item, in a right-to-left sheet too, give way to a hint, and follow changes', async () => {
      const { first } = await mount(
        menu(
          `${item('Help', 'F2', 'href="#help"')}${item('Own <kbd slot="hint">mine</kbd>', 'F3')}
        <menu-item-switch shortcut="Mod+/">Wrap</menu-item-switch><menu-item>Plain</menu-item>`,
          'sheet="always" dir="rtl"',
        ),
      );
      first.show();
      const [link, own, wrap, plain] = itemsIn(first);
      plain.shortcut = 'F4';
      await frames();
      const shows = (each) => !!partOf(each, 'shortcut')?.checkVisibility();
      expect([link, own, wrap, plain].map(shows)).to.deep.equal([true, false, true, true]);
      expect(partOf(link, 'row').getAttribute('aria-keyshortcuts')).to.equal('F2');
      expect(partOf(wrap, 'shortcut').getBoundingClientRect().right).to.be.at.most(
        partOf(wrap, 'label').getBoundingClientRect().left,
      );
      await expectNoAxeViolations(first);
      plain.shortcut = null;
      await frames();
      expect([shows(plain), plain.hasAttribute('aria-keyshortcuts'), send('F4')]).to.deep.equal([false, false, false]);
    });

    it('get a warning if they cannot be read, or clash in one menu', async () => {
      const { warnings } = captureConsole();
      const bad = ['Cmd+S', 'Mod+', 'Mod+A+B', 'Mod+Sve'];
      const { first } = await mount(
        menu(`${bad.map((each) => item('Bad', each)).join('')}${item('Save', 'Mod+S')}
        ${item('Play', 'F2')}${item('Pause', 'F2', 'hidden')}${menu(item('Send', 'ctrl+s'), '')}`) +
          menu(item('Other', 'F2')),
      );
      expect(first.querySelector('menu-item').hasAttribute('aria-keyshortcuts')).to.equal(false);
      expect(warnings.map((warning) => warning.split('. ')[0])).to.have.members([
        ...bad.map((each) => `<menu-item> shortcut="${each}" cannot be read`),
        '<menu-button> "Save" (Mod+S) and "Send" (ctrl+s) have the same shortcut',
      ]);
    });
  });

  describe('in an open menu', () => {
    for (const attributes of ['', 'sheet="always"']) {
      it(`choose at any level and close it, and do nothing once it is closed ${attributes}`, async () => {
        const { first } = await mount(menu(`<menu-item>New</menu-item>${menu(item('Export', 'F2'), '')}`, attributes));
        const choices = recordEvents(first, 'choose', ({ value, source }) => [value, source === first]);
        await openByKey(first);
        await press('F2', 'F2');
        expect([choices, first.open, active() === first]).to.deep.equal([[['Export', true]], false, true]);
      });
    }

    it('toggle a checkbox and leave it open, and a letter outranks typing', async () => {
      const { first } = await mount(
        menu(
          '<menu-item>New</menu-item><menu-item>Back</menu-item><menu-item-checkbox shortcut="B">Bold</menu-item-checkbox>',
          '',
        ),
      );
      await openByKey(first);
      await press('b');
      expect([itemsIn(first)[2].checked, first.open, activeLabel()]).to.deep.equal([true, true, 'New']);
    });

    it('leave letters to a filter and Enter to the focused item, and work from the field', async () => {
      const { first, values } = await mount(
        menu(
          `<menu-filter></menu-filter><menu-item keep-open>Nine</menu-item>${item('New', 'N')}${item('Open', 'Enter')}${item('Rename', 'F2')}`,
          '',
        ),
      );
      await openByKey(first);
      await press('ArrowDown', 'Enter', 'n', 'F2');
      expect(values).to.deep.equal(['Nine', 'Rename']);
    });
  });

  describe('with shortcuts-when-closed', () => {
    it('do what a click does at any level of a bar, cancel the key and open nothing', async () => {
      const { page, first } = await mount(
        `<input><menu-bar label="Editor" shortcuts-when-closed>${menu(item('Save', 'Mod+Shift+U') + menu('<menu-item-checkbox shortcut="F2">Wrap</menu-item-checkbox>', ''), '')}</menu-bar>`,
      );
      const log = recordEvents(page, 'click', ({ target }) => `click ${target.textContent}`);
      page.addEventListener('change', () => log.push('change'));
      page.addEventListener('choose', ({ source }) => log.push(`choose from ${source.label}`));
      first.addEventListener('before-open', () => log.push('open'), true);
      page.firstChild.focus();
      await press('F2');
      expect(send('ctrl+shift+U')).to.equal(true);
      expect(log).to.deep.equal(['click Wrap', 'change', 'choose from File', 'click Save', 'choose from File']);
      expect([page.querySelector('menu-item-checkbox').checked, active()]).to.deep.equal([true, page.firstChild]);
    });

    it("work after the menu has been open, follow a link, run a command, and close a bar's other menu", async () => {
      afterTest(() => history.replaceState(null, '', location.href.split('#')[0]));
      const { page } = await mount(
        `<menu-bar label="Editor" shortcuts-when-closed>${menu(item('Help', 'F2', 'href="#help"'), '')}${menu(item('Ask', 'F4', 'commandfor="ask" command="show-modal"'), '')}</menu-bar><dialog id="ask">Sure?</dialog>`,
      );
      const file = page.querySelector('menu-button');
      await openByKey(file);
      await press('F4');
      expect([file.open, page.lastChild.matches(':modal')]).to.deep.equal([false, true]);
      page.lastChild.close();
      await until(() => file.stage === 'exited');
      send('F2');
      await until(() => location.hash === '#help');
    });

    it('work for what does not fit in a bar, and open no menu', async () => {
      const { page, values } = await mount(
        `<menu-bar label="Editor" overflow="menu" style="width: 90px" shortcuts-when-closed>${menu('', '')}${menu(item('Save', 'F2'), '')}${item('Help', 'F4')}</menu-bar>`,
      );
      const more = await until(
        () => partOf(page.firstChild, 'more')?.checkVisibility() && partOf(page.firstChild, 'more'),
      );
      expect([send('F2'), send('F4'), values]).to.deep.equal([true, true, ['Save', 'Help']]);
      expect([more.open, page.querySelector('[open]')]).to.deep.equal([false, null]);
    });

    it('show the dialog of a component in a menu that has never opened', async function () {
      const { page, first } = await mount(`<input>${menu(menu(`${item('Delete', 'F2')}<div></div>`, ''))}`);
      const root = first.querySelector('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<dialog><button>Keep</button></dialog>';
      const toggles = recordEvents(root.firstChild, 'beforetoggle');
      page.addEventListener('choose', () => root.firstChild.showModal());
      afterTest(() => root.firstChild.close());
      page.firstChild.focus();
      await press('F2');
      // Older browsers tell nobody that a dialog opens.
      if (root.firstChild.open && !toggles.length) this.skip();
      await until(() => root.firstChild.checkVisibility({ visibilityProperty: true }), 'the dialog to show');
      expect([focused().textContent, first.open]).to.deep.equal(['Keep', false]);
    });

    it('reach into a shared menu, whose source is the nearest button, and tick no box around it', async () => {
      const row = (id) =>
        `<p><input><menu-button id="${id}" label="Row" menu="shared" shortcuts-when-closed></menu-button></p>`;
      const { page } = await mount(
        `${row('one')}${row('two')}<label><input type="checkbox"><popup-menu id="shared">${item('Rename', 'F2')}</popup-menu></label>`,
      );
      const sources = recordEvents(page, 'choose', ({ source }) => source.id);
      const [one, two, box] = page.querySelectorAll('input');
      for (const field of [two, one]) {
        field.focus();
        send('F2');
        expect(box.checked).to.equal(false);
      }
      expect(sources).to.deep.equal(['two', 'one']);
    });

    it('of a context menu need focus on a row, which is the source, and outrank those further off', async () => {
      const { page } = await mount(
        `${menu(item('Page', 'Delete'))}<ul><li id="row"><button>Row</button></li><button>Add</button><context-menu selector="li" shortcuts-when-closed>${item('Row', 'Delete')}</context-menu></ul>`,
      );
      const choices = recordEvents(page, 'choose', ({ value, source }) => `${value} ${source.localName}`);
      const [inRow, beside] = page.querySelectorAll('button');
      beside.focus();
      send('Delete');
      inRow.focus();
      await press('Delete');
      page.querySelector('context-menu > *').disabled = true;
      expect([send('Delete'), choices]).to.deep.equal([false, ['Page menu-button', 'Row li']]);
    });

    const SAVE = item('Save', 'F2');
    const OUT_OF_REACH = {
      'a disabled item': menu(item('Save', 'F2', 'disabled')),
      'a hidden item': menu(item('Save', 'F2', 'hidden')),
      'a hidden group': menu(`<menu-group hidden>${SAVE}</menu-group>`),
      'a disabled submenu': menu(menu(SAVE, 'disabled')),
      'a disabled fieldset': `<fieldset disabled>${menu(SAVE)}</fieldset>`,
      'an inert menu': `<div inert>${menu(SAVE)}</div>`,
      'a menu that is not displayed': `<div style="display: none">${menu(SAVE)}</div>`,
      'a menu behind a modal dialog': `${menu(SAVE)}<dialog><button>OK</button></dialog>`,
      'a menu behind a dialog that is written in it': menu(`${SAVE}<dialog slot="label"><button>OK</button></dialog>`),
      'an item in no menu': SAVE,
    };
    for (const [name, markup] of Object.entries(OUT_OF_REACH)) {
      it(`leave the key alone for ${name}`, async () => {
        const { page, values } = await mount(markup);
        page.querySelector('dialog')?.showModal();
        expect([send('F2'), values]).to.deep.equal([false, []]);
      });
    }

    it('leave a key that is cancelled or composing, take one that is only stopped, and toggle once while it is held', async () => {
      const { page, values } = await mount(
        `<button>Go</button>${menu(`${SAVE}<menu-item-checkbox shortcut="F4">Wrap</menu-item-checkbox>`)}`,
      );
      page.firstChild.focus();
      expect([send('F2', { isComposing: true }), send('F2', { keyCode: 229 }), send('shift+F2')]).to.deep.equal([
        false,
        false,
        false,
      ]);
      for (const method of ['preventDefault', 'stopPropagation']) {
        document.addEventListener('keydown', (event) => event[method](), { once: true });
        send('F2');
      }
      for (const key of ['F4', 'F2']) for (const repeat of [false, true]) send(key, { repeat });
      expect(values).to.deep.equal(['Save', 'Wrap', 'Save', 'Save']);
    });

    const IN_CONTROLS = [
      ['Win32', '<input>', { n: false, '?': false, Delete: false, Enter: false, 'ctrl+z': false, 'ctrl+Backspace': false, 'ctrl+s': true, 'alt+n': true, F2: true }],
      ['Win32', '<div contenteditable>a</div>', { n: false, 'ctrl+a': false, 'ctrl+shift+C': true, 'ctrl+b': true }],
      ['Win32', '<select><option>a</select>', { n: false, 'ctrl+s': true }],
      ['Win32', '<input type="radio">', { n: true, ' ': false, ArrowDown: false }],
      ['Win32', '<a href="#a">a</a>', { Enter: false, ' ': true, 'ctrl+z': true }],
      ['MacIntel', '<textarea></textarea>', { 'meta+z': false, 'alt+n': false, 'ctrl+e': false, 'meta+e': true, 'alt+F2': true }],
    ]; // prettier-ignore
    for (const [platform, control, keys] of IN_CONTROLS) {
      it(`leave ${control} its own keys on ${platform}`, async () => {
        pretendToBe(platform);
        const { page } = await mount(
          control +
            menu(
              Object.keys(keys)
                .map((key) => item('Do', key))
                .join(''),
            ),
        );
        page.firstChild.focus();
        expect(Object.fromEntries(Object.keys(keys).map((key) => [key, send(key)]))).to.deep.equal(keys);
      });
    }

    const LAYOUTS = [
      ['Russian', 'Mod+S', 'ctrl+ы', { code: 'KeyS' }, true],
      ['Dvorak', 'Mod+S', 'ctrl+o', { code: 'KeyS' }, false],
      ['French', 'Mod+1', 'ctrl+&', { code: 'Digit1' }, true],
      ['American', '?', 'shift+?', { code: 'Slash' }, true],
      ['American', 'Mod++', 'ctrl+shift++', { code: 'Equal' }, true],
      ['American', 'Mod+S', 'ctrl+shift+S', { code: 'KeyS' }, false],
      ['Polish', 'Ctrl+Alt+S', 'ctrl+alt+ś', { code: 'KeyS', modifierAltGraph: true }, false],
      ['Mac', 'Mod+Alt+S', 'meta+alt+ß', { code: 'KeyS' }, true],
    ];
    for (const [layout, shortcut, keys, init, acts] of LAYOUTS) {
      it(`${acts ? 'take' : 'do not take'} ${keys} for ${shortcut} on a ${layout} keyboard`, async () => {
        if (layout === 'Mac') pretendToBe('MacIntel');
        await mount(menu(item('Do', shortcut)));
        expect(send(keys, init)).to.equal(acts);
      });
    }

    for (const [name, morph] of Object.entries(MORPHERS)) {
      it(`follow a morph by ${name}`, async () => {
        const { page, values } = await mount(menu(SAVE));
        morph(page, menu(item('Save', 'F4')));
        await frames();
        expect([send('F2'), send('F4'), values]).to.deep.equal([false, true, ['Save']]);
        expect(page.querySelector('menu-item').getAttribute('aria-keyshortcuts')).to.equal('F4');
      });
    }

    it('go with their menu to another document', async () => {
      const { first } = await mount(menu(SAVE));
      const { contentDocument } = await mountFrame();
      contentDocument.body.append(first);
      expect([send('F2', {}, document.body), send('F2', {}, contentDocument.body)]).to.deep.equal([false, true]);
    });

    it('take one listener for the page, and none once they have gone', async function () {
      if (!canInspectMemory) this.skip();
      const count = async () => (await listenersOn(window)).length;
      const before = await count();
      const { page } = await mount(menu(SAVE + item('Open', 'F4')).repeat(20));
      expect(await count()).to.equal(before + 1);
      page.replaceChildren();
      expect(await count()).to.equal(before);
    });
  });

  describe('of entries', () => {
    const withKeys = async (items, attributes = 'shortcuts-when-closed') => {
      const parts = await dataMenu(items, { attributes: `transition="none" ${attributes}` });
      parts.data.itemOptions = ({ keys, load }) => ({ shortcut: keys, load });
      return { ...parts, values: choicesIn(parts.menu) };
    };

    it('work while closed, in submenus too, and leave no row behind', async () => {
      const chosen = [];
      const radio = (label, keys) => ({ label, keys, type: 'radio', checked: label === 'Small' });
      const written = Object.assign(document.createElement('menu-item'), { textContent: 'Element', shortcut: 'F8' });
      const { menu, data, values } = await withKeys([
        { label: 'Save', keys: 'F2', onChoose: ({ data, source }) => chosen.push(data.label, source) },
        { label: 'View', items: [{ label: 'Size', items: [radio('Small'), radio('Large', 'F4')] }] },
        { label: 'Off', disabled: true, items: [{ label: 'Never', keys: 'F7' }] },
        written,
      ]);
      expect(['F2', 'F4', 'F7', 'F8'].map((key) => send(key))).to.deep.equal([true, true, false, true]);
      expect([values, chosen, data.checkedValues]).to.deep.equal([
        ['Save', 'Large', 'Element'],
        ['Save', menu],
        ['Large'],
      ]);
      expect([menu.open, data.children.length]).to.deep.equal([false, 0]);
      data.items = [];
      expect(send('F2')).to.equal(false);
    });

    it('under a getter or load work only while their menu is open', async () => {
      const { warnings } = captureConsole();
      const { menu, data, values } = await withKeys([
        { label: 'Loaded', load: () => [{ label: 'Late', keys: 'F2' }] },
        Object.defineProperty({ label: 'Made' }, 'items', { get: () => [{ label: 'Made up', keys: 'F4' }] }),
        { label: 'Known', items: [{ label: 'Early', keys: 'F7' }] },
      ]);
      expect([send('F2'), send('F4')]).to.deep.equal([false, false]);
      await openByKey(menu);
      await press('End', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowRight');
      await until(() => activeLabel() === 'Late');
      expect([send('F2'), menu.open, send('F2')]).to.deep.equal([true, false, false]);
      data.load = () => [{ label: 'Root', keys: 'F8' }];
      await openByKey(menu);
      expect([send('F8'), send('F8'), values, warnings]).to.deep.equal([true, false, ['Late', 'Root'], []]);
    });

    it('reach a row that is out of sight among 100,000, without a look at the others', async () => {
      let reads = 0;
      const entries = numbered(100_000, (label, index) => ({
        label,
        type: 'checkbox',
        keys: { 0: 'F4', 70_000: 'F2' }[index],
      }));
      Object.defineProperty(entries[500], 'disabled', { get: () => !++reads });
      const { menu, data } = await withKeys(entries, '');
      await openByKey(menu);
      const rows = itemsIn(data);
      expect(partOf(rows[0], 'shortcut').textContent).to.equal('F4');
      reads = 0;
      await press('F2');
      expect([data.checkedValues, activeLabel(), itemsIn(data).length, reads]).to.deep.equal([
        ['Item 70000'],
        'Item 0',
        rows.length,
        0,
      ]);
    });

    it('read no entry of a submenu anew, whether that is closed or open', async () => {
      let reads = 0;
      const other = Object.defineProperty({}, 'label', { get: () => `Read ${++reads}` });
      const { menu, data } = await withKeys([
        { label: 'View', items: [other, { label: 'Wrap', type: 'checkbox', keys: 'F2' }] },
      ]);
      reads = 0;
      send('F2');
      expect([data.checkedValues, reads]).to.deep.equal([['Wrap'], 0]);
      await openByKey(menu);
      send('F2');
      await press('ArrowRight', 'ArrowDown');
      expect([activeLabel(), active().checked]).to.deep.equal(['Wrap', false]);
      reads = 0;
      send('F2');
      expect([data.checkedValues, active().checked, reads]).to.deep.equal([['Wrap'], true, 0]);
    });

    it('get the same warnings', async () => {
      const { warnings } = captureConsole();
      await withKeys([
        { label: 'a', keys: 'F2' },
        { label: 'b', items: [{ label: 'c', keys: 'f2' }] },
        { label: 'd', keys: 'Cmd+D' },
      ]);
      await frames();
      expect(warnings.map((warning) => warning.split('. ')[0])).to.have.members([
        '<menu-data> shortcut="Cmd+D" cannot be read',
        '<menu-button> "a" (F2) and "c" (f2) have the same shortcut',
      ]);
    });
  });

  it('leave Space and Enter to a focused checkbox of ours, as to a native one', async () => {
    const { page, values } = await mount(
      `<aria-checkbox>Loop</aria-checkbox>${menu(item('Play', 'Space') + item('Open', 'Enter'))}`,
    );
    page.firstChild.focus();
    await press('Space', 'Enter');
    expect([page.firstChild.checked, values]).to.deep.equal([true, []]);
  });
});
