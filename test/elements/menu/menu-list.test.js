import { defineCE, expect, fixture } from '@open-wc/testing';
import * as classes from '../../../src/classes.ts';
import '../../../src/index.ts';
import { click, frames, press, until } from '../../support/index.js';
import { active, activeLabel, openByKey } from './probes.js';
import { closedMenu, expectWalk, items, menuButton, NESTED, openMenu, page } from './sample.js';

const withShadow = (markup) =>
  defineCE(
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = markup;
      }
    },
  );

describe('finding items', () => {
  it('goes through groups and wrappers, and skips hidden ones', async () => {
    const wrapper = withShadow('<slot></slot>');
    await openMenu(`<menu-item hidden>X</menu-item><menu-group><div>${items('A')}</div></menu-group>
      <div hidden>${items('X')}</div><menu-item style="display: none">X</menu-item><button hidden>X</button>
      <button disabled>X</button><${wrapper}><button>B</button></${wrapper}>`);
    await expectWalk(['x', 'A'], ['ArrowDown', 'B'], ['ArrowDown', 'A']);
  });

  it('finds an item that a wrapper draws in its shadow root while the menu is open', async () => {
    const wrapper = withShadow('');
    const { menu } = await openMenu(`${items('A')}<${wrapper}></${wrapper}>${items('C')}`);
    await expectWalk(['ArrowDown', 'C']);
    const { shadowRoot } = menu.querySelector(wrapper);
    shadowRoot.innerHTML = '<button role="menuitem">B</button>';
    await press('ArrowUp');
    expect(shadowRoot.activeElement).to.equal(shadowRoot.firstChild);
  });

  it('goes through a forwarded slot, in a shadow root', async () => {
    const tag = withShadow(menuButton('Menu', '<slot></slot>'));
    const { root, find, chosen } = await page(`<${tag}>${NESTED}</${tag}>`);
    const host = root.querySelector(tag);
    const menu = host.shadowRoot.firstElementChild;
    await click(menu);
    await expectWalk(['ArrowDown', 'Share'], ['ArrowRight', 'Mail'], ['Escape', 'Share']);
    host.insertAdjacentHTML('beforeend', '<button>Late</button>');
    await expectWalk(['End', 'Late']);
    await click(find('Paste'));
    expect([chosen, menu.open, active() === host]).to.deep.equal([['Paste'], false, true]);
  });

  it('works in a modal dialog, which outlasts one Escape for each level', async () => {
    const { root, menu } = await page(`<dialog>${menuButton('Menu', NESTED)}</dialog>`);
    const dialog = root.querySelector('dialog');
    dialog.showModal();
    await openByKey(menu);
    await expectWalk(['s', 'Share'], ['Enter', 'Mail'], ['Escape', 'Share'], ['Escape', 'Menu']);
    expect(dialog.open).to.equal(true);
  });
});

describe('items that change while open', () => {
  it('shows those that before-open adds', async () => {
    const { menu } = await closedMenu(items('Old'));
    menu.addEventListener('before-open', () => (menu.innerHTML = items('New', 'Newer')));
    await openByKey(menu, 'ArrowUp');
    expect(activeLabel()).to.equal('Newer');
  });

  it('focuses the first that comes to an empty menu', async () => {
    const { menu } = await openMenu('');
    menu.innerHTML = items('Loaded');
    await until(() => active() === menu.firstElementChild);
  });

  it('takes in one that is added', async () => {
    const { find } = await openMenu(items('A', 'C'));
    find('A').insertAdjacentHTML('afterend', '<button>B</button>');
    await expectWalk(['ArrowDown', 'B'], ['ArrowDown', 'C']);
  });

  it('hands focus to the next when its item is removed or hidden, to the last at the end, then to the menu', async () => {
    const { menu, find } = await openMenu(items('A', 'B', 'C', 'D'));
    await press('ArrowDown');
    for (const [change, label] of [
      [() => find('B').remove(), 'C'],
      [() => (find('C').hidden = true), 'D'],
      [() => find('D').remove(), 'A'],
    ]) {
      change();
      await frames();
      expect(activeLabel()).to.equal(label);
    }
    find('A').remove();
    await frames();
    expect([active() === menu, menu.open]).to.deep.equal([true, true]);
  });

  for (const [name, change] of Object.entries({
    reordered: (menu) => menu.append(...[...menu.children].reverse()),
    'wholly replaced': (menu) => (menu.innerHTML = items('New') + NESTED),
  })) {
    it(`keeps focus when they are ${name}`, async () => {
      const { menu } = await openMenu(NESTED);
      await press('p');
      change(menu);
      await frames(2);
      expect(activeLabel()).to.equal('Paste');
    });

    it(`keeps open submenus, and focus in them, when they are ${name}`, async () => {
      const { menu, opened } = await openMenu(NESTED);
      await press('s', 'Enter', 'ArrowDown', 'Enter', 'End');
      change(menu);
      await frames(3);
      expect([opened(), activeLabel()]).to.deep.equal([['Menu', 'Share', 'Social'], 'Story']);
      await expectWalk(['ArrowUp', 'Feed'], ['Escape', 'Social'], ['Escape', 'Share'], ['Escape', 'Menu']);
    });
  }

  it('knows an item by its value when its label changes', async () => {
    const { menu } = await openMenu('<menu-item value="a">One</menu-item><menu-item value="b">Two</menu-item>');
    menu.innerHTML = '<menu-item value="b">Zwei</menu-item><menu-item value="a">Eins</menu-item>';
    await frames();
    expect(activeLabel()).to.equal('Eins');
  });

  it('hands focus on when an open submenu is removed', async () => {
    const { find, opened } = await openMenu(NESTED);
    await press('s', 'Enter');
    find('Share').remove();
    await frames(2);
    expect([opened(), activeLabel()]).to.deep.equal([['Menu'], 'Paste']);
  });
});

describe('elements under other tag names, defined in any order', () => {
  const KINDS = {
    bar: classes.MenuBarElement,
    button: classes.MenuButtonElement,
    group: classes.MenuGroupElement,
    rule: classes.MenuSeparatorElement,
    radio: classes.MenuItemRadioElement,
    box: classes.MenuItemCheckboxElement,
    item: classes.MenuItemElement,
  };
  const orders = [
    'bar button group rule radio box item',
    'item box radio rule group button bar',
    'button radio box bar group rule item',
    'bar radio box item group button rule',
  ];

  orders.forEach((order, index) =>
    it(`work when defined as ${order}`, async () => {
      const prefix = `order${index}-`;
      const markup = `<x-bar><x-button label="File" transition="none">
        <x-group><x-box select-all>All</x-box><x-box checked>A</x-box></x-group><x-box>B</x-box>
        <x-group><x-radio checked>S</x-radio></x-group><x-radio checked>Red</x-radio>
        <x-rule></x-rule><x-radio checked>Day</x-radio>
        <x-button label="More"><x-item>Deep</x-item></x-button></x-button><x-item>Help</x-item></x-bar>`;
      const { find, checked, chosen } = await page(markup.replaceAll(/(<\/?)x-/g, `$1${prefix}`));
      for (const kind of order.split(' ')) {
        customElements.define(prefix + kind, class extends KINDS[kind] {});
        await frames();
      }
      find('Before').focus();
      await expectWalk(['Tab', 'File'], ['ArrowRight', 'Help'], ['Home', 'File'], ['ArrowUp', 'More']);
      expect(checked()).to.deep.equal(['All', 'A', 'S', 'Red', 'Day']);
      await expectWalk(['ArrowRight', 'Deep'], ['Enter', 'File'], ['Tab', 'After']);
      expect(chosen).to.deep.equal(['Deep']);
    }),
  );

  it('focuses an item that is defined while its menu is open', async () => {
    const menu = await fixture(menuButton('Menu', '<late-item>Late</late-item>'));
    await openByKey(menu);
    customElements.define('late-item', class extends KINDS.item {});
    await until(() => active() === menu.firstElementChild);
  });
});
