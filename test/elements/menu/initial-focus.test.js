import { expect, fixture } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, focused, frames, press, until } from '../../support/index.js';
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
} from './probes.js';

const CHECKED = 'transition="none" initial-focus="checked"';
const radios = (count, checked) =>
  numbered(
    count,
    (label, index) =>
      `<menu-item-radio value="${index}" ${index === checked ? 'checked' : ''}>${label}</menu-item-radio>`,
  ).join('');
const menuOf = (content, attributes = CHECKED) =>
  fixture(`<menu-button label="Pick" ${attributes}>${content}</menu-button>`);

/** Asserts that an item has focus, and shows with the one after it. */
async function expectOn(label) {
  await frames(2);
  expect([activeLabel(), isInSight(active()), isInSight(active().nextElementSibling)]).to.deep.equal([
    label,
    true,
    true,
  ]);
}

describe('the item that a menu opens on', () => {
  it('is the first checked one with initial-focus="checked", by key and by pointer', async () => {
    const menu = await menuOf(`<menu-item-checkbox checked hidden>Hidden</menu-item-checkbox>${radios(60, 40)}`);
    await openByKey(menu);
    await expectOn('Item 40');
    await press('ArrowDown', 'Enter');
    await until(() => menu.stage === 'exited');
    await click(menu);
    await expectOn('Item 41');
    // The menu now covers the resting pointer, of which WebKit tells a little later.
    await frames(30);
    await expectOn('Item 41');
  });

  it('is the usual one without it, or with nothing checked', async () => {
    const menu = await menuOf(radios(3, 1), 'transition="none"');
    menu.show();
    expect(activeLabel()).to.equal('Item 0');
    menu.close();
    menu.initialFocus = 'checked';
    itemsIn(menu)[1].checked = false;
    await openByKey(menu, 'ArrowUp');
    expect(activeLabel()).to.equal('Item 2');
  });

  it("is a submenu's own, when that is entered", async () => {
    const menu = await menuOf(
      `<menu-button label="Size" ${CHECKED}>${radios(3, 1)}</menu-button>`,
      'transition="none"',
    );
    await openByKey(menu);
    menu.firstChild.show({ focus: false });
    expect(activeLabel()).to.equal('Size');
    await press('ArrowRight');
    await expectOn('Item 1');
  });

  it('is that of show({ value }), for that opening, in a shared menu and in one that is open', async () => {
    const page = await fixture(
      `<div><menu-button label="Pick" menu="shared"></menu-button><popup-menu id="shared" ${CHECKED}>${radios(60, 1)}</popup-menu></div>`,
    );
    const [button, menu] = page.children;
    button.show({ value: 50 });
    await expectOn('Item 50');
    button.show({ value: '3' });
    await expectOn('Item 3');
    menu.close();
    button.show({ value: 'gone' });
    await expectOn('Item 1');
  });

  for (const attributes of ['initial-focus="checked"', `${CHECKED} sheet="always" dir="rtl"`]) {
    it(`is found among 100,000 entries, with ${attributes}`, async () => {
      const { menu, data } = await dataMenu(
        numbered(100_000, (label, value) => ({ label, value, type: 'radio' })),
        { attributes, before: '<menu-filter></menu-filter>' },
      );
      data.checkedValues = [70_000];
      await openByKey(menu);
      await expectOn('Item 70000');
      expect(announcedPlace()).to.deep.equal(['70001', '100000']);
      menu.show({ value: '90000' });
      await expectOn('Item 90000');
      menu.close();
      await until(() => menu.stage === 'exited');
      menu.show({ value: 20_000, focus: false });
      await until(() => itemsIn(data).some((item) => labelOf(item) === 'Item 20000' && isInSight(item)));
    });
  }

  it('is found once it has loaded, and only scrolled to while a field has focus', async () => {
    const { menu, data } = await dataMenu([], { attributes: CHECKED });
    const entries = numbered(500, (label, index) => ({ label, type: 'radio', checked: index === 300 }));
    data.load = async () => entries;
    menu.show({ value: 'Item 200' });
    await expectOn('Item 200');
    menu.close();
    await until(() => menu.stage === 'exited');
    data.items = [];
    menu.prepend(document.createElement('menu-filter'));
    menu.show();
    await until(() => itemsIn(data).some((item) => item.checked && isInSight(item)));
    expect(focused().localName).to.equal('input');
  });
});
