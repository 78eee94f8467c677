import { expect, fixture } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  canRightClick,
  captureConsole,
  centerOf,
  click,
  engine,
  expectAccessible,
  expectNoAxeViolations,
  frames,
  hasTouch,
  longPress,
  mouseDown,
  mouseUp,
  press,
  recordEvents,
  tap,
  touchDrag,
  touchEnd,
  touchStart,
  until,
} from '../../support/index.js';
import { pass } from '../popup/helpers.js';
import { active, activeLabel, isSheet, partOf, surfaceOf } from './probes.js';

/** Longer than a long press takes. */
const LONG_PRESS_MS = 700;
const ITEMS = '<menu-item>Open</menu-item><menu-item>Delete</menu-item>';

async function files(attributes = 'for="files" selector=".file"', items = ITEMS) {
  const page = await fixture(`
    <div>
      <div id="files" style="margin: 40px; padding: 40px; height: 300px">
        <button class="file"><b>a.txt</b></button> <button class="file">b.txt</button> <button>Other</button>
      </div>
      <context-menu menu-label="File" transition="none" ${attributes}>${items}</context-menu>
    </div>`);
  const [a, b, other] = page.querySelectorAll('#files button');
  return { page, area: page.firstElementChild, menu: page.lastElementChild, a, b, other };
}

/** Sends the event of a right-click, and gives whether the browser would show its own menu. */
function askForMenu(target, init) {
  const { x, y } = centerOf(target);
  const options = { bubbles: true, composed: true, cancelable: true, clientX: x, clientY: y, button: 2, ...init };
  return target.dispatchEvent(new MouseEvent('contextmenu', options));
}

/** WebKit's driver has no right button. */
const rightClick = (target) => (canRightClick ? click(target, { button: 'right' }) : askForMenu(target));

function expectCornerAt(menu, { x, y }, side = 'left') {
  const box = surfaceOf(menu).getBoundingClientRect();
  expect(box[side]).to.be.closeTo(x, 1.5);
  expect(box.top).to.be.closeTo(y, 1.5);
}

describe('<context-menu>', () => {
  it('opens at the pointer, with the match as its source', async () => {
    const { page, menu, a } = await files();
    const sources = recordEvents(menu, 'before-open open choose close', ({ source }) => source === a);
    await rightClick(a.firstElementChild);
    expectCornerAt(menu, centerOf(a.firstElementChild));
    await until(() => menu.stage === 'entered');
    await frames(2);
    await expectAccessible(partOf(menu, 'list'), { role: 'menu', name: 'File' });
    await expectNoAxeViolations(page);
    await press('ArrowDown', 'Enter');
    expect(sources).to.deep.equal([true, true, true, true]);
  });

  it('opens to the left in right-to-left', async () => {
    const { page, menu, b } = await files();
    page.dir = 'rtl';
    await rightClick(b);
    expectCornerAt(menu, centerOf(b), 'right');
  });

  it("leaves the browser's menu outside the selector, with Shift, and to a page that cancels the event", async () => {
    const { menu, a, other } = await files();
    expect([askForMenu(other), askForMenu(a, { shiftKey: true })]).to.deep.equal([true, true]);
    a.addEventListener('contextmenu', (event) => event.preventDefault());
    askForMenu(a);
    expect(menu.open).to.equal(false);
  });

  it("leaves the browser's menu to a real right-click with Shift", async function () {
    // Firefox then shows its own menu whatever the page does, and its driver cannot close that.
    if (engine !== 'chromium') this.skip();
    const { menu, a } = await files();
    const cancelled = recordEvents(window, 'contextmenu', (event) => {
      const { defaultPrevented } = event;
      event.preventDefault();
      return defaultPrevented;
    });
    await click(a, { button: 'right', modifiers: ['Shift'] });
    expect([cancelled, menu.open]).to.deep.equal([[false], false]);
  });

  it('moves to another match, and closes on a click on its own source', async () => {
    const { menu, a, b } = await files();
    const opened = recordEvents(menu, 'open', ({ source }) => source.textContent);
    await rightClick(b);
    await rightClick(a);
    expectCornerAt(menu, centerOf(a));
    expect([opened, activeLabel()]).to.deep.equal([['b.txt', 'a.txt'], 'Open']);
    await click({ x: centerOf(a).x - 8, y: centerOf(a).y - 4 });
    expect(menu.open).to.equal(false);
  });

  it('chooses nothing when the right button is let go over an item', async function () {
    if (!canRightClick) this.skip();
    const { menu, a } = await files();
    const chosen = recordEvents(menu, 'choose');
    await mouseDown(a, { button: 'right' });
    await until(() => menu.open);
    await mouseUp(menu.lastElementChild, { button: 'right' });
    expect([chosen.length, menu.open]).to.deep.equal([0, true]);
  });

  for (const key of ['Shift+F10', 'ContextMenu']) {
    it(`opens below the focused element on ${key}, and gives focus back`, async function () {
      if (key === 'ContextMenu' && engine !== 'chromium') this.skip();
      const { menu, b } = await files();
      const opened = recordEvents(menu, 'open');
      b.focus();
      await press(key);
      const { left, bottom } = b.getBoundingClientRect();
      expectCornerAt(menu, { x: left, y: bottom });
      expect([opened.length, activeLabel()]).to.deep.equal([1, 'Open']);
      await press('Escape');
      expect(active()).to.equal(b);
    });
  }

  it('goes on from the focused element on Tab', async () => {
    const { menu, a, b } = await files();
    a.focus();
    await press('Shift+F10', 'Tab');
    expect([menu.open, active() === b]).to.deep.equal([false, true]);
  });

  it('opens within a tall focused area, also for a request with no point', async () => {
    const { menu, area } = await files('for="files"');
    area.tabIndex = 0;
    askForMenu(area, { clientX: 0, clientY: 0 });
    expectCornerAt(menu, area.getBoundingClientRect());
  });

  it('serves its parent without for, and does not reopen from within itself', async () => {
    const { menu, other } = await files('', `<menu-filter></menu-filter>${ITEMS}`);
    await rightClick(other);
    askForMenu(menu.lastElementChild);
    askForMenu(menu.firstElementChild);
    expectCornerAt(menu, centerOf(other));
  });

  it('gives way to the menu of an inner area', async () => {
    const { area, menu, a } = await files('');
    area.insertAdjacentHTML('beforeend', `<context-menu selector=".file">${ITEMS}</context-menu>`);
    await rightClick(a);
    expect([area.lastElementChild.open, menu.open]).to.deep.equal([true, false]);
  });

  it('follows a replaced area, and lets go of it when removed', async () => {
    const { menu, area } = await files();
    const copy = area.cloneNode(true);
    area.replaceWith(copy);
    await frames();
    await rightClick(copy.firstElementChild);
    expect(menu.open).to.equal(true);
    menu.remove();
    expect(askForMenu(copy.firstElementChild)).to.equal(true);
  });

  it('warns of an id that matches nothing when it is needed', async () => {
    const { warnings } = captureConsole();
    const { menu } = await files('for="nowhere"');
    menu.show();
    expect(warnings.join()).to.contain('for="nowhere" matches nothing');
  });

  it('works in a shadow root', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<button>a</button><context-menu selector="button" transition="none">${ITEMS}</context-menu>`;
    const [button, menu] = root.children;
    button.focus();
    await press('Shift+F10', 'ArrowDown');
    expect(root.activeElement).to.equal(menu.lastElementChild);
    await press('Enter');
    expect(root.activeElement).to.equal(button);
  });

  describe('by touch', () => {
    before(function () {
      if (!hasTouch) this.skip();
    });

    it('opens once on a long press, whose end is no tap', async () => {
      const { menu, a } = await files();
      const events = recordEvents(menu, 'open close choose', ({ type }) => type);
      const clicks = recordEvents(a, 'click');
      await longPress(a);
      expect([events, clicks]).to.deep.equal([['open'], []]);
      await tap(menu.lastElementChild);
      await until(() => !menu.open);
      expect(events).to.deep.equal(['open', 'choose', 'close']);
    });

    it('opens where the browser sends no contextmenu, as a sheet too', async () => {
      const { page, menu, a } = await files('for="files" sheet="always"');
      page.addEventListener('contextmenu', (event) => event.stopPropagation(), true);
      await longPress(a, { until: () => menu.open });
      await frames(3);
      expect(isSheet(menu)).to.equal(true);
    });

    it('opens once where the browser sends contextmenu first', async () => {
      const { menu, a } = await files();
      const events = recordEvents(menu, 'open close', ({ type }) => type);
      await touchStart(a);
      askForMenu(a);
      // Closed, it would show a second opening while the finger is held for a long press.
      menu.close();
      await pass(LONG_PRESS_MS);
      await touchEnd();
      expect(events).to.deep.equal(['open', 'close']);
    });

    it("opens once where the browser sends contextmenu last, and keeps the browser's menu away", async () => {
      const { menu, a } = await files();
      const events = recordEvents(menu, 'open close', ({ type }) => type);
      await touchStart(a);
      await until(() => menu.open);
      expect(askForMenu(a)).to.equal(false);
      await touchEnd();
      expect([events, menu.open]).to.deep.equal([['open'], true]);
    });

    it('opens on neither a tap nor a drag', async () => {
      const { menu, a, b } = await files();
      const sources = recordEvents(menu, 'open', ({ source }) => source.textContent);
      await tap(a);
      await touchDrag(a, { x: 100, y: 300 });
      await longPress(b, { until: () => menu.open });
      expect(sources).to.deep.equal(['b.txt']);
    });
  });
});
