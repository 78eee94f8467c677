import { expect, fixture } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, expectAccessible, frames, nextEvent, press, setViewport, type, until } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import {
  active,
  activeLabel,
  isInSight,
  isSheet,
  itemsIn,
  numbered,
  openByKey,
  scrollerOf,
  surfaceOf,
} from './probes.js';

const COUNT = 400;
const WIDEST = 'The widest label of them all, which is far down';

const items = (tag = 'menu-item') =>
  numbered(COUNT, (label, index) => `<${tag}>${index === 300 ? WIDEST : label}</${tag}>`).join('');
const menuMarkup = (content, attributes = '') => `<menu-button label="Long" ${attributes}>${content}</menu-button>`;

async function mount(content, { attributes, css = '' } = {}) {
  const root = await fixture(`<div><style>${css}</style>${menuMarkup(content, attributes)}</div>`);
  return root.lastElementChild;
}

async function open(content, options) {
  const menu = await mount(content, options);
  await openByKey(menu);
  return menu;
}

const undrawn = (menu) => itemsIn(menu).filter((item) => !item.shadowRoot);
const drawAll = (menu) => Promise.all(itemsIn(menu).map((item) => item.updateComplete));

function expectAllInSightDrawn(menu) {
  const { top, bottom } = scrollerOf(menu).getBoundingClientRect();
  const inSight = itemsIn(menu).filter((item) => {
    const box = item.getBoundingClientRect();
    return box.height && box.bottom > top && box.top < bottom;
  });
  expect(inSight.length, 'items in sight').to.be.above(3);
  expect(inSight.filter((item) => !item.shadowRoot).map((item) => item.textContent)).to.deep.equal([]);
}

describe('the items far down a long menu', () => {
  it('have no shadow root until they come near, wherever the list is scrolled to', async () => {
    const menu = await open(items());
    expect(undrawn(menu).length).to.be.above(280);
    const scroller = scrollerOf(menu);
    for (const share of [0.9, 0.5, 0.52, 0.48]) {
      scroller.scrollTop = scroller.scrollHeight * share;
      await frames(2);
      expectAllInSightDrawn(menu);
    }
    expect(undrawn(menu).length).to.be.above(50);
  });

  it('are named items to a screen reader, with their states', async () => {
    const menu = await open(`${items()}<menu-item-checkbox checked disabled>Last</menu-item-checkbox>`.repeat(2));
    const [plain, checkbox] = itemsIn(menu).slice(-2);
    expect(undrawn(menu)).to.include.members([plain, checkbox]);
    await expectAccessible(plain, { role: 'menuitem', name: 'Item 399' });
    await expectAccessible(checkbox, { role: 'menuitemcheckbox', name: 'Last', checked: 'true', disabled: true });
  });

  it('are reached by End, by typing and by a script, and can be chosen', async () => {
    const menu = await open(items());
    const expectOn = async (label) => {
      await frames(2);
      expect([activeLabel(), isInSight(active())]).to.deep.equal([label, true]);
      expectAllInSightDrawn(menu);
    };
    await press('End');
    await expectOn('Item 399');
    await type('the');
    await expectOn(WIDEST);
    itemsIn(menu)[180].focus();
    await press('ArrowDown');
    await expectOn('Item 181');
    const chosen = nextEvent(menu, 'choose');
    await click(active().previousElementSibling);
    expect((await chosen).value).to.equal('Item 180');
  });

  it('are drawn when the menu opens on one, when a filter leaves them, and when the screen grows', async () => {
    await setViewport({ height: 200 });
    const content = `<menu-filter></menu-filter>${items('menu-item-radio')}`;
    const menu = await mount(content, { attributes: 'initial-focus="checked"' });
    itemsIn(menu)[200].checked = true;
    await openByKey(menu);
    expect(activeLabel()).to.equal('Item 200');
    expectAllInSightDrawn(menu);
    await setViewport({ height: 750 });
    await until(() => scrollerOf(menu).clientHeight > 600);
    await frames(3);
    expectAllInSightDrawn(menu);
    menu.querySelector('menu-filter').value = 'item 35';
    await frames(2);
    expectAllInSightDrawn(menu);
  });

  const LOOKS = {
    'as they are': { sleeps: true },
    'beside an icon': { content: `<menu-item><b slot="icon">i</b>First</menu-item>${items()}`, sleeps: true },
    'with check marks': { content: items('menu-item-checkbox'), sleeps: true },
    'as switches': { content: items('menu-item-switch') },
    'in a group': { content: `<menu-group label="All">${items()}</menu-group>`, sleeps: true },
    'in a wrapper': { content: `<div>${items()}</div>` },
    'right to left': { attributes: 'dir="rtl"', content: items('menu-item-radio'), sleeps: true },
    'under a reset': { css: 'menu-button * { padding: 0; margin: 0; border: 0 solid }', sleeps: true },
    'with a theme': { css: 'menu-button { --roving-item-padding: 11px 30px; font-size: 21px }', sleeps: true },
    'where they wrap': { css: 'menu-button::part(surface) { width: 12em }', sleeps: true },
    'with taller rows': { css: 'menu-item::part(row) { min-height: 45px }' },
    'with more room at the end': { css: 'menu-item::part(row) { padding-right: 60px }' },
    'with bold labels': { css: 'menu-item::part(label) { font-weight: bold }' },
    'with padded hosts': { css: 'menu-item { padding: 3px }' },
  };
  for (const [name, { content = items(), sleeps = false, ...options }] of Object.entries(LOOKS)) {
    it(`take the room that they will need, ${name}`, async () => {
      const menu = await open(content, options);
      const size = () => [Math.round(surfaceOf(menu).getBoundingClientRect().width), scrollerOf(menu).scrollHeight];
      expect(undrawn(menu).length > 0, 'some sleep').to.equal(sleeps);
      const before = size();
      await drawAll(menu);
      await frames(2);
      expect(undrawn(menu)).to.deep.equal([]);
      expect(size()).to.deep.equal(before);
    });
  }

  it('sleep on through later openings, until the page restyles their rows', async () => {
    const menu = await open(items());
    const reopen = async () => {
      await press('Escape');
      await until(() => menu.stage === 'exited');
      await openByKey(menu);
      return undrawn(menu).length;
    };
    const asleep = undrawn(menu).length;
    expect([asleep > 0, await reopen()]).to.deep.equal([true, asleep]);
    menu.previousElementSibling.textContent = 'menu-item::part(row) { min-height: 45px }';
    expect(await reopen()).to.equal(0);
  });

  it('are drawn at once when they get an icon or become links', async () => {
    const menu = await open(items());
    const [withIcon, link] = itemsIn(menu).slice(-2);
    withIcon.insertAdjacentHTML('afterbegin', '<b slot="icon">i</b>');
    await until(() => withIcon.firstElementChild.assignedSlot);
    link.href = '#far';
    await press('End');
    expect(link.shadowRoot.activeElement.matches('a[href="#far"]')).to.equal(true);
    expect(link.hasAttribute('tabindex')).to.equal(false);
  });

  it('are drawn as a sheet scrolls', async () => {
    const menu = await mount(items(), { attributes: 'sheet="always"' });
    await openByKey(menu);
    await until(() => isSheet(menu));
    await press('End');
    await frames(2);
    expectAllInSightDrawn(menu);
    expect(undrawn(menu).length).to.be.above(100);
  });

  it('leave nothing in a copy', async () => {
    const menu = await mount(items());
    const fresh = menu.outerHTML;
    await openByKey(menu);
    const copy = menu.cloneNode(true);
    menu.replaceWith(copy);
    await frames();
    expect(copy.outerHTML).to.equal(fresh);
  });

  for (const [name, morph] of Object.entries(MORPHERS)) {
    it(`keep their roles and their room through a morph by ${name}`, async () => {
      const root = await fixture(`<div>${menuMarkup(items())}</div>`);
      const menu = root.firstElementChild;
      const roles = () => [...new Set(itemsIn(menu).map((item) => item.getAttribute('role')))];
      morph(root, menuMarkup(items()));
      expect(roles()).to.deep.equal(['menuitem']);
      await openByKey(menu);
      const { scrollHeight } = scrollerOf(menu);
      morph(root, menuMarkup(items()));
      await frames(2);
      expect([roles(), scrollerOf(menu).scrollHeight]).to.deep.equal([['menuitem'], scrollHeight]);
      await press('End');
      expect(activeLabel()).to.equal('Item 399');
    });
  }
});
