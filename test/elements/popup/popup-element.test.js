import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/app-tooltip.ts';
import '../../../src/define/fixed-popover.ts';
import {
  canInspectMemory,
  click,
  collectGarbage,
  focused,
  frames,
  hover,
  listenersOn,
  press,
  recordEvents,
  until,
} from '../../support/index.js';
import { hidden, mount, mountInShadow, NOWHERE, recordLife, recordReasons, shown, surfaceOf } from './helpers.js';

const markup = (attributes = 'transition="none"') => `<button id="trigger">Open</button>
  <fixed-popover id="popup" for="trigger" ${attributes}><button id="inner">Inner</button></fixed-popover>`;
const OPENING = ['before-open', 'open', 'after-open'];
const closing = (reason) => ['before-close', 'close', 'after-close'].map((type) => `${type}:${reason}`);
const cancel = (event) => event.preventDefault();

describe('the life cycle of a popup', () => {
  it('opens at the point that show() was given before its connection', async () => {
    const popup = document.createElement('fixed-popover');
    Object.assign(popup, { textContent: 'Here', placement: 'below right', transition: 'none' }).show({ x: 90, y: 70 });
    await fixture(popup);
    await shown(popup);
    expect(surfaceOf(popup).getBoundingClientRect()).to.include({ left: 90, top: 70 });
  });

  for (const [way, reason, open, close] of [
    ['clicks', 'trigger', ({ trigger }) => click(trigger), ({ trigger }) => click(trigger)],
    ['keys', 'escape', ({ trigger }) => (trigger.focus(), press('Enter')), () => press('Escape')],
    ['an outside press', 'outside', ({ popup }) => popup.show(), () => click(NOWHERE)],
    ['toggle()', 'script', ({ popup }) => popup.toggle(), ({ popup }) => popup.toggle()],
    ['the property', 'script', ({ popup }) => (popup.open = true), ({ popup }) => (popup.open = null)],
    [
      'the attribute',
      'script',
      ({ popup }) => popup.setAttribute('open', ''),
      ({ popup }) => popup.removeAttribute('open'),
    ],
    ['removal', 'anchor', ({ popup }) => popup.show(), ({ popup }) => popup.remove()],
  ]) {
    it(`fires its events in order for ${way}`, async () => {
      const page = await mount(markup(''));
      const { popup, trigger, root } = page;
      const life = recordLife(popup);
      const states = recordEvents(popup, 'before-open open close after-close', ({ source }) => [
        source === trigger,
        popup.open,
      ]);
      const bubbled = recordLife(root);
      await open(page);
      await shown(popup);
      await close(page);
      await until(() => life.length >= 6);
      expect(life).to.deep.equal([...OPENING, ...closing(reason)]);
      expect(states).to.deep.equal([false, true, false, false].map((isOpen) => [true, isOpen]));
      expect(bubbled).to.deep.equal([]);
      expect(surfaceOf(popup).checkVisibility()).to.equal(false);
    });
  }

  it('can be cancelled, except for a write to open', async () => {
    const { popup, trigger } = await mount(markup());
    popup.addEventListener('before-open', cancel);
    popup.addEventListener('before-close', cancel);
    await click(trigger);
    popup.show();
    expect([popup.open, trigger.ariaExpanded]).to.deep.equal([false, 'false']);
    popup.open = true;
    await press('Escape');
    await click(NOWHERE);
    popup.close();
    expect([popup.open, trigger.ariaExpanded]).to.deep.equal([true, 'true']);
    popup.open = false;
    await hidden(popup);
  });

  for (const [type, method, endsOpen] of [
    ['before-open', 'show', false],
    ['before-open', 'remove', false],
    ['open', 'close', false],
    ['open', 'show', false],
    ['after-open', 'close', false],
    ['before-close', 'close', false],
    ['close', 'show', true],
    ['after-close', 'show', true],
  ]) {
    it(`stays true when a ${type} listener calls ${method}()`, async () => {
      const { popup } = await mount(markup());
      const changes = recordEvents(popup, 'open close', (event) => event.type);
      popup.addEventListener(type, () => popup[method](), { once: true });
      popup.show();
      await frames();
      popup.close();
      await frames(2);
      expect([popup.open, popup.stage]).to.deep.equal([endsOpen, endsOpen ? 'entered' : 'exited']);
      expect(changes).to.deep.equal(method === 'remove' ? [] : ['open', 'close', ...(endsOpen ? ['open'] : [])]);
      expect(!!popup.shadowRoot.querySelector(':popover-open')).to.equal(endsOpen);
    });
  }

  it('announces no opening after a focus listener has closed it', async () => {
    const { popup, inner } = await mount(markup());
    const life = recordLife(popup);
    inner.addEventListener('focus', () => popup.close());
    popup.show();
    await hidden(popup);
    expect(life).to.deep.equal(['before-open', ...closing('script')]);
  });

  it('ends fast toggling in the last state asked for', async () => {
    const { popup } = await mount(markup(''));
    const ends = recordLife(popup, 'after-open after-close');
    for (let round = 0; round < 7; round++) {
      popup.toggle();
      if (round % 3 === 0 && round) await frames();
    }
    await shown(popup);
    expect(ends.at(-1)).to.equal('after-open');
    expect(getComputedStyle(surfaceOf(popup)).opacity).to.equal('1');
  });

  for (const [name, animation] of Object.entries({
    missing: 'nothing 1s',
    endless: 'pulse 1s infinite',
    paused: 'pulse 50ms paused',
    cancelled: 'pulse 100s',
  })) {
    it(`is not left half open by an animation that is ${name}`, async () => {
      const { popup } = await mount(`<style>@keyframes pulse { to { opacity: 0.5 } }
        .x--enter-active > *, .x--exit-active > * { animation: ${animation} }</style>${markup('class-names="x"')}`);
      for (const settled of [shown, hidden]) {
        popup.toggle();
        if (name === 'cancelled') document.getAnimations().forEach((each) => each.cancel());
        await settled(popup);
      }
      expect(popup.className).to.equal('');
    });
  }

  it('runs the transition of its class names on the surface, and waits for it', async () => {
    const { popup } = await mount(`<style>.x--enter::part(surface) { opacity: 0 }
      .x--enter-active::part(surface) { opacity: 1; transition: opacity 100s }</style>${markup('class-names="x"')}`);
    popup.show();
    await frames(2);
    expect([popup.className, popup.matches(':state(entering)')]).to.deep.equal(['x--enter x--enter-active', true]);
    surfaceOf(popup).getAnimations()[0].finish();
    await shown(popup);
  });

  it('animates each preset', async () => {
    const { popup } = await mount(markup());
    for (const [transition, properties] of Object.entries({
      scale: 'opacity,scale',
      'scale-y': 'opacity,scale',
      fade: 'opacity',
      none: '',
    })) {
      popup.transition = transition;
      popup.show();
      const running = surfaceOf(popup)
        .getAnimations()
        .map(({ transitionProperty }) => transitionProperty);
      expect(running.sort().join(), transition).to.equal(properties);
      popup.close();
      await hidden(popup);
    }
  });

  it('starts open without taking focus, and stays open and bound when moved', async () => {
    const { popup, trigger, root } = await mount(markup('open transition="none"'));
    await shown(popup);
    expect(focused()).to.equal(document.body);
    root.prepend(popup);
    await frames(3);
    expect(surfaceOf(popup).matches(':popover-open')).to.equal(true);
    await click(trigger);
    await hidden(popup);
  });

  it('leaves Escape and focus to a dialog that was opened from it', async () => {
    const { dialog, popup, trigger, inner } = await mount(
      `${markup()}<dialog id="dialog"><button>OK</button></dialog>`,
    );
    inner.addEventListener('click', () => dialog.showModal());
    await click(trigger);
    await click(inner);
    await press('Escape');
    await until(() => !dialog.open);
    expect([popup.open, focused() === inner]).to.deep.equal([true, true]);
  });

  for (const mode of ['open', 'closed']) {
    it(`hears keys and presses inside a shadow root that is ${mode}`, async () => {
      const { popup, trigger, inner, shadow } = await mountInShadow(markup(), mode);
      const reasons = recordReasons(popup);
      await click(trigger);
      expect(shadow.activeElement).to.equal(inner);
      await click(inner);
      await press('Escape');
      expect(shadow.activeElement).to.equal(trigger);
      await click(trigger);
      await click(trigger);
      await click(trigger);
      await click(NOWHERE);
      expect(reasons).to.deep.equal(['escape', 'trigger', 'outside']);
    });
  }

  it('closes nested popups from the top, wherever they are written', async () => {
    const { popup, trigger, inner, second, deep } = await mount(`${markup()}
      <fixed-popover id="second" for="inner" transition="none"><button id="deep">Deep</button></fixed-popover>`);
    const states = () => [popup.open, second.open];
    await click(trigger);
    await click(inner);
    await click(deep);
    expect(states()).to.deep.equal([true, true]);
    await press('Escape');
    expect(states()).to.deep.equal([true, false]);
    await click(inner);
    popup.close();
    expect(states()).to.deep.equal([false, false]);
    expect(focused()).to.equal(trigger);
  });

  it('closes on an outside press whose propagation is stopped, and on one in a frame', async () => {
    const { popup, wall, frame } = await mount(
      `<p id="wall">Wall</p><iframe id="frame" srcdoc="Frame"></iframe>${markup()}`,
    );
    wall.addEventListener('pointerdown', (event) => event.stopImmediatePropagation());
    for (const target of [wall, frame]) {
      popup.show();
      await click(target);
      await hidden(popup);
    }
  });

  for (const popupMarkup of [
    '<fixed-popover for="trigger">Text</fixed-popover>',
    '<fixed-popover for="trigger" trigger="hover click" delay="0">Text</fixed-popover>',
    '<app-tooltip for="trigger" delay="0">Text</app-tooltip>',
    '<app-tooltip for="trigger" text="Text" as-label></app-tooltip>',
    '<app-tooltip for="bar" selector="button" text="Text" delay="0"></app-tooltip>',
  ]) {
    it(`leaves nothing behind when removed while open: ${popupMarkup}`, async () => {
      const { root, trigger, bar } = await mount('<p id="bar"><button id="trigger">Open</button></p>');
      const snapshot = async () => [
        bar.outerHTML,
        canInspectMemory && [await listenersOn(trigger), await listenersOn(bar), await listenersOn(window)],
      ];
      const before = await snapshot();
      const use = async () => {
        root.insertAdjacentHTML('beforeend', popupMarkup);
        const popup = root.lastChild;
        await press('Shift');
        trigger.focus();
        await hover(trigger);
        popup.show({ fixedTo: trigger });
        await frames(2);
        popup.remove();
        await hidden(popup);
        return new WeakRef(popup);
      };
      const reference = await use();
      await frames();
      expect(await snapshot()).to.deep.equal(before);
      if (canInspectMemory) await until(async () => (await collectGarbage(), !reference.deref()), 'its collection');
    });
  }
});
