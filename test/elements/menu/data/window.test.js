import { expect, fixture } from '@open-wc/testing';
import '../../../../src/index.ts';
import {
  centerOf,
  click,
  expectAccessible,
  expectNoAxeViolations,
  frames,
  press,
  recordEvents,
  type,
  until,
  wheel,
} from '../../../support/index.js';
import {
  active,
  activeLabel,
  announcedPlace,
  dataMenu,
  isInSight,
  itemsIn,
  labelOf,
  numbered,
  openByKey,
  openData,
  scrollerOf,
} from '../probes.js';
import { mountFrame } from '../../../robustness/frames.js';

const MANY = numbered(100_000);
const numberOf = (item) => Number(/\d+/.exec(labelOf(item))[0]);

async function expectAt(number) {
  await frames(2);
  expect(numberOf(active())).to.equal(number);
  expect(isInSight(active()), `item ${number} is in sight`).to.equal(true);
}

/** Asserts that rows, and no spacer, fill the part in sight. */
function expectFilled(menu) {
  const { left, top, bottom } = scrollerOf(menu).getBoundingClientRect();
  for (let y = top + 12; y < bottom - 12; y += 16) {
    const hit = document.elementFromPoint(left + 30, y);
    expect(!!hit.closest('menu-item,menu-group[aria-hidden]'), `a row at ${y}`).to.equal(true);
  }
  expect(itemsIn(menu).length).to.be.below(200);
}

async function scrollTo(menu, top) {
  scrollerOf(menu).scrollTop = top;
  await frames(2);
}

/** A menu whose rows have heights that nothing in their entries foretells. */
async function openUneven(key) {
  const { menu, data } = await dataMenu(MANY);
  data.renderItem = (label) => {
    const content = Object.assign(document.createElement('div'), { textContent: label });
    content.style.height = `${[24, 70.5, 31, 24, 52][Number(label.slice(5)) % 5]}px`;
    return content;
  };
  await openByKey(menu, key);
  return menu;
}

describe('<menu-data> with 100,000 entries', () => {
  it('wraps, goes Home and End, and announces the true place', async () => {
    const { menu } = await openData(MANY);
    expect(announcedPlace()).to.deep.equal(['1', '100000']);
    for (const [key, number] of [
      ['ArrowUp', 99_999],
      ['ArrowDown', 0],
      ['End', 99_999],
      ['ArrowUp', 99_998],
      ['Home', 0],
    ]) {
      await press(key);
      await expectAt(number);
      expect(announcedPlace()).to.deep.equal([String(number + 1), '100000']);
      expectFilled(menu);
    }
    await expectNoAxeViolations(menu);
  });

  for (const attributes of ['', 'sheet="always"']) {
    it(`opens on the last by Up, through its transition (${attributes || 'popup'})`, async () => {
      const { menu } = await openData(MANY, { attributes, key: 'ArrowUp' });
      await expectAt(99_999);
      expectFilled(menu);
    });
  }

  it('keeps the row that focus has jumped from, so that a screen reader hears of the move first', async () => {
    await openData(MANY);
    const first = active();
    await press('End');
    await expectAt(99_999);
    expect(first.isConnected).to.equal(true);
  });

  it('starts at the top when it opens again', async () => {
    const { menu } = await openData(MANY, { key: 'ArrowUp' });
    await press('Escape');
    await openByKey(menu);
    await expectAt(0);
    expectFilled(menu);
  });

  it('pages by what is in sight, and arrows past the window', async () => {
    const { menu } = await openData(MANY);
    const page = Math.ceil(scrollerOf(menu).clientHeight / active().offsetHeight) - 1;
    await press('PageDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp');
    await expectAt(3 * page);
    await press(...Array(40).fill('ArrowDown'));
    await expectAt(3 * page + 40);
    expectFilled(menu);
  });

  it('finds any entry by typing', async () => {
    await openData([...MANY, 'Éclair 100000', 'eel 100001']);
    await type('item 87654');
    await expectAt(87_654);
    await press('Home', 'e');
    await expectAt(100_000);
    await press('e');
    await expectAt(100_001);
  });

  it('follows the wheel, keeps focus, and goes on from the focused item', async () => {
    const { menu } = await openData(MANY);
    const scroller = scrollerOf(menu);
    await wheel(scroller, { deltaY: 3000 });
    let last;
    await until(async () => {
      last = scroller.scrollTop;
      await frames(5);
      return last > 300 && last === scroller.scrollTop;
    });
    expectFilled(menu);
    await scrollTo(menu, 1_000_000);
    expectFilled(menu);
    const from = numberOf(active());
    await press('ArrowDown');
    await expectAt(from + 1);
  });

  it('chooses the row under the pointer, half way down', async () => {
    const { menu } = await openData(MANY);
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await scrollTo(menu, scrollerOf(menu).scrollHeight / 2);
    await click(centerOf(scrollerOf(menu)));
    expect(Number(values[0].slice(5))).to.be.within(50_000, 50_020);
  });

  it('counts written items and other data in the announced place', async () => {
    const after = '<menu-data></menu-data><menu-item-text label="Other"></menu-item-text>';
    const { menu } = await dataMenu(MANY, {
      before: '<menu-item>First</menu-item><menu-item hidden>No</menu-item>',
      after,
    });
    menu.querySelectorAll('menu-data')[1].items = ['Short'];
    await openByKey(menu);
    expect(announcedPlace()).to.deep.equal(['1', '100003']);
    await press('End');
    expect(active().getAttribute('aria-posinset')).to.equal('100003');
    await press('ArrowUp');
    expect(announcedPlace()).to.deep.equal(['100002', '100003']);
    await expectNoAxeViolations(menu);
  });

  it('leaves the counting to the browser for a short list', async () => {
    const { data } = await openData(MANY);
    data.items = MANY.slice(0, 5);
    expect(announcedPlace()).to.deep.equal([null, null]);
  });

  it('names the group of a row whose heading is far away, and keeps focus among groups of one name', async () => {
    const group = (label, from) => ({ type: 'group', label, items: MANY.slice(from, from + 25_000) });
    const { menu } = await openData([group('Same', 0), 'separator', group('Same', 25_000), group('Other', 50_000)]);
    await type('item 40000');
    await expectAt(40_000);
    expect(announcedPlace()).to.deep.equal(['40001', '75000']);
    const item = active();
    await expectAccessible(item.parentElement, { role: 'group', name: 'Same' });
    for (const top of [0, 2_000_000]) {
      await scrollTo(menu, top);
      expectFilled(menu);
      expect(active()).to.equal(item);
    }
    await expectNoAxeViolations(menu);
  });

  it('keeps the focused row in sight among rows of mixed heights', async () => {
    const menu = await openUneven('ArrowUp');
    await expectAt(99_999);
    expectFilled(menu);
    await type('item 55555');
    await expectAt(55_555);
    expectFilled(menu);
    await press(...Array(25).fill('ArrowUp'));
    await expectAt(55_530);
    expectFilled(menu);
  });

  it('scrolls up through rows of mixed heights without a jump', async () => {
    const menu = await openUneven();
    const scroller = scrollerOf(menu);
    await scrollTo(menu, 500_000);
    for (let step = 0; step < 8; step++) {
      const row = itemsIn(menu).find(isInSight);
      const { top } = row.getBoundingClientRect();
      await scrollTo(menu, scroller.scrollTop - 250);
      expect(row.getBoundingClientRect().top - top).to.be.closeTo(250, 2);
      expectFilled(menu);
    }
  });

  it('holds the focused row still when entries come before it', async () => {
    const { menu, data } = await openData(MANY);
    await type('item 5000');
    await expectAt(5000);
    const item = active();
    const { top } = item.getBoundingClientRect();
    data.items = [...numbered(300, (label) => `New ${label}`), ...MANY];
    await frames(2);
    expect(active()).to.equal(item);
    expect(item.getBoundingClientRect().top).to.be.closeTo(top, 2);
    expect(announcedPlace()).to.deep.equal(['5301', '100300']);
    expectFilled(menu);
  });

  it('moves to the last of a much shorter list', async () => {
    const { menu, data } = await openData(MANY, { key: 'ArrowUp' });
    data.items = MANY.slice(0, 500);
    await expectAt(499);
    expectFilled(menu);
  });

  it('opens a long submenu from a far row', async () => {
    await openData([...MANY, { label: 'More', items: numbered(5000) }]);
    await press('End', 'ArrowRight', 'End');
    await until(() => active().parentElement.parentElement.stage === 'entered');
    await expectAt(4999);
    await press('ArrowLeft');
    expect([activeLabel(), ...announcedPlace()]).to.deep.equal(['More', '100001', '100001']);
  });
});

describe('a long <menu-data> in a vertical bar', () => {
  it('has all of its rows, as the bar does not scroll them', async () => {
    const bar = await fixture('<menu-bar vertical label="Rooms"><menu-data></menu-data></menu-bar>');
    bar.firstChild.items = numbered(170);
    await frames();
    expect(itemsIn(bar)).to.have.length(170);
  });
});

describe('a windowed <menu-data> in other coordinates', () => {
  /** The row at the middle of the part in sight, once rows fill that from edge to edge. */
  function middleRow(menu) {
    const { top, bottom } = scrollerOf(menu).getBoundingClientRect();
    const boxes = itemsIn(menu).map((item) => [item, item.getBoundingClientRect()]);
    const at = (share) =>
      boxes.find(([, box]) => Math.abs(box.top + box.height / 2 - (top + (bottom - top) * share)) <= box.height)?.[0];
    return at(0.02) && at(0.98) && at(0.5);
  }

  async function expectToFollowScrolling(menu) {
    const scroller = scrollerOf(menu);
    await until(() => middleRow(menu));
    scroller.scrollTop = scroller.scrollHeight * 0.6;
    await until(() => middleRow(menu) && Math.abs(numberOf(middleRow(menu)) - 60_000) < 100);
    const before = numberOf(middleRow(menu));
    scroller.scrollTop += itemsIn(menu)[0].offsetHeight * 50;
    await until(() => middleRow(menu) && Math.abs(numberOf(middleRow(menu)) - before - 50) <= 2);
    expect(itemsIn(menu).length).to.be.below(200);
  }

  for (const zoom of [0.5, 1.5]) {
    it(`follows scrolling under a zoom of ${zoom}`, async () => {
      const { menu } = await dataMenu(MANY);
      menu.parentElement.style.zoom = zoom;
      await openByKey(menu);
      await expectToFollowScrolling(menu);
    });
  }

  it('follows scrolling in a scaled box', async () => {
    const { menu } = await dataMenu(MANY, { attributes: 'inline transition="none"' });
    menu.parentElement.style.cssText = 'scale: 1.25; transform-origin: 0 0';
    menu.insertAdjacentHTML('afterend', '<style>::part(surface) { max-height: 300px; overflow: auto }</style>');
    await openByKey(menu);
    await expectToFollowScrolling(menu);
  });

  it('follows scrolling in another document, which is taller than its own', async () => {
    const { menu } = await dataMenu(MANY);
    const frame = await mountFrame({ style: 'position: absolute; top: 0; width: 400px; height: 2000px' });
    frame.contentDocument.body.append(menu);
    menu.show();
    await until(() => menu.stage === 'entered');
    await expectToFollowScrolling(menu);
    expect(middleRow(menu).getAttribute('role')).to.equal('menuitem');
  });
});
