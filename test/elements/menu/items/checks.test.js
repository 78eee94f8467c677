import { expect } from '@open-wc/testing';
import '../../../../src/index.ts';
import { click, expectAccessible, frames, press, recordEvents } from '../../../support/index.js';
import { labelOf } from '../probes.js';
import { closedMenu, menuButton, openMenu } from '../sample.js';

const tagged =
  (tag) =>
  (label, attributes = '') =>
    `<${tag} ${attributes}>${label}</${tag}>`;
const box = tagged('menu-item-checkbox');
const radio = tagged('menu-item-radio');
const group = (label, content) => `<menu-group label="${label}">${content}</menu-group>`;
const SEPARATOR = '<menu-separator></menu-separator>';

describe('checkbox and switch items', () => {
  for (const tag of ['menu-item-checkbox', 'menu-item-switch']) {
    it(`toggles <${tag}> by key and click, and fires input, change and choose after its state`, async () => {
      const { root, find } = await openMenu(tagged(tag)('Bold'));
      const item = find('Bold');
      const events = recordEvents(root, 'input change choose', ({ type }) => `${type} ${item.checked}`);
      const clicks = recordEvents(root, 'click');
      await press('Space');
      expect(events.splice(0)).to.deep.equal(['input true', 'change true', 'choose true']);
      expect(item).to.have.attribute('checked');
      await expectAccessible(item, { role: 'menuitemcheckbox', name: 'Bold' });
      await click(item);
      expect(events.splice(0)).to.deep.equal(['input false', 'change false', 'choose false']);
      item.checked = true;
      expect([events, clicks.length, item.ariaChecked]).to.deep.equal([[], 2, 'true']);
    });
  }

  it('goes from mixed to checked', async () => {
    const { find } = await openMenu(box('Bold', 'indeterminate'));
    expect(find('Bold').ariaChecked).to.equal('mixed');
    await press('Enter');
    expect([find('Bold').ariaChecked, find('Bold').indeterminate]).to.deep.equal(['true', false]);
  });

  it('stays as it was when its click is cancelled', async () => {
    const { root, checked, chosen } = await openMenu(box('Bold'));
    root.addEventListener('click', (event) => event.preventDefault());
    await press('Enter');
    expect([checked(), chosen]).to.deep.equal([[], []]);
  });

  it('selects all of its group, passes over a disabled member, and tells of each change', async () => {
    const { root, find, checked } = await openMenu(
      group('Files', box('All', 'select-all') + box('A', 'checked') + box('B') + box('C', 'disabled')) + box('Other'),
    );
    const changes = recordEvents(root, 'change', ({ target }) => labelOf(target));
    expect(find('All').ariaChecked).to.equal('mixed');
    await press('Space');
    expect([checked(), changes]).to.deep.equal([
      ['A', 'B'],
      ['All', 'B'],
    ]);
    await press('Space');
    expect([checked(), find('All').ariaChecked]).to.deep.equal([[], 'false']);
  });

  it('selects all of its menu with no group, but not of a submenu, and follows its members', async () => {
    const { menu, find, checked } = await openMenu(
      box('All', 'select-all') + box('A') + group('Inner', box('B')) + menuButton('Sub', box('Deep')),
    );
    await press('Space');
    expect(checked()).to.deep.equal(['All', 'A', 'B']);
    menu.insertAdjacentHTML('beforeend', box('New'));
    expect(find('All').ariaChecked).to.equal('mixed');
    find('New').remove();
    expect(find('All').ariaChecked).to.equal('true');
    find('All').checked = false;
    expect(checked()).to.deep.equal([]);
  });

  it('goes back to the earlier mix with restore-mixed', async () => {
    const { checked } = await openMenu(box('All', 'select-all restore-mixed') + box('A') + box('B', 'checked'));
    await press('Space', 'Space', 'Space');
    expect(checked()).to.deep.equal(['B']);
  });
});

describe('radio items', () => {
  const SETS =
    group('Size', radio('S', 'checked') + radio('L')) +
    radio('Red', 'checked') +
    radio('Blue') +
    SEPARATOR +
    radio('Day', 'checked') +
    radio('Night');

  it('exclude each other within their group, else between separators', async () => {
    const { find, checked } = await openMenu(SETS, 'keep-open');
    await expectAccessible(find('S'), { role: 'menuitemradio', name: 'S' });
    await click(find('L'));
    await click(find('Blue'));
    expect(checked()).to.deep.equal(['L', 'Blue', 'Day']);
    find('Night').checked = true;
    expect(checked()).to.deep.equal(['L', 'Blue', 'Night']);
  });

  it('fire change only on the one that gains the mark', async () => {
    const { root, chosen } = await openMenu(SETS);
    const changes = recordEvents(root, 'change', ({ target }) => labelOf(target));
    await press('Space', 'ArrowDown', 'Space');
    expect([changes, chosen]).to.deep.equal([['L'], ['S', 'L']]);
  });

  it('leave the mark to the last of several that come checked', async () => {
    const { checked } = await closedMenu(radio('A', 'checked') + radio('B', 'checked'));
    expect(checked()).to.deep.equal(['B']);
  });
});

describe('groups and separators', () => {
  it('have their roles, and a group has its label as its name', async () => {
    const { menu } = await openMenu(group('Size', radio('S')) + SEPARATOR);
    await expectAccessible(menu.children[0], { role: 'group', name: 'Size' });
    await expectAccessible(menu.children[1], { role: 'separator' });
  });
});

describe('plain children', () => {
  const PLAIN = '<button aria-checked="true">A</button><button>B</button><hr><button aria-checked="true">C</button>';

  it('are items, and keep a role of their own', async () => {
    const { menu } = await openMenu('<button>A</button><a href="#b">B</a><button role="menuitemradio">C</button>');
    expect([...menu.children].map(({ role }) => role)).to.deep.equal(['menuitem', 'menuitem', 'menuitemradio']);
  });

  it('are radios with checkable="one"', async () => {
    const { menu, find, checked } = await openMenu(PLAIN, 'checkable="one"');
    await expectAccessible(find('B'), { role: 'menuitemradio', name: 'B' });
    await click(find('B'));
    expect([checked(), menu.open]).to.deep.equal([['B', 'C'], false]);
  });

  it('are checkboxes with checkable="many"', async () => {
    const { menu, find, checked } = await openMenu(PLAIN, 'checkable="many"');
    await expectAccessible(find('B'), { role: 'menuitemcheckbox', name: 'B' });
    await press('Space', 'ArrowDown', 'Enter');
    expect([checked(), menu.open]).to.deep.equal([['B', 'C'], true]);
  });

  it('follow a change of checkable while open', async () => {
    const { menu, find } = await openMenu('<button>A</button>');
    menu.checkable = 'many';
    await frames();
    expect([find('A').role, find('A').ariaChecked]).to.deep.equal(['menuitemcheckbox', 'false']);
    await press('Space');
    menu.checkable = null;
    await frames();
    expect([find('A').role, find('A').ariaChecked]).to.deep.equal(['menuitem', null]);
  });
});
