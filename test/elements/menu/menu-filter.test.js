import { expect, fixture } from '@open-wc/testing';
import { configure } from '../../../src/index.ts';
import {
  afterTest,
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  hover,
  press,
  recordEvents,
  type,
  until,
} from '../../support/index.js';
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
  partOf,
  scrollerOf,
} from './probes.js';

const WITH_FILTER = { before: '<menu-filter label="Find"></menu-filter>' };
const shownIn = (menu) =>
  itemsIn(menu)
    .filter((item) => item.checkVisibility())
    .map(labelOf);
const statusOf = (menu) => menu.querySelector('menu-filter').shadowRoot.querySelector('[role=status]').textContent;

async function openFruit(attributes = '') {
  const menu = await fixture(`
    <menu-button label="Fruit" transition="none" ${attributes}>
      <menu-filter label="Find"></menu-filter>
      <menu-item>Açaí berry</menu-item>
      <menu-item hidden>Secret berry</menu-item>
      <menu-separator></menu-separator>
      <menu-group label="Stone"><menu-item>PÊCHE</menu-item><menu-item>Cherry</menu-item></menu-group>
      <menu-item-checkbox text-value="ripe berry">Ripe</menu-item-checkbox>
      <menu-data></menu-data>
    </menu-button>`);
  menu.querySelector('menu-data').items = ['Pêche plate', { type: 'group', label: 'Soft', items: ['Blueberry'] }];
  await openByKey(menu);
  return { menu, filter: menu.querySelector('menu-filter') };
}

describe('<menu-filter>', () => {
  it('takes focus first, as a named search field', async () => {
    const { menu } = await openFruit();
    await expectAccessible(focused(), { role: 'searchbox', name: 'Find' });
    expect(statusOf(menu)).to.equal('');
    await expectNoAxeViolations(menu);
  });

  it('filters written and data items, ignoring case and accents, and gives the count', async () => {
    const { menu } = await openFruit();
    await type('peche');
    expect(shownIn(menu)).to.deep.equal(['PÊCHE', 'Pêche plate']);
    expect(statusOf(menu)).to.equal('2 results');
    await type(' p');
    expect(statusOf(menu)).to.equal('1 result');
    await expectNoAxeViolations(menu);
  });

  it('hides separators and emptied groups, and leaves hidden items hidden', async () => {
    const { menu } = await openFruit();
    const [rule, group] = ['menu-separator', 'menu-group'].map((tag) => menu.querySelector(tag));
    await type('berry');
    expect(shownIn(menu)).to.deep.equal(['Açaí berry', 'Ripe', 'Blueberry']);
    expect([rule.hidden, group.hidden]).to.deep.equal([true, true]);
    await press(...Array(5).fill('Backspace'));
    expect(shownIn(menu)).to.deep.equal(['Açaí berry', 'PÊCHE', 'Cherry', 'Ripe', 'Pêche plate', 'Blueberry']);
    expect([rule.hidden, group.hidden]).to.deep.equal([false, false]);
  });

  it("keeps a data group's heading while a query grows, and widens again when it is replaced", async () => {
    const { menu, filter } = await openFruit();
    await type('e');
    await type('b');
    expect(shownIn(menu)).to.deep.equal(['Blueberry']);
    await expectAccessible(menu.querySelector('menu-data menu-group'), { role: 'group', name: 'Soft' });
    filter.value = 'plate';
    expect(shownIn(menu)).to.deep.equal(['Pêche plate']);
  });

  it('shows an empty state, in which arrows and Enter do nothing', async () => {
    const { menu, filter } = await openFruit();
    await type('zz');
    await press('ArrowDown', 'ArrowUp', 'Enter');
    expect([statusOf(menu), menu.open, active() === filter]).to.deep.equal(['No results', true, true]);
    expect(isInSight(filter) && partOf(filter, 'empty').offsetHeight > 0).to.equal(true);
    await expectNoAxeViolations(menu);
  });

  it('takes its words from configure', async () => {
    configure({ strings: { noResults: 'Rien', results: (count) => `${count} trouvés` } });
    afterTest(() => configure({ strings: null }));
    const { menu } = await openFruit();
    await type('pec');
    expect(statusOf(menu)).to.equal('2 trouvés');
    await type('z');
    expect(statusOf(menu)).to.equal('Rien');
  });

  it('goes on typing after arrowing', async () => {
    const { filter } = await openFruit();
    await press('p', 'e', 'ArrowDown', 'ArrowDown');
    expect(activeLabel()).to.equal('Ripe');
    await press('c', 'h', 'e', 'ArrowDown', 'Space', 'x', 'ArrowUp', 'Backspace', 'ArrowUp');
    expect([filter.value, activeLabel()]).to.deep.equal(['peche ', 'Pêche plate']);
    await press('Backspace');
    expect([filter.value, active() === filter]).to.deep.equal(['peche', true]);
  });

  it('lets Space toggle a checkbox item', async () => {
    const { filter } = await openFruit();
    await press('r', 'i', 'ArrowDown', 'Space');
    expect([active().checked, filter.value]).to.deep.equal([true, 'ri']);
  });

  it('edits with Home, End, Left and Right, and keeps focus under the pointer', async () => {
    const { menu, filter } = await openFruit();
    await hover(itemsIn(menu)[0]);
    await press('e', 'Home', 'b', 'End', 'y', 'ArrowLeft', 'r', 'r');
    expect(filter.value).to.equal('berry');
  });

  it('chooses the first match on Enter, and is empty at the next opening', async () => {
    const { menu, filter } = await openFruit();
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await press('Enter', 'b', 'l', 'Enter');
    expect([values, menu.open]).to.deep.equal([['Blueberry'], false]);
    await openByKey(menu);
    expect([filter.value, focused().value, shownIn(menu).length]).to.deep.equal(['', '', 6]);
  });

  for (const key of ['Escape', 'Tab']) {
    it(`closes on ${key}`, async () => {
      const { menu } = await openFruit();
      menu.after(document.createElement('input'));
      await press('b', key);
      expect(menu.open).to.equal(false);
      expect(active()).to.equal(key === 'Tab' ? menu.nextElementSibling : menu);
    });
  }

  it('filters items that come later, and gives all back when it is removed', async () => {
    const { menu, filter } = await openFruit();
    filter.value = 'plate';
    menu.insertAdjacentHTML('beforeend', '<menu-item>Hot plate</menu-item><menu-item>Fig</menu-item>');
    await until(() => statusOf(menu) === '2 results');
    filter.remove();
    expect(shownIn(menu)).to.have.length(8);
  });

  it('goes by the nearest language, as typing does', async () => {
    const { menu } = await openData(['地図', 'カメラ', 'Irmak', 'İzmir'], { ...WITH_FILTER, attributes: 'lang="tr"' });
    const filter = menu.querySelector('menu-filter');
    filter.value = 'かめ';
    expect(shownIn(menu)).to.deep.equal(['カメラ']);
    filter.value = 'ir';
    expect(shownIn(menu)).to.deep.equal(['İzmir']);
    menu.lang = 'en';
    await until(() => shownIn(menu).length === 2);
    filter.remove();
    menu.lang = 'tr';
    itemsIn(menu)[0].focus();
    await type('i');
    expect(activeLabel()).to.equal('İzmir');
  });

  it("leaves an input method its keys, in Safari's order too", async () => {
    const { menu, filter } = await openFruit();
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await type('ch');
    for (const composing of [{ isComposing: true }, { keyCode: 229 }]) {
      for (const key of ['Enter', 'ArrowDown', 'Escape']) {
        const event = new KeyboardEvent('keydown', {
          key,
          ...composing,
          bubbles: true,
          composed: true,
          cancelable: true,
        });
        expect(focused().dispatchEvent(event), key).to.equal(true);
      }
    }
    expect([values, menu.open, active() === filter]).to.deep.equal([[], true, true]);
  });

  it('works in a sheet', async () => {
    const { menu } = await openFruit('sheet="always"');
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await type('cher');
    await expectNoAxeViolations(menu);
    await click(itemsIn(menu).find(isInSight));
    expect(values).to.deep.equal(['Cherry']);
  });

  it('covers all of 100,000 entries, and counts again when they are replaced', async () => {
    const { menu, data } = await openData(numbered(100_000), WITH_FILTER);
    await type('m 99');
    expect(statusOf(menu)).to.equal('1,111 results');
    await press('ArrowUp');
    expect([activeLabel(), ...announcedPlace()]).to.deep.equal(['Item 99999', '1111', '1111']);
    await press('Backspace');
    await frames(2);
    expect(isInSight(itemsIn(data)[0])).to.equal(true);
    expect(labelOf(itemsIn(data)[0])).to.equal('Item 9');
    data.items = [...data.items, 'Item 9 more'];
    await until(() => statusOf(menu) === '11,112 results');
  });

  it('never covers the focused item', async () => {
    const { menu } = await openData(numbered(1000), WITH_FILTER);
    await press('ArrowUp', 'PageUp', 'PageUp', 'ArrowUp');
    await frames(2);
    const filter = document.querySelector('menu-filter');
    expect(isInSight(filter)).to.equal(true);
    // No row may show above it.
    expect(filter.getBoundingClientRect().top - scrollerOf(menu).getBoundingClientRect().top).to.be.closeTo(1, 0.5);
    expect(active().getBoundingClientRect().top).to.be.at.least(filter.getBoundingClientRect().bottom - 1);
  });
});
