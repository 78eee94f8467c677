import { expect, fixture } from '@open-wc/testing';
import { configure } from '../../../../src/index.ts';
import {
  afterTest,
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  hasTouch,
  hover,
  mouseDown,
  mouseUp,
  press,
  recordEvents,
  setViewport,
  tap,
  until,
  wheel,
} from '../../../support/index.js';
import { addRules } from '../../../support/stages.js';
import {
  active,
  activeLabel,
  isInSight,
  isSheet,
  numbered,
  openByKey,
  openData,
  partOf,
  scrollerOf,
  surfaceOf,
} from '../probes.js';

const BACKDROP = { x: 200, y: 20 };
const PHONE = { width: 480 };
const DESKTOP = { width: 1000 };

async function sheetPage(attributes = 'sheet="always" transition="none"', extra = '') {
  const page = await fixture(`
    <div style="height: 3000px">
      <menu-button label="Edit" ${attributes}>
        <menu-item>Cut</menu-item>
        <menu-item-checkbox>Bold</menu-item-checkbox>
        <menu-button label="More" transition="none"><menu-item>One</menu-item><menu-item>Two</menu-item></menu-button>
        ${extra}
      </menu-button>
      <input aria-label="Name">
      <dialog aria-label="Confirm"><button>Yes</button></dialog>
    </div>`);
  const [menu, field, dialog] = page.children;
  const [cut, bold, more] = menu.children;
  return { page, menu, field, dialog, cut, bold, more };
}

async function openSheet(...options) {
  const parts = await sheetPage(...options);
  await openByKey(parts.menu);
  return parts;
}

function useSettings(settings) {
  configure(settings);
  afterTest(() => configure(Object.fromEntries(Object.keys(settings).map((name) => [name, null]))));
}

const isLocked = () =>
  [document.documentElement, document.body].some((box) => getComputedStyle(box).overflowY === 'hidden');

/** The room between a sheet and the top, right, bottom and left of the screen. */
function gapsAround(menu) {
  const { top, right, bottom, left } = surfaceOf(menu).getBoundingClientRect();
  return [top, innerWidth - right, innerHeight - bottom, left].map((gap) => Math.abs(Math.round(gap)));
}

describe('a menu as a sheet', () => {
  it('is a named modal dialog around the menu', async () => {
    const { page, menu, field } = await openSheet();
    await expectAccessible(surfaceOf(menu), { role: 'dialog', name: 'Edit' });
    field.focus();
    expect([isSheet(menu), activeLabel()]).to.deep.equal([true, 'Cut']);
    await expectNoAxeViolations(page);
  });

  it('takes each position and size', async () => {
    const { menu } = await openData(numbered(40), { attributes: 'sheet="always" transition="none"' });
    const edges = { top: 0, right: 1, bottom: 2, left: 3, start: 3, end: 1 };
    for (const [sheetPosition, edge] of Object.entries(edges)) {
      const half = (edge % 2 ? innerWidth : innerHeight) / 2;
      for (const [sheetSize, gap] of Object.entries({ touch: 56, half, full: 0 })) {
        Object.assign(menu, { sheetPosition, sheetSize });
        expect(gapsAround(menu), `${sheetPosition} ${sheetSize}`).to.deep.equal([0, 0, 0, 0].with((edge + 2) % 4, gap));
      }
    }
    menu.dir = 'rtl';
    Object.assign(menu, { sheetPosition: 'start', sheetSize: 'touch' });
    expect(gapsAround(menu)).to.deep.equal([0, 0, 0, 56]);
  });

  it('is no taller than its items by default', async () => {
    const { menu } = await openSheet();
    expect(surfaceOf(menu).offsetHeight).to.be.within(3 * 44, 5 * 44);
  });

  it('stays above an on-screen keyboard', async () => {
    const { menu } = await openData(numbered(40), { attributes: 'sheet="always" transition="none"' });
    // No driver has such a keyboard. All that a page sees of one is a shorter visual viewport.
    Object.defineProperty(visualViewport, 'height', { value: innerHeight - 300, configurable: true });
    afterTest(() => delete visualViewport.height);
    visualViewport.dispatchEvent(new Event('resize'));
    expect(gapsAround(menu)).to.deep.equal([56, 0, 300, 0]);
    menu.sheetSize = 'full';
    expect(gapsAround(menu)).to.deep.equal([0, 0, 300, 0]);
  });

  it('slides in and out, unless its transition is none', async () => {
    const { menu } = await sheetPage('sheet="always"');
    const sliding = () =>
      surfaceOf(menu)
        .getAnimations()
        .map(({ transitionProperty }) => transitionProperty);
    menu.show();
    expect(sliding()).to.deep.equal(['translate']);
    await until(() => menu.stage === 'entered');
    menu.close();
    expect(sliding()).to.deep.equal(['translate']);
    await until(() => menu.stage === 'exited');
    menu.transition = 'none';
    menu.show();
    expect(sliding()).to.deep.equal([]);
  });

  it('keeps its header and footer in sight, and only as a sheet', async () => {
    const before = '<h2 slot="sheet-header">Title</h2><button slot="sheet-footer">Done</button>';
    const { menu } = await openData(numbered(40), { attributes: 'sheet="always" transition="none"', before });
    const [header, footer] = menu.children;
    await press('End');
    expect([header, footer, active()].map(isInSight)).to.deep.equal([true, true, true]);
    expect(activeLabel()).to.equal('Item 39');
    await expectNoAxeViolations(menu);
    menu.sheet = 'never';
    expect([header, footer].map((part) => part.checkVisibility())).to.deep.equal([false, false]);
  });

  it('cycles Tab within it', async () => {
    const { menu, bold } = await openSheet(undefined, '<button slot="sheet-footer">Done</button>');
    const [close, done] = [partOf(menu, 'close-button'), menu.lastElementChild];
    await press('ArrowDown');
    for (const [key, stops] of [
      ['Tab', [done, close, bold]],
      ['Shift+Tab', [close, done, bold]],
    ]) {
      for (const stop of stops) {
        await press(key);
        expect(focused()).to.equal(stop);
      }
    }
  });

  const ways = {
    outside: () => click(BACKDROP),
    escape: () => press('Escape'),
    trigger: (menu) => click(partOf(menu, 'close-button')),
    choose: (menu) => click(menu.firstElementChild),
  };
  for (const [reason, act] of Object.entries(ways)) {
    it(`closes for the reason "${reason}", gives focus back and lifts the lock`, async () => {
      const { menu } = await openSheet();
      const reasons = recordEvents(menu, 'close', (event) => event.reason);
      expect(isLocked()).to.equal(true);
      await act(menu);
      await frames(2);
      expect([reasons, menu.open, active() === menu, isLocked()]).to.deep.equal([[reason], false, true, false]);
    });
  }

  it('stays open after a drag from the sheet to the backdrop', async () => {
    const { menu } = await openSheet();
    await mouseDown(partOf(menu, 'sheet-header'));
    await mouseUp(BACKDROP);
    expect(isSheet(menu)).to.equal(true);
  });

  it('goes back one level for each close request, such as Back', async function () {
    if (!HTMLDialogElement.prototype.requestClose) this.skip();
    const { menu, more } = await openSheet();
    await click(more);
    surfaceOf(more).requestClose();
    expect([more.open, isSheet(menu), activeLabel()]).to.deep.equal([false, true, 'More']);
    // A second Back closes a dialog unasked.
    surfaceOf(menu).close();
    await until(() => !menu.open);
    expect(isLocked()).to.equal(false);
  });

  describe('with a submenu', () => {
    it('shows it in place, on a click and not on hover, with a way back', async () => {
      const { page, menu, cut, more } = await openSheet();
      await hover(more);
      await frames(15);
      expect(more.open).to.equal(false);
      await click(more);
      expect([isSheet(more), activeLabel(), isInSight(active())]).to.deep.equal([true, 'One', true]);
      expect(gapsAround(more).slice(1)).to.deep.equal([0, 0, 0]);
      expect(cut.checkVisibility({ visibilityProperty: true })).to.equal(false);
      await expectAccessible(partOf(more, 'back-button'), { role: 'button', name: 'Back' });
      await expectNoAxeViolations(page);
      await click(partOf(more, 'back-button'));
      expect([more.open, isSheet(menu), activeLabel(), isLocked()]).to.deep.equal([false, true, 'More', true]);
    });

    it('leaves it by Left or Escape, and cycles Tab within it', async () => {
      const { menu, more } = await openSheet();
      await press('End', 'ArrowRight', 'ArrowLeft', 'Enter', 'Tab');
      expect(focused()).to.equal(partOf(more, 'back-button'));
      await press('Tab', 'Tab');
      expect(activeLabel()).to.equal('One');
      await press('Escape');
      expect([menu.open, activeLabel()]).to.deep.equal([true, 'More']);
    });

    for (const [name, act] of [
      ['the backdrop', ways.outside],
      ['a choice', () => press('Enter')],
    ]) {
      it(`closes every level on ${name}`, async () => {
        const { menu, more } = await openSheet();
        await click(more);
        await act();
        expect([menu.open, more.open, active() === menu, isLocked()]).to.deep.equal([false, false, true, false]);
      });
    }
  });

  describe('and its handlers', () => {
    for (const type of ['choose', 'click']) {
      it(`lets a ${type} handler focus a field`, async () => {
        const { menu, more, field } = await openSheet();
        more.lastElementChild.addEventListener(type, () => field.focus());
        await click(more);
        await click(more.lastElementChild);
        await frames(2);
        expect([menu.open, active() === field]).to.deep.equal([false, true]);
      });
    }

    it('lets a handler open a dialog, which gives focus back to the button', async () => {
      const { menu, dialog } = await openSheet();
      menu.addEventListener('choose', () => dialog.showModal());
      await press('Enter');
      await frames(2);
      expect(active()).to.equal(dialog.firstElementChild);
      await press('Escape');
      await until(() => active() === menu);
    });

    it('is modal again, where it was, after a cancelled choice', async () => {
      const items = [{ label: 'More', items: numbered(500) }];
      const { menu } = await openData(items, { attributes: 'sheet="always" transition="none"' });
      menu.addEventListener('choose', (event) => event.preventDefault());
      const more = active();
      await press('Enter', 'End', 'Enter');
      await frames(3);
      expect([isSheet(menu), isSheet(more), activeLabel(), isInSight(active())]).to.deep.equal([
        true,
        true,
        'Item 499',
        true,
      ]);
      await press('Escape');
      expect([isSheet(menu), activeLabel()]).to.deep.equal([true, 'More']);
    });

    it('stays beneath the dialog of a handler that cancels the choice', async () => {
      const { menu, dialog } = await openSheet();
      menu.addEventListener('choose', (event) => {
        event.preventDefault();
        dialog.showModal();
      });
      await press('Enter');
      await frames(3);
      expect(active()).to.equal(dialog.firstElementChild);
      await press('Escape');
      await until(() => isSheet(menu));
      expect(activeLabel()).to.equal('Cut');
    });

    it('never moves focus for an item that keeps it open', async () => {
      const { bold } = await openSheet();
      await press('ArrowDown');
      const blurs = recordEvents(bold, 'blur');
      await press('Space');
      expect([bold.checked, blurs.length]).to.deep.equal([true, 0]);
    });
  });

  describe('and the page', () => {
    it('keeps the page from scrolling, where a popup does not', async () => {
      const { menu } = await openSheet();
      await wheel(BACKDROP, { deltaY: 300 });
      await frames(10);
      expect(scrollY).to.equal(0);
      menu.sheet = 'never';
      expect([menu.open, isLocked()]).to.deep.equal([true, false]);
    });

    it('does not shift the page into the place of its scrollbar', async () => {
      const { page, menu } = await sheetPage();
      const width = page.offsetWidth;
      menu.show();
      expect(page.offsetWidth).to.equal(width);
    });

    it('lifts the lock when it is removed while open', async () => {
      const { menu, more, field } = await openSheet();
      await click(more);
      menu.remove();
      field.focus();
      expect([isLocked(), active() === field]).to.deep.equal([false, true]);
    });

    it('keeps the place in a page whose body has the overflow', async () => {
      addRules('html, body { height: 100% } body { overflow: auto }');
      const { menu } = await sheetPage();
      scrollTo(0, 500);
      menu.show();
      await frames(2);
      expect([isLocked(), scrollY]).to.deep.equal([true, 500]);
    });
  });

  describe('on phones only', () => {
    it('crosses the breakpoint both ways with a submenu open, and keeps state and focus', async () => {
      const { menu, more, bold } = await openSheet('sheet="phone" transition="none"');
      await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowRight', 'ArrowDown');
      const closes = [menu, more].map((level) => recordEvents(level, 'close'));
      for (const size of [PHONE, DESKTOP, PHONE, DESKTOP]) {
        await setViewport(size);
        const isPhone = size === PHONE;
        await until(() => isSheet(more) === isPhone);
        await frames(3);
        expect([isSheet(menu), isLocked(), activeLabel(), isInSight(active())]).to.deep.equal([
          isPhone,
          isPhone,
          'Two',
          true,
        ]);
      }
      expect([closes.flat().length, bold.checked]).to.deep.equal([0, true]);
      await press('Escape');
      expect([menu.open, more.open, activeLabel()]).to.deep.equal([true, false, 'More']);
      await press('Escape');
      expect(active()).to.equal(menu);
    });

    it('keeps a far row of data in sight, and a filter as it was', async () => {
      const before = '<menu-filter></menu-filter>';
      const { menu } = await openData(numbered(5000), { attributes: 'sheet="phone" transition="none"', before });
      // A pointer that the items come to lie under would take focus.
      await hover({ x: 470, y: 10 });
      await press('1', 'ArrowUp');
      for (const size of [PHONE, DESKTOP]) {
        await setViewport(size);
        await frames(3);
        expect([isSheet(menu), activeLabel(), isInSight(active())]).to.deep.equal([size === PHONE, 'Item 4991', true]);
        expect(scrollerOf(menu).scrollTop).to.be.above(0);
      }
      await press('2');
      expect(menu.firstElementChild.value).to.equal('12');
    });
  });

  describe('under configure', () => {
    it('takes the defaults and the words, and attributes win', async () => {
      useSettings({
        sheet: 'always',
        sheetPosition: 'top',
        sheetSize: 'full',
        strings: { back: 'Retour', close: 'Fermer' },
      });
      const { menu, more } = await openSheet('sheet-size="half" transition="none"');
      await click(more);
      for (const level of [menu, more]) expect(gapsAround(level)).to.deep.equal([0, 0, innerHeight / 2, 0]);
      expect(partOf(more, 'back-button').textContent).to.equal('Retour');
      await expectAccessible(partOf(more, 'close-button'), { role: 'button', name: 'Fermer' });
    });

    it('follows a change while open', async () => {
      const { menu, more } = await openSheet('sheet="phone" transition="none"');
      await press('End', 'ArrowRight');
      useSettings({ breakpoints: { tablet: 1024 } });
      expect([isSheet(menu), isSheet(more), activeLabel()]).to.deep.equal([true, true, 'One']);
    });
  });

  it('is worked by touch, and a tap on the backdrop reaches nothing behind it', async function () {
    if (!hasTouch) this.skip();
    const { menu, more, field } = await sheetPage();
    const clicks = recordEvents(field, 'click');
    await tap(menu);
    await until(() => isSheet(menu));
    await tap(more);
    await until(() => isSheet(more));
    await tap(field);
    await until(() => !menu.open);
    expect([clicks.length, active() === menu]).to.deep.equal([0, true]);
  });
});
