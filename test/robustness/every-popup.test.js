// What any popup has to get right, over each kind of popup.
import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { afterTest, click, focused, frames, press, recordEvents, until, wheel } from '../support/index.js';
import { addRules } from '../support/stages.js';
import { ITEM, KINDS, mountKind, OWN_TRIGGER, takesFocus, TRIGGER } from './popup-kinds.js';
import { isVisible, mountScenes } from './sample.js';
import { SURROUNDINGS } from './surroundings.js';

const hasCommands = 'commandForElement' in HTMLButtonElement.prototype;
const isLocked = () =>
  [document.documentElement, document.body].some((box) => getComputedStyle(box).overflowY === 'hidden');

for (const kind of Object.keys(KINDS)) {
  const isSheet = kind === 'a sheet';
  const mount = (wrap, mode) => mountKind(kind, wrap, mode);

  describe(kind, () => {
    for (const [where, { wrap, ready = [], check, needsCommands }] of Object.entries(SURROUNDINGS)) {
      it(`can be read, pressed and left ${where}`, async function () {
        // Only a browser that knows a popover's source nests one that is written elsewhere, and no modal one.
        if (needsCommands && (!hasCommands || kind === 'a tooltip')) this.skip();
        const scene = await mount(wrap);
        const { root, popup, trigger, surface, reach, open } = scene;
        afterTest(() => history.replaceState(null, '', location.pathname + location.search));
        for (const step of ready) await step(scene);
        await open();
        const content = popup.querySelector('menu-item, input') ?? surface();
        const { width, height } = content.getBoundingClientRect();
        expect(isVisible(content), 'is visible').to.equal(true);
        expect(height, 'its height').to.be.within(15, width);
        expect(parseFloat(getComputedStyle(content).fontSize), 'its font size').to.be.above(10);
        expect(getComputedStyle(surface()).textIndent).to.equal('0px');
        if (takesFocus(kind)) expect(popup.contains(document.activeElement), 'has focus').to.equal(true);
        await press('Escape');
        await reach('exited');
        expect(focused()).to.equal(trigger);
        check?.(scene);

        // What takes no focus stays a popover, which is inert outside a modal dialog.
        if (!takesFocus(kind) && root.querySelector(':modal')?.contains(popup) === false) return;
        await open();
        const clicks = recordEvents(root, 'click', (event) => [popup.contains(event.target), event.defaultPrevented]);
        await click(popup.querySelector('menu-item, input') ?? surface());
        expect(clicks, 'the clicks heard').to.deep.equal([[true, false]]);
        if (popup.querySelector('menu-item')) await reach('exited');
        if (popup.querySelector('input')) {
          await press('a', 'Space', 'b');
          expect(popup.querySelector('input').value).to.equal('a b');
        }
        await frames();
        check?.(scene);
      });
    }

    it('takes one Escape in a modal dialog, and closes with the dialog', async () => {
      const { root, outer, trigger, reach, open } = await mount((inner) => `<dialog>${inner}</dialog>`);
      const dialog = root.querySelector('dialog');
      dialog.showModal();
      await open();
      await press('Escape');
      await reach('exited');
      expect([dialog.open, focused()]).to.deep.equal([true, trigger]);
      if (outer) expect(outer.open).to.equal(true);
      await open();
      dialog.close();
      await reach('exited');
      expect(isLocked()).to.equal(false);
    });

    for (const mode of ['open', 'closed']) {
      it(`hears keys and presses, and returns focus, in a shadow root that is ${mode}`, async () => {
        const { root, trigger, reach, open } = await mount(undefined, mode);
        await open();
        await press('Escape');
        await reach('exited');
        expect(root.activeElement).to.equal(trigger);
        await open();
        await click({ x: 20, y: 20 });
        await reach('exited');
      });
    }

    it('is neither clipped nor shifted by its ancestors', async () => {
      const { root, popup, surface, reach, open } = await mount((inner) => `<div class="box">${inner}</div>`);
      const boxes = [];
      for (const style of ['', 'overflow: hidden; transform: scale(1); filter: blur(0); contain: paint']) {
        root.querySelector('.box').style.cssText = style;
        await open();
        const { x, y, width, height } = surface().getBoundingClientRect();
        boxes.push([x, y, width, height]);
        expect(popup.contains(document.elementFromPoint(x + width / 2, y + height - 3))).to.equal(true);
        await press('Escape');
        await reach('exited');
      }
      expect(boxes[1]).to.deep.equal(boxes[0]);
    });

    it('reads the direction from the computed style at each opening', async () => {
      const { root, popup, surface, reach, open } = await mount();
      popup.placement = 'below inner-start';
      popup.sheetPosition = 'start';
      const sides = [];
      for (const direction of ['ltr', 'rtl']) {
        root.style.direction = direction;
        await open();
        sides.push(surface().dataset.edge ?? popup.actualPlacement.split('-')[1]);
        await press('Escape');
        await reach('exited');
      }
      expect(sides).to.deep.equal(['left', 'right']);
    });

    it('ends fast toggling in the last state asked for, under an endless animation too', async () => {
      addRules('@keyframes pulse { to { opacity: 0.9 } } .popup::part(surface) { animation: pulse 1s infinite }');
      const { popup, surface, reach, openOuter } = await mount();
      await openOuter();
      for (const last of [true, false]) {
        for (let turn = 0; turn < 7; turn++) {
          popup.toggle();
          if (turn % 3 === 0) await frames();
        }
        await reach(last ? 'entered' : 'exited');
        expect([popup.open, isVisible(surface())]).to.deep.equal([last, last]);
      }
    });

    for (const [name, animation] of Object.entries({ missing: 'nothing 100s', cancelled: 'pulse 100s' })) {
      it(`is not left half open by an animation that is ${name}`, async () => {
        addRules(`@keyframes pulse { from, to { opacity: 0.5 } }
          :is(.x--enter-active, .x--exit-active)::part(surface) { animation: ${animation} }`);
        const { popup, surface, reach, openOuter } = await mount();
        await openOuter();
        popup.classNames = 'x';
        for (const stage of ['entered', 'exited']) {
          popup.toggle();
          if (name === 'cancelled') {
            const isOurs = ({ animationName }) => animationName === 'pulse';
            (await until(() => surface().getAnimations().find(isOurs))).cancel();
          }
          await reach(stage);
          expect([isVisible(surface()), popup.className]).to.deep.equal([stage === 'entered', 'popup']);
        }
      });
    }

    it('stays above an on-screen keyboard', async () => {
      const { surface, open } = await mount((inner) => `<div style="padding-top: 200px">${inner}</div>`);
      await open();
      // No driver has such a keyboard. All that a page sees of one is a shorter visual viewport.
      const height = Math.floor(surface().getBoundingClientRect().bottom) - 5;
      Object.defineProperty(visualViewport, 'height', { value: height, configurable: true });
      afterTest(() => delete visualViewport.height);
      visualViewport.dispatchEvent(new Event('resize'));
      await until(() => surface().getBoundingClientRect().bottom <= height);
      expect([isVisible(surface()), surface().getBoundingClientRect().top >= 0]).to.deep.equal([true, true]);
    });

    it('settles on screen with wrapping text near an edge', async () => {
      const corner = (inner) => `<div style="position: fixed; right: 20px; bottom: 60px">${inner}</div>`;
      const { popup, surface, open } = await mount(corner);
      (popup.querySelector('menu-item') ?? popup).append(' word'.repeat(90));
      await open();
      await frames(3);
      const { left, top, right, bottom, height } = surface().getBoundingClientRect();
      expect(height, 'the height of several lines').to.be.above(50);
      expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
      const writes = [];
      new MutationObserver((records) => writes.push(...records)).observe(surface(), { attributes: true });
      await frames(6);
      expect(writes).to.have.length(0);
    });

    if (!isSheet) {
      it('leaves the page free to scroll', async () => {
        const { open } = await mount((inner) => `<div style="height: 200vh">${inner}</div>`);
        await open();
        expect(isLocked()).to.equal(false);
        await wheel({ x: 20, y: 20 }, { deltaY: 40 });
        await until(() => scrollY > 0);
      });
    }

    it('closes when what holds it is hidden', async () => {
      const { root, reach, open } = await mount();
      await open();
      root.hidden = true;
      await reach('exited');
      expect(isLocked()).to.equal(false);
    });

    if (!takesFocus(kind)) return;

    it('keeps focus when it is moved while open', async () => {
      const { root, popup, outer, open } = await mount();
      await open();
      const held = focused();
      root.append(outer ?? popup);
      await frames(2);
      expect([popup.open, focused()]).to.deep.equal([true, held]);
    });
  });
}

describe('a modal dialog', () => {
  for (const [name, content] of Object.entries({
    'a menu button': `<menu-button label="First">${ITEM}</menu-button>`,
    "a menu button's own trigger": `<menu-button>${OWN_TRIGGER}${ITEM}</menu-button>`,
    'a bar': `<menu-bar><menu-button label="First">${ITEM}</menu-button></menu-bar>`,
    'a checkbox': '<aria-checkbox>First</aria-checkbox>',
  })) {
    it(`focuses ${name} that is its first control`, async () => {
      const root = await mountScenes([`<dialog>${content}<button>Second</button></dialog>`]);
      const dialog = root.querySelector('dialog');
      dialog.showModal();
      expect(dialog.firstElementChild.contains(document.activeElement)).to.equal(true);
    });
  }
});

describe('a hover card', () => {
  it('stays closed when it hands keyboard focus to a trigger that never had it', async () => {
    const root = await mountScenes([
      `<input />${TRIGGER}<fixed-popover for="trigger" trigger="hover click"><input /></fixed-popover>`,
    ]);
    const card = root.querySelector('fixed-popover');
    root.querySelector('input').focus();
    card.show();
    await press('Escape');
    expect([card.open, focused().id]).to.deep.equal([false, 'trigger']);
  });
});

describe('a plain button in a menu', () => {
  it('hands focus to the next item when it is disabled', async () => {
    const root = await mountScenes([`<menu-button label="Menu" open><button>Plain</button>${ITEM}</menu-button>`]);
    expect(focused().textContent).to.equal('Plain');
    focused().disabled = true;
    await until(() => focused() === root.querySelector('menu-item'));
  });
});
