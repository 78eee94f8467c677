import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, focused, frames, hover, press, type, until } from '../../support/index.js';
import { activeLabel, itemsIn, openByKey, partOf } from './probes.js';
import { buttonOf, closedMenu, expectWalk, items, menuButton, openMenu, page } from './sample.js';

describe('a disabled menu button', () => {
  it('follows the fieldsets around it, apart from their first legends', async () => {
    const { root, find, opened } = await page(`<fieldset disabled><legend>${menuButton('Help', items('About'))}</legend>
      <fieldset>${menuButton('Menu', items('Cut'))}</fieldset></fieldset>`);
    const fieldset = root.querySelector('fieldset');
    await click(find('Menu'));
    find('Menu').show();
    expect(opened()).to.deep.equal([]);
    find('Before').focus();
    await expectWalk(['Tab', 'Help'], ['Tab', 'After']);
    fieldset.disabled = false;
    await expectWalk(['Shift+Tab', 'Menu'], ['Enter', 'Cut']);
    fieldset.disabled = true;
    await until(() => !opened().length && buttonOf(find('Menu')).disabled);
  });

  for (const [tag, attribute] of [
    ['button', 'disabled'],
    ['button', 'aria-disabled'],
    ['div', 'aria-disabled'],
  ]) {
    it(`follows ${attribute} on its own <${tag}>`, async () => {
      const { menu } = await closedMenu(`<${tag} slot="trigger" ${attribute}="true"><b>Go</b></${tag}>${items('Cut')}`);
      const trigger = menu.firstElementChild;
      await click(trigger);
      menu.focus();
      await press('ArrowDown');
      menu.show();
      expect(menu.open).to.equal(false);
      trigger.removeAttribute(attribute);
      await click(trigger);
      expect(menu.open).to.equal(true);
      trigger.setAttribute(attribute, 'true');
      await until(() => !menu.open);
    });
  }

  it('opens as soon as it is enabled', async () => {
    const { menu } = await closedMenu(items('Cut'), 'disabled');
    menu.disabled = false;
    menu.show();
    expect(menu.open).to.equal(true);
  });
});

describe('the text of an item', () => {
  const NAMED = {
    'aria-label': '<menu-item aria-label="Zoom">+</menu-item>',
    'aria-labelledby': '<menu-item aria-labelledby="name">+</menu-item><span id="name" hidden>Zoom</span>',
    alt: '<menu-item><img alt="Zoom"></menu-item>',
    'a lone icon': '<menu-item><svg slot="icon"><title>Zoom</title></svg></menu-item>',
    'a labelled child': '<menu-item><i role="img" aria-label="Zoom">+</i></menu-item>',
    'what is not hidden': `<menu-item><i aria-hidden="true">a</i><i hidden>b</i><i style="display: none">c</i>Zoom</menu-item>`,
    'what is in no layer': `<menu-item><dialog>a</dialog><p popover>b</p><fixed-popover>c</fixed-popover>Zoom</menu-item>`,
  };
  for (const [source, markup] of Object.entries(NAMED)) {
    it(`comes from ${source}, for typing and for the filter`, async () => {
      const { menu } = await openMenu(items('Cut') + markup);
      const [, item] = itemsIn(menu);
      await type('z');
      expect(focused()).to.equal(item);
      menu.insertAdjacentHTML('afterbegin', '<menu-filter></menu-filter>');
      await frames();
      menu.firstElementChild.value = 'zoom';
      expect(itemsIn(menu)).to.deep.equal([item]);
    });
  }

  it('is its value as it is written', async () => {
    const { chosen } = await openMenu('<menu-item aria-label="Zoom in">Zoom<dialog>Sure?</dialog></menu-item>');
    await press('Enter');
    expect(chosen).to.deep.equal(['Zoom']);
  });
});

describe('a layer that is written in a menu', () => {
  const CONTENT = `<p>Text</p><button>Yes</button><button>No</button>${menuButton('Why', items('Because'))}`;
  const LAYERS = {
    dialog: [`<dialog id="layer">${CONTENT}</dialog>`, (layer) => layer.showModal()],
    'native popover': [`<div id="layer" popover>${CONTENT}</div>`, (layer) => layer.showPopover()],
    'popover of ours': [
      `<fixed-popover id="layer" label="Sure?" transition="none">${CONTENT}</fixed-popover>`,
      (layer) => layer.show({ x: 500, y: 300 }),
    ],
  };
  const PLACES = {
    'beside the items': (layer) => items('Ask') + layer,
    'in an item': (layer) => `<menu-item value="Ask">Ask${layer}</menu-item>`,
    'in a link': (layer) => `<menu-item href="#went">Ask${layer}</menu-item>`,
  };
  for (const [kind, [markup, show]] of Object.entries(LAYERS)) {
    for (const [place, around] of Object.entries(PLACES)) {
      it(`keeps its controls, keys and clicks to itself: a ${kind} ${place}`, async () => {
        const { root, menu, find, chosen } = await openMenu(around(markup) + items('Next'));
        await expectWalk(['ArrowDown', 'Next']);
        show(root.querySelector('#layer'));
        await frames();
        expect([find('Yes').role, buttonOf(find('Why')).role]).to.deep.equal([null, null]);
        await click(find('Text'));
        find('Yes').focus();
        await hover(find('No'));
        await expectWalk(['ArrowDown', 'Yes'], ['n', 'Yes'], ['Enter', 'Yes'], ['Tab', 'No']);
        expect([menu.open, chosen, location.hash]).to.deep.equal([true, [], '']);
        if (place === 'in a link') expect(partOf(menu.firstElementChild, 'row').hash).to.equal('#went');
      });
    }
  }

  it('leaves an item that a tooltip wraps an item', async () => {
    await openMenu(`${items('Cut')}<app-tooltip text="Tip">${items('Copy')}</app-tooltip>`);
    await expectWalk(['ArrowDown', 'Copy']);
  });
});

describe('input methods in a menu', () => {
  for (const key of ['Enter', 'ArrowDown', 'Tab']) {
    it(`leaves alone the ${key} that Safari sends after a composition`, async () => {
      const { menu, chosen } = await closedMenu(`<menu-item-text label="Name"></menu-item-text>${items('Cut')}`);
      await openByKey(menu);
      const event = new KeyboardEvent('keydown', {
        key,
        keyCode: 229,
        bubbles: true,
        composed: true,
        cancelable: true,
      });
      focused().dispatchEvent(event);
      expect([event.defaultPrevented, chosen, activeLabel()]).to.deep.equal([false, [], 'Name']);
    });
  }
});

describe('an inline menu that is open from the start', () => {
  it('has a tab stop, also once its first item has gone', async () => {
    const { find } = await page(`<popup-menu inline open menu-label="Tools">${items('Cut', 'Copy')}</popup-menu>`);
    await until(() => find('Cut').tabIndex === 0);
    find('Cut').remove();
    find('After').focus();
    await expectWalk(['Shift+Tab', 'Copy']);
  });
});
