// What morphs, copies and page translators do to <menu-data> and <menu-filter>.
import { expect, fixture } from '@open-wc/testing';
import { configure } from '../../../../src/index.ts';
import { afterTest, focused, frames, press, recordEvents, type, until } from '../../../support/index.js';
import { MORPHERS } from '../../../support/morph.js';
import {
  active,
  activeLabel,
  announcedPlace,
  isInSight,
  itemsIn,
  labelOf,
  numbered,
  openByKey,
  openData,
  scrollerOf,
} from '../probes.js';

const markup = (written = '<menu-item>Fig</menu-item><menu-item>Pear</menu-item>') =>
  `<menu-button label="Fruit" transition="none"><menu-filter></menu-filter>${written}<menu-data></menu-data></menu-button>`;
const shownIn = (menu) =>
  itemsIn(menu)
    .filter((item) => item.checkVisibility())
    .map(labelOf);
const statusOf = (menu) => menu.querySelector('menu-filter').shadowRoot.querySelector('[role=status]');

async function mount(items) {
  const page = await fixture(`<div>${markup()}</div>`);
  const data = page.querySelector('menu-data');
  data.items = items;
  return { page, data, menu: page.firstChild };
}

for (const [name, morph] of Object.entries(MORPHERS)) {
  describe(`a menu with data and a filter, morphed by ${name}`, () => {
    it('works as before if it was closed', async () => {
      const { page, menu } = await mount(['Peach', 'Plum']);
      await openByKey(menu);
      await press('f', 'Escape');
      morph(page, markup());
      await frames();
      await openByKey(menu);
      await type('pe');
      expect(shownIn(menu)).to.deep.equal(['Pear', 'Peach']);
    });

    it('keeps the query, the focus in the field and what is filtered out', async () => {
      const { page, menu } = await mount(['Peach', 'Plum']);
      await openByKey(menu);
      await type('pe');
      for (let round = 0; round < 2; round++) {
        morph(page, markup());
        await frames(2);
        expect([focused().value, ...shownIn(menu)]).to.deep.equal(['pe', 'Pear', 'Peach']);
      }
      await press('Backspace', 'Backspace');
      expect(shownIn(menu)).to.deep.equal(['Fig', 'Pear', 'Peach', 'Plum']);
    });

    it("filters the server's new texts, and leaves hidden what the server hides", async () => {
      const { page, menu } = await mount(['Plum']);
      await openByKey(menu);
      await type('pe');
      morph(page, markup('<menu-item>Grape</menu-item><menu-item>Lime</menu-item>'));
      await until(() => String(shownIn(menu)) === 'Grape');
      morph(page, markup('<menu-item>Grape</menu-item><menu-item hidden>Lime</menu-item>'));
      await frames();
      await press('Backspace', 'Backspace');
      expect(shownIn(menu)).to.deep.equal(['Grape', 'Plum']);
    });

    it('keeps focus and the scroll position deep in a long list', async () => {
      const { page, menu } = await mount(numbered(1000));
      await openByKey(menu);
      await press('ArrowUp', 'PageUp', 'PageUp', 'ArrowDown');
      await frames(2);
      const state = () => [activeLabel(), ...announcedPlace(), scrollerOf(menu).scrollTop];
      const before = state();
      morph(page, markup());
      await frames(2);
      expect(state()).to.deep.equal(before);
      expect(isInSight(active())).to.equal(true);
    });

    it('keeps an open submenu, its focus and its marks', async () => {
      const { page, menu } = await mount([{ label: 'More', items: ['a', { label: 'b', type: 'checkbox' }] }]);
      const values = recordEvents(menu, 'choose', ({ value }) => value);
      await openByKey(menu);
      await press('ArrowUp', 'ArrowRight', 'ArrowDown', 'Space');
      morph(page, markup());
      await frames(2);
      expect([activeLabel(), active().checked]).to.deep.equal(['b', true]);
      await press('ArrowUp', 'Enter');
      expect([values, menu.open]).to.deep.equal([['b', 'a'], false]);
    });
  });
}

const COPIES = {
  cloned: (page) => page.replaceChildren(page.firstChild.cloneNode(true)),
  serialised: (page) => (page.innerHTML = String(page.innerHTML)),
};

for (const [name, copy] of Object.entries(COPIES)) {
  describe(`a menu with data and a filter, ${name} while it was filtered`, () => {
    it('is as its author wrote it', async () => {
      const { page, menu: original } = await mount(numbered(1000, (label) => `Pea ${label}`));
      await openByKey(original);
      await press('p', 'e', 'ArrowDown');
      expect(announcedPlace()).to.deep.equal(['1', '1001']);
      copy(page);
      await frames();
      const menu = page.firstChild;
      const data = menu.querySelector('menu-data');
      expect([menu.open, data.outerHTML]).to.deep.equal([false, '<menu-data></menu-data>']);
      expect(page.querySelectorAll('[hidden],[aria-posinset],[aria-setsize]')).to.have.length(0);
      data.items = ['Plum'];
      await openByKey(menu);
      expect([focused().value, ...shownIn(menu)]).to.deep.equal(['', 'Fig', 'Pear', 'Plum']);
    });
  });
}

describe('the written items beside a long <menu-data>', () => {
  it('announce no count of their own once it has gone', async () => {
    const { data } = await openData(numbered(1000), { before: '<menu-item>First</menu-item>' });
    expect(announcedPlace()).to.deep.equal(['1', '1001']);
    data.remove();
    await until(() => !active().hasAttribute('aria-setsize'));
  });
});

describe('a translated menu with data and a filter', () => {
  /** Does what a browser's translator does: it puts an element in the place of each text. */
  function translate(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: `«${text.data}»` }));
  }

  it('keeps the rows that stay the same, and follows those that change', async () => {
    const entries = (word) => [
      { value: 1, label: 'same' },
      { value: 2, label: word, description: word, hint: word },
      { value: 3, label: 'drawn', word },
      { value: 4, label: word, items: [] },
    ];
    const { data } = await openData(entries('old'));
    data.renderItem = ({ word }) => word;
    translate(data);
    data.items = entries('new');
    expect(itemsIn(data).map((item) => item.textContent)).to.deep.equal(['«same»', 'newnewnew', 'new', 'new']);
  });

  it("follows the filter's count and words", async () => {
    const { menu } = await mount(['Peach']);
    await openByKey(menu);
    await type('pea');
    translate(statusOf(menu));
    await type('c');
    expect(statusOf(menu).textContent).to.equal('1 result');
    await type('z');
    translate(statusOf(menu));
    configure({ strings: { noResults: 'Nothing' } });
    afterTest(() => configure({ strings: null }));
    await until(() => statusOf(menu).textContent === 'Nothing');
  });
});
