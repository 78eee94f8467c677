import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  afterTest,
  canRightClick,
  captureConsole,
  click,
  expectAccessible,
  focused,
  press,
  recordEvents,
  until,
} from '../../support/index.js';
import { activeLabel, openByKey } from './probes.js';
import { expectWalk, items, menuButton, NESTED, openMenu, page } from './sample.js';

describe('choosing', () => {
  it('bubbles from the item with its value and the outermost source, and closes every level', async () => {
    const { root, menu, find, opened } = await openMenu(menuButton('Sub', '<menu-item value="v">Item</menu-item>'));
    const events = recordEvents(root, 'choose');
    const reasons = recordEvents(menu, 'close', ({ reason }) => reason);
    await press('Enter');
    await click(find('Item'));
    const [{ item, target, value, source }] = events;
    expect([item === find('Item'), target === item, value, source === menu]).to.deep.equal([true, true, 'v', true]);
    expect([opened(), reasons, activeLabel()]).to.deep.equal([[], ['choose'], 'Menu']);
  });

  it('stays open when cancelled', async () => {
    const { root, opened } = await openMenu(NESTED);
    root.addEventListener('choose', (event) => event.preventDefault());
    await expectWalk(['s', 'Share'], ['Enter', 'Mail'], ['Enter', 'Mail']);
    expect(opened()).to.deep.equal(['Menu', 'Share']);
  });

  for (const [item, attributes, key, staysOpen] of [
    ['menu-item keep-open', '', 'Enter', true],
    ['menu-item', 'keep-open', 'Enter', true],
    ['menu-item-checkbox', '', 'Enter', true],
    ['menu-item-switch', '', 'Space', true],
    ['menu-item-checkbox close-on-choose', '', 'Enter', false],
    ['menu-item-switch', 'close-on-choose', 'Enter', false],
    ['menu-item-radio', '', 'Enter', false],
    ['menu-item-radio', '', 'Space', true],
  ]) {
    it(`${staysOpen ? 'stays open' : 'closes'} for ${key} on <${item}> in <menu-button ${attributes}>`, async () => {
      const { menu, chosen } = await openMenu(`<${item}>It</${item.split(' ')[0]}>`, attributes);
      await press(key);
      expect([chosen, menu.open]).to.deep.equal([['It'], staysOpen]);
    });
  }

  it('lets disabled items take focus and do nothing', async () => {
    const { root, menu, find, chosen, checked, opened } = await openMenu(`<menu-item disabled>A</menu-item>
      <menu-item-checkbox disabled>B</menu-item-checkbox><menu-item disabled href="#c">C</menu-item>
      ${menuButton('D', items('Inner'), 'disabled')}<button aria-disabled="true">E</button>`);
    const clicks = recordEvents(root, 'click', ({ target }) => target.localName);
    for (const label of 'ABCDE') {
      expect(activeLabel()).to.equal(label);
      expect(focused()).to.have.attribute('aria-disabled', 'true');
      await press('Enter', 'Space', 'ArrowRight');
      await click(find(label));
      await press('ArrowDown');
    }
    expect([chosen, checked(), opened(), location.hash, clicks]).to.deep.equal([[], [], [menu.label], '', []]);
  });

  it('leaves focus where a handler puts it', async () => {
    const { root, find } = await openMenu(items('Rename'));
    root.addEventListener('choose', () => find('After').focus());
    await expectWalk(['Enter', 'After']);
  });

  it('leaves focus in a dialog that a handler opens, and has it back afterwards', async () => {
    const { root, menu } = await page(`${menuButton('Menu', items('Delete'))}<dialog><button>Sure</button></dialog>`);
    root.addEventListener('choose', () => root.querySelector('dialog').showModal());
    await openByKey(menu);
    await expectWalk(['Enter', 'Sure']);
    await press('Escape');
    await until(() => document.activeElement === menu);
  });

  it('is heard when a click listener removes the item', async () => {
    const { menu, find, chosen } = await openMenu(items('Gone', 'Stays'));
    find('Gone').addEventListener('click', ({ target }) => target.remove());
    await click(find('Gone'));
    expect([chosen, menu.open, activeLabel()]).to.deep.equal([['Gone'], false, 'Menu']);
  });

  it('tells the source when a click listener has closed the menu', async () => {
    const { root, menu, find } = await openMenu(items('Go'));
    const sources = recordEvents(root, 'choose', ({ source }) => source === menu);
    find('Go').addEventListener('click', () => menu.close());
    await press('Enter');
    expect(sources).to.deep.equal([true]);
  });
});

describe('links', () => {
  beforeEach(() => afterTest(() => history.replaceState(null, '', location.pathname + location.search)));

  for (const link of ['<menu-item href="#there">Go</menu-item>', '<a href="#there">Go</a>']) {
    for (const way of ['Enter', 'Space', 'a click']) {
      it(`follows ${link} with ${way}`, async () => {
        const { menu, find, chosen } = await openMenu(link);
        await (way === 'a click' ? click(find('Go')) : press(way));
        await until(() => location.hash === '#there');
        expect([chosen, menu.open]).to.deep.equal([['Go'], false]);
      });
    }
  }

  it('is a real link with the role of an item', async () => {
    await openMenu('<menu-item href="/a" target="_blank" rel="noopener" download aria-current="page">Go</menu-item>');
    const link = focused();
    expect(link.matches('a[href="/a"][target=_blank][rel=noopener][download][aria-current=page]')).to.equal(true);
    await expectAccessible(link, { role: 'menuitem', name: 'Go' });
  });

  for (const [kind, markup] of Object.entries({
    'an item': '<menu-item href="#there">Go</menu-item>',
    'a plain link': '<a href="#there">Go</a>',
    'an entry of data': '<menu-data></menu-data>',
  })) {
    it(`leaves modifier keys and the middle button on ${kind} to the browser`, async () => {
      const { root, menu } = await page(menuButton('Menu', markup, 'keep-open'));
      for (const data of menu.querySelectorAll('menu-data')) data.items = [{ label: 'Go', href: '#there' }];
      await openByKey(menu);
      const link = focused();
      const heard = recordEvents(root, 'click auxclick', (event) => {
        const isBrowsers = event.isTrusted && !event.defaultPrevented && event.composedPath().includes(link);
        event.preventDefault();
        return [event.type, event.shiftKey, event.ctrlKey, isBrowsers];
      });
      expect(link.matches('a[href="#there"]')).to.equal(true);
      await click(link, { modifiers: ['Shift'] });
      await click(link, { modifiers: ['Control'] });
      await press('Control+Enter');
      if (canRightClick) await click(link, { button: 'middle' });
      expect(heard).to.deep.equal([
        ['click', true, false, true],
        ['click', false, true, true],
        ['click', false, true, true],
        ...(canRightClick ? [['auxclick', false, false, true]] : []),
      ]);
    });
  }

  it('closes for a link whose click a router cancels', async () => {
    const { menu, find, chosen } = await openMenu('<a href="#there">Go</a>');
    find('Go').addEventListener('click', (event) => event.preventDefault());
    await press('Enter');
    expect([chosen, menu.open, location.hash]).to.deep.equal([['Go'], false, '']);
  });

  it('keeps focus on an item that becomes a link, and stops being one', async () => {
    const { find } = await openMenu(items('A', 'B'));
    await press('ArrowDown');
    find('B').href = '#b';
    await until(() => focused().localName === 'a');
    expect(find('B')).not.to.have.attribute('role');
    find('B').href = null;
    await until(() => focused() === find('B'));
    expect(find('B')).to.have.attribute('role', 'menuitem');
  });

  it('refuses a javascript: URL in any spelling', async () => {
    const { warnings } = captureConsole();
    const urls = ['javascript:void 0', ' JaVaScRiPt:void 0', 'java&#9;script:void 0', '&#1;javascript:void 0'];
    const { menu } = await openMenu(urls.map((url) => `<menu-item href="${url}">Go</menu-item>`).join(''));
    expect([...menu.children].filter((item) => item.shadowRoot.querySelector('a'))).to.have.length(0);
    expect(warnings).to.have.length(urls.length);
  });
});
