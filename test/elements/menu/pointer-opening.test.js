import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  canRightClick,
  centerOf,
  click,
  frames,
  hasTouch,
  hover,
  mouseDown,
  mouseUp,
  moveMouse,
  tap,
  touchDrag,
  until,
} from '../../support/index.js';
import { activeLabel } from './probes.js';
import { closedMenu, items, menuButton, NESTED, page } from './sample.js';

const FAR = { x: 800, y: 500 };

const offset = (element, dx, dy) => ({ x: centerOf(element).x + dx, y: centerOf(element).y + dy });

/** Presses a button and drags a little way, without leaving it. */
async function dragFrom(button) {
  await mouseDown(button);
  await moveMouse(offset(button, 0, 12), { steps: 2 });
}

describe('press, drag and release', () => {
  const MENUS = {
    'its own menu': menuButton('Menu', NESTED),
    'a shared menu': `${menuButton('Menu', '', 'menu="shared"')}<popup-menu id="shared" transition="none">${NESTED}</popup-menu>`,
    'a bar’s menu': `<menu-bar label="Main">${menuButton('Menu', NESTED)}</menu-bar>`,
  };
  for (const [kind, markup] of Object.entries(MENUS)) {
    it(`chooses from ${kind}, through a submenu`, async () => {
      const { menu, find, chosen, opened } = await page(markup);
      await mouseDown(menu);
      expect(menu.open).to.equal(false);
      await moveMouse(offset(menu, 0, 12), { steps: 2 });
      await hover(find('Share'));
      await until(() => find('Share').open);
      await mouseUp(find('Mail'));
      await frames();
      expect([chosen, opened(), activeLabel(), String(getSelection())]).to.deep.equal([['Mail'], [], 'Menu', '']);
    });
  }

  it('goes along a bar', async () => {
    const { find, chosen } = await page(
      `<menu-bar label="Main">${menuButton('File', items('New'))}${menuButton('Edit', items('Undo'))}</menu-bar>`,
    );
    await dragFrom(find('File'));
    await hover(find('Edit'));
    await mouseUp(find('Undo'));
    expect(chosen).to.deep.equal(['Undo']);
  });

  it('stays open after a release on the button, a submenu’s item or a disabled item', async () => {
    const { menu, find, chosen, opened } = await closedMenu(`${NESTED}<menu-item disabled>Off</menu-item>`);
    for (const [label, open] of [
      ['Menu', ['Menu']],
      ['Share', ['Menu', 'Share']],
      ['Off', ['Menu']],
    ]) {
      await dragFrom(menu);
      await mouseUp(find(label));
      await frames();
      expect([opened(), chosen]).to.deep.equal([open, []]);
      await click(menu);
      expect(opened()).to.deep.equal([]);
    }
  });

  it('closes after a release outside', async () => {
    const { menu, chosen } = await closedMenu(NESTED);
    await dragFrom(menu);
    await mouseUp(FAR);
    await until(() => !menu.open);
    expect(chosen).to.deep.equal([]);
  });

  it('chooses nothing when a click slips onto the first item', async () => {
    const { menu, chosen } = await closedMenu(NESTED);
    const { left, bottom } = menu.getBoundingClientRect();
    await mouseDown({ x: left + 20, y: bottom - 2 });
    await moveMouse({ x: left + 20, y: bottom + 10 }, { steps: 3 });
    await mouseUp();
    await frames();
    expect([menu.open, chosen]).to.deep.equal([true, []]);
  });

  it('works in a closed shadow root', async () => {
    const { root, chosen } = await page('<div></div>');
    const shadow = root.querySelector('div').attachShadow({ mode: 'closed' });
    shadow.innerHTML = menuButton('Menu', items('Cut', 'Copy'));
    await frames();
    await dragFrom(shadow.firstChild);
    await mouseUp(shadow.firstChild.lastChild);
    expect(chosen).to.deep.equal(['Copy']);
  });

  it('leaves a drag to a page that cancels the press', async () => {
    const { root, menu } = await closedMenu(NESTED);
    root.addEventListener('pointerdown', (event) => event.preventDefault());
    await dragFrom(menu);
    expect(menu.open).to.equal(false);
  });

  it('chooses from a context menu after a hold, and not after a click', async function () {
    if (!canRightClick) this.skip();
    const { root, find, chosen } = await page(
      `<p>Area<context-menu menu-label="Edit" transition="none">${items('Cut', 'Copy')}</context-menu></p>`,
    );
    const [area, right] = [centerOf(root.querySelector('p')), { button: 'right' }];
    await click(area, right);
    await hover(find('Copy'));
    expect(chosen).to.deep.equal([]);
    await mouseDown({ x: area.x - 100, y: area.y }, right);
    const pressedAt = performance.now();
    await until(() => performance.now() > pressedAt + 300);
    await mouseUp(find('Copy'), right);
    expect(chosen).to.deep.equal(['Copy']);
  });

  it('is not for touch', async function () {
    if (!hasTouch) this.skip();
    const { menu } = await closedMenu(NESTED);
    await touchDrag(menu, offset(menu, 0, 60));
    expect(menu.open).to.equal(false);
  });
});

describe('<menu-button open-on-hover>', () => {
  const MENUS = {
    'its own menu': menuButton('Menu', NESTED, 'open-on-hover'),
    'a shared menu': `${menuButton('Menu', '', 'open-on-hover menu="shared"')}<popup-menu id="shared" transition="none">${NESTED}</popup-menu>`,
  };
  for (const [kind, markup] of Object.entries(MENUS)) {
    it(`opens ${kind} without taking focus, and closes it once the pointer has left both`, async () => {
      const { menu, find } = await page(markup);
      find('After').focus();
      await hover(menu);
      await until(() => menu.open);
      expect(activeLabel()).to.equal('After');
      await hover(find('Share'));
      await until(() => find('Share').open);
      await hover(find('Mail'));
      await frames(25);
      expect(menu.open).to.equal(true);
      await hover(FAR);
      await until(() => !menu.open);
    });
  }

  it('moves focus in on a click, and closes on the next', async () => {
    const { menu } = await closedMenu(NESTED);
    menu.openOnHover = true;
    await hover(menu);
    await until(() => menu.open);
    await click(menu);
    expect([menu.open, activeLabel()]).to.deep.equal([true, 'Cut']);
    await click(menu);
    await frames(12);
    expect(menu.open).to.equal(false);
  });

  for (const attribute of ['disabled', 'sheet="always"']) {
    it(`opens nothing with ${attribute}`, async () => {
      const { menu } = await closedMenu(NESTED, `open-on-hover ${attribute}`);
      await hover(menu);
      await frames(12);
      expect(menu.open).to.equal(false);
    });
  }

  it('opens and closes by taps', async function () {
    if (!hasTouch) this.skip();
    const { menu } = await closedMenu(NESTED, 'open-on-hover');
    for (const open of [true, false]) {
      await tap(menu);
      await until(() => menu.open === open);
    }
  });
});
