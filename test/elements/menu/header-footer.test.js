import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, expectNoAxeViolations, focused, frames, press, until } from '../../support/index.js';
import { activeLabel, isInSight, numbered, partOf, scrollerOf } from './probes.js';
import { expectWalk, items, menuButton, openMenu, page } from './sample.js';

const TEXTS = '<b slot="header">Top</b><b slot="footer">Bottom</b>';
const CONTROLS = '<p slot="header"><button>All</button> <button>None</button></p><a slot="footer" href="#">Edit</a>';
const rectOf = (element) => element.getBoundingClientRect();

describe('a menu’s header and footer', () => {
  for (const attributes of ['', 'sheet="always"']) {
    it(`stay put and cover no focused item, in <menu-button ${attributes}>`, async () => {
      const { root, menu, find } = await openMenu(
        `${TEXTS}<menu-filter></menu-filter>${items(...numbered(40))}`,
        attributes,
      );
      const [header, footer, filter] = menu.children;
      await press('ArrowUp');
      expect(scrollerOf(menu).scrollTop).to.be.above(0);
      expect([header, footer, filter, find('Item 39')].map(isInSight)).to.deep.equal([true, true, true, true]);
      header.style.cssText = 'display: block; height: 100px';
      await until(() => rectOf(filter).top >= rectOf(header).bottom);
      await press('PageUp', 'PageUp');
      expect(rectOf(document.activeElement).top).to.be.at.least(rectOf(filter).bottom);
      await expectNoAxeViolations(root);
    });
  }

  it('take no room while they are empty, and may come later', async () => {
    const { menu } = await openMenu(items('Cut'));
    expect(['header', 'footer'].map((name) => partOf(menu, name).offsetHeight)).to.deep.equal([0, 0]);
    menu.insertAdjacentHTML('beforeend', '<button slot="footer">Edit</button>');
    await frames();
    await expectWalk(['ArrowDown', 'Cut'], ['Tab', 'Edit']);
  });

  it('leave Tab and focus as they are if they hold only text', async () => {
    const { menu } = await openMenu(TEXTS + items('Cut'));
    await click(menu.firstElementChild);
    expect(activeLabel()).to.equal('Cut');
    await expectWalk(['Tab', 'After']);
  });

  it('let Tab go through their controls, and close the menu past either end', async () => {
    const { root, menu, chosen } = await openMenu(CONTROLS + items('Cut', 'Copy'));
    await expectNoAxeViolations(root);
    await expectWalk(['ArrowDown', 'Copy'], ['Shift+Tab', 'None'], ['Enter', 'None'], ['Shift+Tab', 'All']);
    await expectWalk(['Tab', 'None'], ['Tab', 'Copy'], ['Tab', 'Edit'], ['Tab', 'After']);
    expect([menu.open, chosen]).to.deep.equal([false, []]);
    await expectWalk(['Shift+Tab', 'Menu'], ['Enter', 'Cut'], ['Shift+Tab', 'None'], ['Shift+Tab', 'All']);
    await expectWalk(['Shift+Tab', 'Before']);
    expect(menu.open).to.equal(false);
  });

  /** The id of what has focus after each Tab, up to an element. */
  async function tabTo(end) {
    const ids = [];
    while (ids.length < 10) {
      await press('Tab');
      if (focused() === end) return ids;
      ids.push(document.activeElement.id);
    }
    throw new Error(`Tab went through ${ids}, and did not reach the end.`);
  }

  for (const [what, content] of Object.entries({
    'a date field': '<input id="a" type="date">',
    'an editor with a link': '<div id="a" contenteditable>See <a id="b" href="#">this</a></div>',
    'a scroller': '<div id="a" style="height: 30px; overflow: auto"><p style="height: 99px">Terms</p></div>',
    'radios with no choice': '<input id="a" type="radio" name="r"><input id="b" type="radio" name="r">',
  })) {
    for (const attributes of ['', 'sheet="always"']) {
      it(`have the tab stops that the page has for ${what}, in <menu-button ${attributes}>`, async () => {
        const plain = await page(content);
        plain.find('Before').focus();
        const stops = await tabTo(plain.find('After'));
        plain.root.replaceChildren();
        const { menu, find } = await openMenu(`${items('Cut')}<div slot="footer">${content}</div>`, attributes);
        expect(await tabTo(attributes ? partOf(menu, 'close-button') : find('After'))).to.deep.equal(stops);
        expect(menu.open).to.equal(!!attributes);
      });
    }
  }

  for (const attributes of ['', 'sheet="always"']) {
    it(`have no stop between them and items that scroll, in <menu-button ${attributes}>`, async () => {
      await openMenu(CONTROLS + items(...numbered(60)), attributes);
      await expectWalk(['Tab', 'Edit'], ['Shift+Tab', 'Item 0'], ['Shift+Tab', 'None'], ['Shift+Tab', 'All']);
      await expectWalk(['Shift+Tab', attributes ? 'Menu' : 'Before'], ['Tab', attributes ? 'All' : 'Menu']);
    });
  }

  it('keep focus when Tab passes their end and the closing is cancelled', async () => {
    const { menu } = await openMenu(`<input slot="header" type="radio" aria-label="All">${items('Cut')}`);
    menu.addEventListener('before-close', (event) => event.preventDefault());
    await expectWalk(['Tab', 'Cut']);
    expect(menu.open).to.equal(true);
  });

  it('can be reached in a menu with no items, and in a submenu', async () => {
    await openMenu(menuButton('Labels', CONTROLS));
    await press('Enter');
    await expectWalk(['Tab', 'Edit'], ['Shift+Tab', 'None'], ['Escape', 'Labels']);
  });

  it('give way to a sheet’s own', async () => {
    const { menu } = await openMenu(`${TEXTS}<b slot="sheet-header">Own</b>${items('Cut')}`, 'sheet="always"');
    const shown = () => [...menu.querySelectorAll('b')].filter((b) => b.checkVisibility()).map((b) => b.textContent);
    expect(shown()).to.deep.equal(['Bottom', 'Own']);
    menu.sheet = 'never';
    expect(shown()).to.deep.equal(['Top', 'Bottom']);
  });
});
