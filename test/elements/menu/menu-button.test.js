import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  captureConsole,
  centerOf,
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  hasTouch,
  hover,
  keyDown,
  keyUp,
  press,
  recordEvents,
  tap,
  touchDrag,
  touchEnd,
  touchStart,
  type,
  until,
  useTouchScreen,
} from '../../support/index.js';
import { active, activeLabel, isInSight, numbered, openByKey, partOf, surfaceOf } from './probes.js';
import { boxOf, buttonOf, closedMenu, expectWalk, items, menuButton, NESTED, openMenu, page } from './sample.js';

const FRUIT = items('Apple', 'Banana', 'Blue berry', 'Blue plum', 'Cherry');

describe('<menu-button>', () => {
  describe('the menu button pattern', () => {
    for (const [key, label] of [
      ['Enter', 'Apple'],
      ['Space', 'Apple'],
      ['ArrowDown', 'Apple'],
      ['ArrowUp', 'Cherry'],
    ]) {
      it(`opens with ${key} on ${label}`, async () => {
        const { menu, chosen } = await closedMenu(FRUIT);
        await openByKey(menu, key);
        expect([activeLabel(), menu.open, chosen]).to.deep.equal([label, true, []]);
      });
    }

    it('is a button that says it has a menu, and whether that is open', async () => {
      const { menu } = await closedMenu(FRUIT);
      const button = buttonOf(menu);
      await expectAccessible(button, { role: 'button', name: 'Menu', expanded: false });
      expect(button).to.have.attribute('aria-haspopup', 'menu');
      expect(button).to.have.attribute('aria-expanded', 'false');
      await openByKey(menu);
      expect(button).to.have.attribute('aria-expanded', 'true');
    });

    it('controls a menu that it names, whose items are menu items', async () => {
      const { menu, find } = await openMenu(FRUIT);
      const list = menu.shadowRoot.getElementById(buttonOf(menu).getAttribute('aria-controls'));
      await expectAccessible(list, { role: 'menu', name: 'Menu' });
      await expectAccessible(find('Apple'), { role: 'menuitem', name: 'Apple' });
    });

    it('moves with Down and Up, which wrap', async () => {
      await openMenu(FRUIT);
      await expectWalk(['ArrowDown', 'Banana'], ['ArrowUp', 'Apple'], ['ArrowUp', 'Cherry'], ['ArrowDown', 'Apple']);
    });

    it('goes to the ends with End and Home, and with PageDown and PageUp when all items show', async () => {
      await openMenu(FRUIT);
      await expectWalk(['End', 'Cherry'], ['Home', 'Apple'], ['PageDown', 'Cherry'], ['PageUp', 'Apple']);
    });

    for (const key of ['Enter', 'Space']) {
      for (const item of ['<menu-item>Go</menu-item>', '<button>Go</button>']) {
        it(`chooses ${item} once with ${key}, closes and returns focus`, async () => {
          const { menu, chosen } = await closedMenu(item);
          await openByKey(menu, key);
          expect(chosen).to.deep.equal([]);
          await press(key);
          expect([chosen, menu.open]).to.deep.equal([['Go'], false]);
          expect(focused()).to.equal(buttonOf(menu));
        });
      }
    }

    it('closes with Escape and returns focus', async () => {
      const { menu } = await openMenu(FRUIT);
      const reasons = recordEvents(menu, 'close', ({ reason }) => reason);
      await expectWalk(['Escape', 'Menu']);
      expect(reasons).to.deep.equal(['escape']);
    });

    for (const [key, label] of [
      ['Tab', 'After'],
      ['Shift+Tab', 'Before'],
    ]) {
      it(`closes every level with ${key}, and goes on from the button`, async () => {
        const { menu, opened } = await page(`<menu-button label="Menu">${NESTED}</menu-button>`);
        const reasons = recordEvents(menu, 'close', ({ reason }) => reason);
        await openByKey(menu);
        await press('ArrowDown', 'ArrowRight');
        await expectWalk([key, label]);
        expect([opened(), reasons]).to.deep.equal([[], ['tab']]);
      });
    }

    it('finds an item by its first letters, and cycles on the same letter', async () => {
      await openMenu(FRUIT);
      await expectWalk(['b', 'Banana'], ['b', 'Blue berry'], ['b', 'Blue plum'], ['b', 'Banana']);
    });
  });

  describe('keys', () => {
    it('joins a space to a typed search, on plain buttons too', async () => {
      const { menu, chosen } = await openMenu('<button>Red</button><button>Blue a</button><button>Blue b</button>');
      await type('blue b');
      expect([activeLabel(), chosen, menu.open]).to.deep.equal(['Blue b', [], true]);
    });

    it('types by text-value, and never by an icon or a hint', async () => {
      await openMenu(`${items('A')}<menu-item><i slot="icon">z</i><kbd slot="hint">z</kbd>Open</menu-item>
        <menu-item text-value="Zoom">100%</menu-item>`);
      await expectWalk(['z', '100%'], ['Home', 'A'], ['o', 'zzOpen']);
    });

    it('neither searches nor closes for modifiers, shortcuts and composition', async () => {
      const { root, menu } = await openMenu(FRUIT);
      const keys = recordEvents(root, 'keydown', ({ key }) => key);
      await press('Shift', 'Control', 'Control+c', 'Meta+c', 'Alt+c');
      for (const key of ['b', 'Enter', 'Escape']) {
        active().dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true, composed: true }));
      }
      expect([activeLabel(), menu.open]).to.deep.equal(['Apple', true]);
      expect(keys).to.include('c');
    });

    it('does not choose with the held key that opened it', async () => {
      const { menu, chosen } = await closedMenu(FRUIT);
      menu.focus();
      await keyDown('Enter');
      active().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', repeat: true, bubbles: true }));
      await keyUp('Enter');
      expect([menu.open, chosen]).to.deep.equal([true, []]);
    });

    it('pages through a tall menu, keeps the item in sight and leaves the page where it is', async () => {
      const { menu } = await page(
        `<menu-button label="Tall">${items(...numbered(100))}</menu-button><div style="height: 300vh"></div>`,
      );
      await openByKey(menu, 'ArrowUp');
      expect([activeLabel(), isInSight(active())]).to.deep.equal(['Item 99', true]);
      await press('Home', 'PageDown');
      expect(Number(activeLabel().slice(5))).to.be.within(15, 22);
      await press('PageDown');
      expect(isInSight(active())).to.equal(true);
      await expectWalk(['Home', 'Item 0'], ['PageUp', 'Item 0']);
      expect(scrollY).to.equal(0);
    });

    it('starts on the first item when it opens under a resting pointer', async () => {
      const { menu } = await closedMenu(FRUIT);
      const { x, y } = centerOf(menu);
      await hover({ x, y: y + 100 });
      await openByKey(menu);
      await frames(20);
      expect(activeLabel()).to.equal('Apple');
    });

    it('keeps its keys from a clickable row, and its clicks too by the recipe in the manual', async () => {
      const { root, menu, chosen } = await closedMenu(NESTED);
      const heard = recordEvents(root, 'keydown click', ({ key, type }) => key ?? type);
      const manual = await (await fetch('/docs/menus.md')).text();
      const [, recipe] = manual.match(/## In a clickable row.*?```js(.*?)```/s);
      new Function(recipe)();
      await openByKey(menu);
      await press('ArrowDown', 'ArrowRight', 'End', 'ArrowLeft', 'p', 'Escape', 'Space', 'Enter');
      await click(menu);
      await click(active());
      expect([heard, chosen, menu.open]).to.deep.equal([[], ['Cut', 'Cut'], false]);
    });
  });

  describe('pointer', () => {
    it('opens below the button on a click, and closes for good on the next', async () => {
      const { menu } = await closedMenu(FRUIT);
      const events = recordEvents(menu, 'open close', ({ type, reason }) => reason ?? type);
      await click(menu);
      const { left, bottom } = menu.getBoundingClientRect();
      expect(boxOf(menu).left).to.be.closeTo(left, 1);
      expect(boxOf(menu).top).to.be.closeTo(bottom, 1);
      await click(menu);
      expect(events).to.deep.equal(['open', 'trigger']);
    });

    it('closes for good on a click on a trigger of its own, while it is still opening too', async () => {
      const { menu } = await page(`<menu-button style="--roving-enter-duration: 100s">
        <button slot="trigger">Own</button>${FRUIT}</menu-button>`);
      const events = recordEvents(menu, 'open close', ({ type, reason }) => reason ?? type);
      await click(menu.firstElementChild);
      expect(menu.stage).to.equal('entering');
      await click(menu.firstElementChild);
      await until(() => menu.stage === 'exited');
      expect(events).to.deep.equal(['open', 'trigger']);
    });

    it('closes for good on a click when a script has shown it by another element', async () => {
      const { menu, find } = await closedMenu(FRUIT);
      menu.show({ fixedTo: find('After') });
      expect(boxOf(menu).left).to.be.closeTo(find('After').getBoundingClientRect().left, 1);
      await click(menu);
      expect(menu.open).to.equal(false);
    });

    it('moves focus with the pointer, and keys go on from there', async () => {
      const { find } = await openMenu(FRUIT);
      await hover(find('Blue berry'));
      await expectWalk(['ArrowDown', 'Blue plum']);
    });

    it('keeps focus on its item through a press on a separator, and closes on one outside', async () => {
      const { menu } = await openMenu(`${items('A')}<menu-separator></menu-separator>${items('B')}`);
      await click(menu.querySelector('menu-separator'));
      expect([activeLabel(), menu.open]).to.deep.equal(['A', true]);
      await click({ x: 800, y: 500 });
      expect(menu.open).to.equal(false);
    });

    it('works by the bare clicks of a screen reader', async () => {
      const { menu, find, chosen } = await closedMenu(NESTED);
      buttonOf(menu).click();
      buttonOf(find('Share')).click();
      expect(activeLabel()).to.equal('Mail');
      find('Print').click();
      expect([chosen, menu.open]).to.deep.equal([['Print'], false]);
    });
  });

  describe('its button', () => {
    it('takes its label, icon and caret from slots, and has no caret with no-caret', async () => {
      const { menu } = await page(`<menu-button><b slot="label">Rich</b><i slot="caret">v</i>${FRUIT}</menu-button>`);
      await expectAccessible(buttonOf(menu), { name: 'Rich' });
      const caret = menu.querySelector('i');
      expect(caret.checkVisibility()).to.equal(true);
      menu.noCaret = true;
      await menu.updateComplete;
      expect(caret.checkVisibility()).to.equal(false);
    });

    it('is named by aria-label when it has only an icon, and so is its menu', async () => {
      const { root, menu } = await page(
        `<menu-button aria-label="More" no-caret transition="none"><svg slot="icon" viewBox="0 0 9 9"></svg>${FRUIT}</menu-button>`,
      );
      await openByKey(menu);
      await expectAccessible(buttonOf(menu), { name: 'More' });
      await expectAccessible(partOf(menu, 'list'), { role: 'menu', name: 'More' });
      await expectNoAxeViolations(root);
      menu.ariaLabel = 'Less';
      await menu.updateComplete;
      await expectAccessible(buttonOf(menu), { name: 'Less' });
    });

    it('lets menu-label and menu-labelledby name the menu', async () => {
      const { menu, find } = await openMenu(FRUIT, 'menu-label="Fruit"');
      await expectAccessible(partOf(menu, 'list'), { name: 'Fruit' });
      menu.menuLabelledby = find('After').id = 'after';
      await menu.updateComplete;
      await expectAccessible(partOf(menu, 'list'), { name: 'After' });
    });

    for (const trigger of ['<button slot="trigger">Own</button>', '<span slot="trigger">Own</span>']) {
      it(`works with ${trigger}, and submits no form`, async () => {
        const { root, menu, chosen } = await page(`<form>${menuButton('Unused', trigger + FRUIT)}</form>`);
        const own = menu.firstElementChild;
        const submits = recordEvents(root, 'submit', (event) => event.preventDefault());
        const sources = recordEvents(root, 'choose', ({ source }) => source === own);
        await openByKey(menu, 'Space');
        expect(own).to.have.attribute('aria-expanded', 'true');
        await expectAccessible(partOf(menu, 'list'), { name: 'Own' });
        await expectNoAxeViolations(root);
        await expectWalk(['Enter', 'Own']);
        await click(own);
        expect([menu.open, chosen, sources, submits]).to.deep.equal([true, ['Apple'], [true], []]);
        menu.remove();
        await frames();
        expect(own.getAttributeNames()).to.deep.equal(['slot']);
      });
    }

    it('takes a trigger that comes later, or that replaces the one whose menu is open', async () => {
      const { menu } = await closedMenu(FRUIT);
      menu.insertAdjacentHTML('afterbegin', '<button slot="trigger">First</button>');
      await frames();
      await openByKey(menu);
      menu.firstElementChild.outerHTML = '<button slot="trigger">Second</button>';
      await frames(3);
      expect(menu.open).to.equal(true);
      await expectWalk(['Escape', 'Second']);
    });

    it('opens nothing while disabled, and closes when it becomes so', async () => {
      const { menu, find } = await closedMenu(FRUIT, 'disabled');
      await click(menu);
      menu.show();
      expect(menu.open).to.equal(false);
      find('Before').focus();
      await expectWalk(['Tab', 'After']);
      menu.disabled = false;
      await openByKey(menu);
      menu.disabled = true;
      await until(() => !menu.open);
    });

    for (const [corner, dir, isLeft] of [
      ['bottom-end', 'ltr', false],
      ['bottom-end', 'rtl', true],
      ['top-start', 'ltr', true],
      ['top-right', 'rtl', false],
      ['bottom-left', 'ltr', true],
    ]) {
      it(`floats at ${corner} in ${dir}, and opens towards the middle`, async () => {
        const { menu } = await openMenu(FRUIT, `floating="${corner}"`, `dir="${dir}"`);
        const [button, box] = [menu.getBoundingClientRect(), boxOf(menu)];
        const isTop = corner.startsWith('top');
        const side = isLeft ? 'left' : 'right';
        expect(button[side]).to.be.closeTo(isLeft ? 16 : innerWidth - 16, 1);
        expect(isTop ? button.top : innerHeight - button.bottom).to.be.closeTo(16, 1);
        expect(box[side]).to.be.closeTo(button[side], 1);
        expect(isTop ? box.top - button.bottom : button.top - box.bottom).to.be.closeTo(8, 1);
      });
    }

    it('keeps its floating size while disabled', async () => {
      const { menu } = await closedMenu(FRUIT, 'floating disabled');
      expect(menu.offsetHeight).to.equal(56);
    });

    it('warns of a corner that is none, and does not float', async () => {
      const { warnings } = captureConsole();
      const { menu } = await closedMenu(FRUIT, 'floating="middle"');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('floating="middle"').and.include('bottom-end');
      expect(getComputedStyle(menu).position).to.equal('static');
    });
  });

  describe('touch', () => {
    beforeEach(function () {
      if (!hasTouch) this.skip();
    });

    it('opens nothing for a scroll that starts on the button', async () => {
      const { menu } = await page(`<div style="padding: 300px 0 200vh">${menuButton('Menu', FRUIT)}</div>`);
      await touchDrag(menu, { x: centerOf(menu).x, y: 100 });
      await until(() => scrollY > 0);
      expect(menu.open).to.equal(false);
    });

    it('opens and chooses when the finger lifts, and not before', async () => {
      const { menu, find, chosen } = await closedMenu(FRUIT);
      await touchStart(menu);
      await frames(2);
      expect(menu.open).to.equal(false);
      await touchEnd();
      await until(() => menu.stage === 'entered');
      await touchStart(find('Cherry'));
      await frames(2);
      expect(chosen).to.deep.equal([]);
      await touchEnd();
      await until(() => !menu.open);
      expect(chosen).to.deep.equal(['Cherry']);
    });

    it('scrolls a tall menu by a drag, which chooses nothing and leaves the page where it is', async () => {
      const { menu, chosen } = await openMenu(items(...numbered(24)), '', 'style="height: 300vh"');
      const surface = surfaceOf(menu);
      const { x } = centerOf(surface);
      // The second drag starts with the menu at its end.
      for (let drag = 0; drag < 2; drag++) {
        await touchDrag({ x, y: 600 }, { x, y: 200 });
        await until(
          () => surface.scrollTop > 0 && surface.scrollTop + surface.clientHeight >= surface.scrollHeight - 1,
        );
      }
      expect([scrollY, chosen, menu.open]).to.deep.equal([0, [], true]);
    });

    it('chooses through a submenu by taps, none of which reaches what lay under the item', async () => {
      const { root, menu, find, chosen } = await page(`${menuButton('Menu', NESTED)}<p style="height: 400px"></p>`);
      const reached = recordEvents(root.querySelector('p'), 'click mousedown pointerup');
      await useTouchScreen();
      await tap(menu);
      await until(() => menu.open);
      expect(Math.min(menu.offsetHeight, find('Cut').offsetHeight, find('Share').offsetHeight)).to.be.at.least(44);
      await tap(find('Share'));
      await until(() => find('Share').open);
      await tap(find('Print'));
      await until(() => !surfaceOf(menu).checkVisibility());
      expect([chosen, reached]).to.deep.equal([['Print'], []]);
    });
  });
});
