import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../../../src/index.ts';
import {
  captureConsole,
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  press,
  recordEvents,
  takeUncaughtErrors,
  type,
  until,
} from '../../../support/index.js';
import { active, activeLabel, dataMenu, itemsIn, labelOf, numbered, openByKey, openData } from '../probes.js';

const labelsIn = (data) => itemsIn(data).map(labelOf);
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe('<menu-data> entries', () => {
  it('skips falsy entries but 0, and shows strings, numbers and separators', async () => {
    const { warnings } = captureConsole();
    const { data } = await openData([
      null,
      'a',
      false,
      '',
      0,
      undefined,
      'separator',
      NaN,
      7,
      { type: 'separator' },
      { value: 'v' },
    ]);
    expect(labelsIn(data)).to.deep.equal(['a', '0', '7', 'v']);
    expect(data.querySelectorAll('[role=separator]')).to.have.length(2);
    expect(warnings).to.deep.equal([]);
  });

  it('has no rows while it is closed', async () => {
    const { menu, data } = await dataMenu(['a']);
    expect(data.children).to.have.length(0);
    await openByKey(menu);
    await press('Escape');
    await until(() => !data.children.length);
  });

  it('reports the value in its own type, the entry and the source, and calls onChoose', async () => {
    const calls = [];
    const id = { id: 4 };
    const items = [0, { label: 'Object', value: id, onChoose: (event) => calls.push(event.value) }];
    const { menu } = await openData(items);
    const events = recordEvents(menu, 'choose', ({ value, data, source }) => [value, data, source === menu]);
    await press('Enter');
    expect(menu.open).to.equal(false);
    await openByKey(menu, 'ArrowUp');
    await press('Enter');
    expect(events).to.deep.equal([
      [0, 0, true],
      [id, items[1], true],
    ]);
    expect(calls).to.deep.equal([id]);
  });

  it('honours disabled, keepOpen and a cancelling onChoose', async () => {
    const { menu } = await openData([
      { label: 'Off', disabled: true },
      { label: 'Stay', keepOpen: true },
      { label: 'Veto', onChoose: (event) => event.preventDefault() },
    ]);
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    expect(active().getAttribute('aria-disabled')).to.equal('true');
    await press('Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(values).to.deep.equal(['Stay', 'Veto']);
    expect(menu.open).to.equal(true);
  });

  it('gives each type its role, and axe finds nothing', async () => {
    const icon = element('b', '*');
    const { menu, data } = await openData([
      { label: 'Copy', icon, description: 'To the clipboard', hint: 'Ctrl+C' },
      { label: 'Paste', icon },
      { label: 'Help', href: '#help', target: '_blank' },
      { label: 'Bold', type: 'checkbox', checked: true },
      { label: 'Wrap', type: ' Switch ' },
      'separator',
      { label: 'Size', type: 'group', items: [{ label: 'Small', type: 'radio' }] },
      { label: 'More', items: ['Deep'] },
    ]);
    const [copy, paste, help, bold, wrap, small, more] = itemsIn(data);
    const slotted = (item) => [...item.children].map(({ slot, textContent }) => `${slot} ${textContent}`);
    expect(slotted(copy)).to.deep.equal(['icon *', 'description To the clipboard', 'hint Ctrl+C']);
    await expectAccessible(paste, { role: 'menuitem', name: 'Paste' });
    expect(help.shadowRoot.querySelector('a')).to.include({ hash: '#help', target: '_blank' });
    await expectAccessible(bold, { role: 'menuitemcheckbox', name: 'Bold' });
    expect([bold, wrap].map((item) => item.getAttribute('aria-checked'))).to.deep.equal(['true', 'false']);
    expect(wrap.localName).to.equal('menu-item-switch');
    await expectAccessible(small, { role: 'menuitemradio', name: 'Small' });
    await expectAccessible(small.parentElement, { role: 'group', name: 'Size' });
    await press('End', 'ArrowRight');
    await until(() => more.stage === 'entered');
    expect(activeLabel()).to.equal('Deep');
    await expectNoAxeViolations(menu);
  });

  it('makes any element an item, found by its label and styled within a group too', async () => {
    const [button, note, hidden, item] = ['button', 'div', 'button', 'menu-item'].map((tag) => element(tag, tag));
    hidden.hidden = true;
    item.prepend(Object.assign(element('span', 'icon'), { slot: 'icon' }));
    const { menu } = await openData([{ type: 'group', items: [button] }, element('hr'), note, hidden, item]);
    const chosen = recordEvents(menu, 'choose', (event) => event.item.localName);
    expect(active()).to.equal(button);
    expect(button.offsetWidth).to.equal(item.offsetWidth);
    await press('ArrowDown');
    expect(active()).to.equal(note);
    await press('ArrowDown');
    expect(active()).to.equal(item);
    await press('Home', 'm', 'Enter');
    expect(chosen).to.deep.equal(['menu-item']);
  });

  it('stands among written items', async () => {
    await openData(['b'], { before: '<menu-item>a</menu-item>', after: '<menu-item>c</menu-item>' });
    const seen = [];
    for (let step = 0; step < 3; step++) {
      await press('ArrowDown');
      seen.push(activeLabel());
    }
    expect(seen).to.deep.equal(['b', 'c', 'a']);
  });

  it('shows what renderItem gives, and still finds the label', async () => {
    const { menu, data } = await dataMenu(['text', 'node', 'template', 'plain']);
    data.renderItem = (entry) => ({ text: '<i>1</i>', node: element('b', '2'), template: html`<u>3</u>` })[entry];
    await openByKey(menu);
    expect(labelsIn(data)).to.deep.equal(['<i>1</i>', '2', '3', 'plain']);
    await type('tem');
    expect(activeLabel()).to.equal('3');
    data.renderItem = null;
    expect(activeLabel()).to.equal('template');
  });

  it('shows the label where renderItem throws, and reports the error', async () => {
    captureConsole();
    const { menu, data } = await dataMenu([{ label: 'a', user: { name: 'A' } }, { label: 'b' }]);
    data.renderItem = ({ user }) => user.name;
    await openByKey(menu);
    expect(labelsIn(data)).to.deep.equal(['A', 'b']);
    expect(takeUncaughtErrors()).to.have.length(1);
  });

  it('writes markup as text', async () => {
    const markup = '<img src="data:," alt="">';
    const fields = { label: markup, icon: markup, description: markup, hint: markup };
    const lookalike = { label: 'x', hint: { _$litType$: 1, strings: [markup], values: [] } };
    const { data } = await openData([
      markup,
      fields,
      { ...fields, items: [] },
      { type: 'group', label: markup, items: [lookalike] },
    ]);
    expect(activeLabel()).to.equal(markup);
    expect(itemsIn(data)).to.have.length(4);
    const roots = [data, ...[...data.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    expect(roots.filter((root) => root.querySelector('img'))).to.have.length(0);
  });

  it('refuses javascript: URLs in any spelling', async () => {
    const { warnings } = captureConsole();
    const schemes = ['javascript', 'JaVaScRiPt', '  javascript', '\0\x1fjavascript', 'java\tscr\nip\rt'];
    const urls = schemes.map((scheme) => `${scheme}:void 0`);
    urls.push(new URL(urls[0]), [urls[0]]);
    const { data } = await openData(urls.map((href, label) => ({ label, href })));
    expect(itemsIn(data).map((item) => item.shadowRoot.querySelector('a'))).to.deep.equal(urls.map(() => null));
    expect(warnings).to.deep.equal(
      urls.map((_, index) => `<menu-data> items[${index}] has a javascript: URL, which is refused.`),
    );
  });

  it('works on frozen entries', async () => {
    const { data } = await openData(
      deepFreeze([
        { label: 'a', type: 'checkbox' },
        { label: 'b', items: [{ label: 'c', type: 'radio' }] },
      ]),
    );
    await press('Space', 'ArrowDown', 'ArrowRight', 'Space');
    expect(data.checkedValues).to.deep.equal(['a', 'c']);
  });

  describe('submenus', () => {
    it('may be cyclic', async () => {
      const items = [];
      items.push({ label: 'Again', items }, 'Leaf');
      const { menu } = await openData(items);
      const values = recordEvents(menu, 'choose', ({ value }) => value);
      await press(...Array(6).fill('ArrowRight'));
      expect(menu.querySelectorAll('menu-button[open]')).to.have.length(6);
      await press('End', 'Enter');
      expect(values).to.deep.equal(['Leaf']);
      expect(active()).to.equal(menu);
    });

    it('may be endless, since a getter is read when its submenu opens', async () => {
      const read = [];
      const level = (depth) => ({
        label: `Level ${depth}`,
        get items() {
          read.push(depth);
          return [level(depth + 1)];
        },
      });
      await openData([level(0)]);
      expect(read).to.deep.equal([]);
      await press('ArrowRight', 'ArrowRight');
      expect(read).to.deep.equal([0, 1]);
      expect(activeLabel()).to.equal('Level 2');
    });

    it('report a getter that throws', async () => {
      const { errors } = captureConsole();
      await openData([
        {
          label: 'Bad',
          get items() {
            throw new Error('offline');
          },
        },
      ]);
      await press('ArrowRight', 'Escape');
      expect(errors).to.deep.equal(['<menu-data> cannot read the items of "Bad": Error: offline']);
      expect(activeLabel()).to.equal('Bad');
    });
  });

  describe('replaced while open', () => {
    it('keep focus on the same value', async () => {
      const { data } = await openData(['a', { value: 1, label: 'b' }, 'c']);
      await press('ArrowDown');
      const item = active();
      data.items = ['c', 'new', { value: 1, label: 'renamed' }, 'a'];
      expect(active()).to.equal(item);
      expect(labelsIn(data)).to.deep.equal(['c', 'new', 'renamed', 'a']);
      await press('ArrowDown');
      expect(activeLabel()).to.equal('a');
    });

    it('keep focus on the right one of two namesakes', async () => {
      const { data } = await openData(['a', 'a', 'z']);
      await press('ArrowDown');
      data.items = ['a', 'a', 'y'];
      await press('ArrowDown');
      expect(activeLabel()).to.equal('y');
    });

    it('pass focus on when its entry goes, and through an empty list', async () => {
      const { menu, data } = await openData(['a', 'b', 'c']);
      await press('ArrowDown');
      data.items = ['a', 'c'];
      expect(activeLabel()).to.equal('c');
      data.items = [];
      await until(() => focused().getAttribute('role') === 'menu');
      data.items = ['x', 'y'];
      await until(() => activeLabel() === 'x');
      expect(menu.open).to.equal(true);
    });

    it('keep an open submenu, with its new entries', async () => {
      const { data } = await openData([{ label: 'More', items: ['x', 'y'] }, 'a']);
      await press('ArrowRight', 'ArrowDown');
      data.items = ['a', { label: 'More', items: ['y', 'z'] }];
      expect(activeLabel()).to.equal('y');
      await press('ArrowDown');
      expect(activeLabel()).to.equal('z');
    });

    it('are the ones shown when assigned in before-open', async () => {
      const { menu, data } = await dataMenu(['old']);
      menu.addEventListener('before-open', () => (data.items = ['new']));
      await click(menu);
      expect(activeLabel()).to.equal('new');
    });
  });

  describe('limits', () => {
    const nested = (depth) => (depth ? [{ type: 'group', items: nested(depth - 1) }] : ['leaf']);
    const cyclic = [];
    cyclic.push({ type: 'group', items: cyclic });
    const refused = [
      ['too many entries', () => Array(250_001).fill('x'), 'items has over 250,000 entries'],
      ['groups nested too deep', () => nested(33), 'items has groups nested over 32 deep'],
      ['a group within itself', () => cyclic, 'items has groups nested over 32 deep'],
      ['a string', () => 'abc', 'items must be an array, and its type is string'],
      ['a set', () => new Set(['a']), 'items must be an array, and its type is object'],
    ];
    for (const [name, make, message] of refused) {
      it(`refuses ${name}, and keeps its items`, async () => {
        const { errors } = captureConsole();
        const items = ['kept'];
        const { menu, data } = await dataMenu(items);
        data.items = make();
        expect(errors).to.deep.equal([`<menu-data> ${message}. It keeps the items that it had.`]);
        expect(data.items).to.equal(items);
        await openByKey(menu);
        expect(activeLabel()).to.equal('kept');
      });
    }

    it('takes what is just within them', async () => {
      const { data } = await openData(nested(32));
      expect(activeLabel()).to.equal('leaf');
      data.items = numbered(250_000);
      await press('End');
      expect(activeLabel()).to.equal('Item 249999');
    });

    it('skips an entry that it cannot read, and gives its index', async () => {
      const { warnings } = captureConsole();
      const bad = [
        true,
        () => 1,
        ['x'],
        {},
        { label: 'x', type: 'slider' },
        { label: 'x', items: 3 },
        element('menu-group'),
      ];
      const { data } = await openData(['a', ...bad, { type: 'group', items: ['b', Symbol()] }]);
      expect(labelsIn(data)).to.deep.equal(['a', 'b']);
      const places = warnings.map((warning) => /^<menu-data> (\S+) is skipped: ./.exec(warning)[1]);
      expect(places).to.deep.equal([...bad.map((_, index) => `items[${index + 1}]`), 'items[8].items[1]']);
    });

    it('sums up a long run of faults', async () => {
      const { warnings } = captureConsole();
      await dataMenu(Array(500).fill({}));
      expect(warnings).to.have.length(11);
      expect(warnings[10]).to.equal('<menu-data> 490 more entries have faults.');
    });
  });
});
