// What any popup has to get right, over each kind of popup.
import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { afterTest, click, focused, frames, press, until, wheel } from '../support/index.js';
import { addRules } from '../support/stages.js';
import { isVisible, mountScenes } from './sample.js';

const ITEM = '<menu-item>An item with a long label</menu-item>';
const TRIGGER = '<button id="trigger">Open</button>';
const OWN_TRIGGER = '<button id="trigger" slot="trigger">Open</button>';

/** Each kind's markup, and the keys that open it from its tab stop. Focus opens a tooltip and a hover card. */
const KINDS = {
  'a menu': [`<menu-button class="popup">${OWN_TRIGGER}${ITEM}</menu-button>`, 'Enter'],
  'a submenu': [
    `<menu-button class="outer" label="Outer" transition="none"><menu-button class="popup">${OWN_TRIGGER}${ITEM}</menu-button></menu-button>`,
    'Enter',
    'Enter',
  ],
  'a sheet': [`<menu-button class="popup" sheet="always">${OWN_TRIGGER}${ITEM}</menu-button>`, 'Enter'],
  'a shared menu': [
    `<menu-button menu="shared">${OWN_TRIGGER}</menu-button><popup-menu class="popup" id="shared">${ITEM}</popup-menu>`,
    'Enter',
  ],
  'a context menu': [`${TRIGGER}<context-menu class="popup" for="trigger">${ITEM}</context-menu>`, 'Shift+F10'],
  'a popover': [`${TRIGGER}<fixed-popover class="popup" for="trigger"><input /></fixed-popover>`, 'Enter'],
  'a hover card': [`${TRIGGER}<fixed-popover class="popup" for="trigger" trigger="hover">A card</fixed-popover>`],
  'a tooltip': [`${TRIGGER}<app-tooltip class="popup" for="trigger">A tip with a long text</app-tooltip>`],
};

const isLocked = () =>
  [document.documentElement, document.body].some((box) => getComputedStyle(box).overflowY === 'hidden');

for (const [kind, [markup, ...keys]] of Object.entries(KINDS)) {
  const isSheet = kind === 'a sheet';

  /** Mounts the kind in some other markup, or in a shadow root of that. */
  async function mount(wrap = (inner) => inner, mode) {
    const content = wrap(`<button id="before">Before</button>${markup}`);
    const page = await mountScenes([`<div class="host" style="margin: 100px 300px">${mode ? '' : content}</div>`]);
    const host = page.querySelector('.host');
    const root = mode ? Object.assign(host.attachShadow({ mode }), { innerHTML: content }) : host;
    await frames();
    const [popup, trigger, before] = ['.popup', '#trigger', '#before'].map((selector) => root.querySelector(selector));
    const surface = () => popup.shadowRoot.querySelector('[part~=surface]');
    const reach = (stage) => until(() => popup.stage === stage, `the stage ${stage}`);
    const outer = root.querySelector('.outer');
    async function open() {
      outer?.close();
      before.focus({ preventScroll: true });
      await press('Tab', ...keys);
      await reach('entered');
    }
    /** A script can show a submenu only while the menu around it is open. */
    async function openOuter() {
      outer?.show();
      await until(() => !outer || outer.stage === 'entered');
    }
    return { root, popup, outer, trigger, surface, reach, open, openOuter };
  }

  describe(kind, () => {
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

    if (!keys.length) return;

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
