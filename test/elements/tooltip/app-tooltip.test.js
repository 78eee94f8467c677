import { expect } from '@open-wc/testing';
import '../../../src/define/app-tooltip.ts';
import '../../../src/define/menu-button.ts';
import '../../../src/define/menu-item.ts';
import {
  centerOf,
  click,
  focused,
  frames,
  hasTouch,
  hover,
  longPress,
  moveMouse,
  press,
  recordEvents,
  tap,
  touchDrag,
  until,
} from '../../support/index.js';
import {
  boxOf,
  hangsFrom,
  hidden,
  mount,
  mountInShadow,
  NOWHERE,
  pass,
  recordLife,
  recordReasons,
  rectOf,
  shown,
  surfaceOf,
} from '../popup/helpers.js';

/** Longer than a tooltip waits after the pointer has left. */
const LINGER_MS = 300;
const BUTTON = '<button id="trigger">Save</button>';
const markup = (
  trigger = BUTTON,
  attributes = '',
) => `<input id="first"><p>${trigger}</p><input id="last" style="margin-top: 80px">
  <app-tooltip id="tip" for="trigger" delay="0" transition="none" ${attributes}>Saves a draft</app-tooltip>`;

async function showBy(way, page) {
  page.first.focus();
  await (way === 'hover' ? hover(page.trigger) : press('Tab'));
  await shown(page.tip);
  await frames(2);
  return page;
}

describe('<app-tooltip>', () => {
  it('shows below on hover without taking focus, and hides on leaving', async () => {
    const { tip, trigger, first } = await showBy('hover', await mount(markup()));
    const reasons = recordReasons(tip);
    await hangsFrom(surfaceOf(tip), trigger, 6);
    await hover(NOWHERE);
    await hidden(tip);
    expect([reasons, focused() === first]).to.deep.equal([['leave'], true]);
  });

  it('shows at once on keyboard focus, is no tab stop, and hides on blur', async () => {
    const { tip, trigger, first, last } = await mount(markup());
    tip.delay = 60000;
    first.focus();
    await press('Tab');
    expect([tip.open, focused() === trigger]).to.deep.equal([true, true]);
    await press('Tab');
    expect(focused()).to.equal(last);
    await hidden(tip);
  });

  for (const way of ['hover', 'focus']) {
    it(`hides on Escape wherever focus is, and stays hidden, after ${way}`, async () => {
      const { tip, trigger } = await showBy(way, await mount(markup()));
      const before = focused();
      await press('Escape');
      if (way === 'hover') await hover({ ...centerOf(trigger), x: centerOf(trigger).x + 3 });
      await frames(12);
      expect([tip.open, focused() === before]).to.deep.equal([false, true]);
    });

    it(`hides on scrolling, after ${way}`, async () => {
      const { tip } = await showBy(way, await mount(`${markup()}<div style="height: 2000px"></div>`));
      const reasons = recordReasons(tip);
      await frames(10);
      scrollTo(0, 20);
      await frames(12);
      expect([tip.open, reasons]).to.deep.equal([false, ['scroll']]);
    });

    it(`still hides after its text has changed while shown by ${way}`, async () => {
      const { tip, trigger } = await showBy(way, await mount(markup()));
      tip.text = 'Saved, and a good deal longer';
      expect(surfaceOf(tip).textContent).to.equal(tip.text);
      await hangsFrom(surfaceOf(tip), trigger, 6);
      await (way === 'hover' ? hover(NOWHERE) : press('Tab'));
      await hidden(tip);
    });

    it(`works in a shadow root, by ${way}`, async () => {
      const { tip } = await showBy(way, await mountInShadow(markup()));
      await (way === 'hover' ? hover(NOWHERE) : press('Tab'));
      await hidden(tip);
    });

    it(`hides when its trigger is replaced, after ${way}`, async () => {
      const { tip, trigger, last } = await showBy(way, await mount(markup()));
      trigger.remove();
      last.after(trigger.cloneNode(true));
      await hidden(tip);
    });
  }

  it('lets the pointer rest in the gap, cross it, stay and go back', async () => {
    const { tip, trigger } = await showBy('hover', await mount(markup()));
    const life = recordLife(tip);
    for (const target of [{ x: centerOf(trigger).x, y: rectOf(trigger).bottom + 3 }, surfaceOf(tip), trigger]) {
      await moveMouse(target, { steps: 3 });
      await pass(LINGER_MS);
    }
    expect(life).to.deep.equal([]);
    await hover({ x: centerOf(trigger).x, y: rectOf(trigger).bottom + 3 });
    await pass(LINGER_MS);
    await hover(NOWHERE);
    await hidden(tip);
  });

  it('outlasts the pointer while keyboard focus holds it, but not once that was dismissed', async () => {
    const { tip, trigger } = await showBy('focus', await mount(markup()));
    await hover(trigger);
    await hover(NOWHERE);
    await pass(LINGER_MS);
    expect(tip.open).to.equal(true);
    await press('Escape');
    await hover(trigger);
    await shown(tip);
    await hover(NOWHERE);
    await hidden(tip);
  });

  for (const trigger of [BUTTON, '<input id="trigger">']) {
    it(`hides on a click, and the focus from it shows nothing: ${trigger}`, async () => {
      const page = await showBy('hover', await mount(markup(trigger)));
      const reasons = recordReasons(page.tip);
      await click(page.trigger);
      await frames(2);
      expect([page.tip.open, reasons]).to.deep.equal([false, ['trigger']]);
    });
  }

  it('shows on a disabled button, and hides again', async () => {
    const { tip } = await showBy('hover', await mount(markup('<button id="trigger" disabled>Save</button>')));
    await hover(NOWHERE);
    await hidden(tip);
  });

  for (const [kind, tip] of Object.entries({
    'that it wraps': '<app-tooltip id="tip" text="Why" delay="0"><button id="off" disabled>Save</button></app-tooltip>',
    'that its selector matches': `<app-tooltip id="tip" selector="button" delay="0">
      <button id="off" data-tooltip="Why" disabled>Save</button></app-tooltip>`,
    'built into a menu button': `<menu-button id="off" label="File" disabled></menu-button>
      <app-tooltip id="tip" for="off" delay="0">Why</app-tooltip>`,
  })) {
    it(`shows on a disabled button ${kind}`, async () => {
      const page = await mount(tip);
      await hover(page.off);
      await shown(page.tip);
      await hover(NOWHERE);
      await hidden(page.tip);
    });
  }

  it('hides on Escape with focus nowhere, or in a field that keeps its keys to itself', async () => {
    const { tip, trigger, first } = await mount(markup());
    first.addEventListener('keydown', (event) => event.stopPropagation());
    for (const place of [() => first.focus(), () => first.blur()]) {
      place();
      await hover(NOWHERE);
      await hover(trigger);
      await shown(tip);
      await press('Escape');
      await hidden(tip);
    }
  });

  it('shows nothing when it is disabled', async () => {
    const { tip, trigger } = await showBy('hover', await mount(markup()));
    tip.disabled = true;
    await hover(NOWHERE);
    await hover(trigger);
    await press('Tab');
    tip.show();
    expect(tip.open).to.equal(false);
  });

  it('shows only for text that is cut off, with overflow-only', async () => {
    const cell =
      '<span id="trigger" style="display: block; overflow: hidden; white-space: nowrap">A long file name</span>';
    const { tip, trigger } = await mount(markup(cell, 'overflow-only'));
    await hover(trigger);
    expect(tip.open).to.equal(false);
    await hover(NOWHERE);
    trigger.style.width = '40px';
    await hover(trigger);
    await shown(tip);
  });

  it('wraps at 15rem, and is smaller when dense', async () => {
    const { tip } = await showBy('hover', await mount(markup()));
    const { height } = boxOf(tip);
    tip.dense = true;
    expect(boxOf(tip).height).to.be.below(height);
    tip.text = 'word '.repeat(40);
    expect(boxOf(tip).width).to.equal(240);
  });

  it('shows nothing for focus that a closing dialog restores', async () => {
    const page = await mount(`${markup()}<dialog id="dialog"><button>OK</button></dialog>`);
    const { tip, trigger, dialog } = await showBy('focus', page);
    trigger.addEventListener('click', () => dialog.showModal());
    await press('Enter');
    await frames();
    await press('Escape');
    await until(() => focused() === trigger);
    await frames(2);
    expect(tip.open).to.equal(false);
    await press('Tab', 'Shift+Tab');
    await shown(tip);
  });

  it('shows nothing on a return to the tab', async () => {
    const { tip, trigger } = await showBy('focus', await mount(markup()));
    // No driver can leave the tab. A browser then fires these events, and leaves the active element as it is.
    const fire = (target, type, bubbles) => target.dispatchEvent(new FocusEvent(type, { bubbles }));
    fire(trigger, 'blur');
    fire(trigger, 'focusout', true);
    fire(window, 'blur');
    await hidden(tip);
    const life = recordLife(tip);
    fire(window, 'focus');
    fire(trigger, 'focus');
    fire(trigger, 'focusin', true);
    // The keys that switched tabs are let go in the page.
    trigger.dispatchEvent(new KeyboardEvent('keyup', { key: 'Tab', ctrlKey: true, bubbles: true }));
    await frames(3);
    expect(life).to.deep.equal([]);
  });

  for (const behavior of ['auto', 'smooth']) {
    for (const scroller of ['html', '#scroller']) {
      it(`shows by a trigger that keyboard focus scrolls into view: ${scroller}, ${behavior}`, async () => {
        const { tip, trigger, first } =
          await mount(`<style>${scroller} { scroll-behavior: ${behavior}; overflow: auto }</style>
          <div id="scroller" style="height: 300px">${markup(`<span style="display: block; padding: 1500px 0">${BUTTON}</span>`)}</div>`);
        // Firefox may scroll back to a field that is left within a frame of taking focus.
        await click(first);
        await frames(3);
        await press('Tab');
        expect(focused()).to.equal(trigger);
        await until(() => rectOf(trigger).top < 700);
        let last;
        await until(async () => last === (await frames(12), (last = rectOf(trigger).top)));
        await shown(tip);
        const box = boxOf(tip);
        expect(
          Math.min(Math.abs(box.top - rectOf(trigger).bottom), Math.abs(box.bottom - rectOf(trigger).top)),
        ).to.be.closeTo(6, 1);
      });
    }
  }

  it('serves a menu button, and keeps out of the way of its menu', async () => {
    const menu =
      '<menu-button id="trigger" label="File" transition="none"><menu-item id="item">New</menu-item></menu-button>';
    const { tip, trigger, item } = await showBy('focus', await mount(markup(menu)));
    await press('ArrowDown');
    await hidden(tip);
    const life = recordLife(tip);
    await hover(item);
    await hover(trigger);
    await hover(NOWHERE);
    await press('Escape');
    await frames(2);
    expect([trigger.open, life]).to.deep.equal([false, []]);
    await hover(trigger);
    await shown(tip);
  });

  it('serves the child that it wraps, also a new one', async () => {
    const { tip } = await mount('<app-tooltip id="tip" text="Hint" delay="0"></app-tooltip>');
    tip.innerHTML = BUTTON;
    await hover(tip.firstChild);
    await shown(tip);
    await hangsFrom(surfaceOf(tip), tip.firstChild, 6);
  });

  describe('with a selector', () => {
    const mountBar = () =>
      mount(`<div id="bar"><button id="bold" data-tooltip="Bold">B</button><button id="italic" data-tooltip="Italic">I</button>
        <button id="blank" data-tooltip="">U</button></div><app-tooltip id="tip" for="bar" selector="[data-tooltip]" delay="0"></app-tooltip>`);

    it('goes from match to match, and hides for one with no text', async () => {
      const { tip, bold, italic, blank } = await mountBar();
      const sources = recordEvents(tip, 'open', ({ source }) => source.id);
      for (const button of [bold, italic]) {
        await hover(button);
        await shown(tip);
        expect(surfaceOf(tip).textContent).to.equal(button.dataset.tooltip);
        await hangsFrom(surfaceOf(tip), button, 6);
      }
      await hover(blank);
      await hidden(tip);
      expect(sources).to.deep.equal(['bold', 'italic']);
    });

    it('follows keyboard focus', async () => {
      const { tip, bold } = await mountBar();
      bold.focus();
      await press('Tab');
      await frames(2);
      expect([tip.open, surfaceOf(tip).textContent]).to.deep.equal([true, 'Italic']);
    });

    it('shows for one long press after another', async function () {
      if (!hasTouch) this.skip();
      const { tip, bold, italic } = await mountBar();
      for (const button of [bold, italic])
        await longPress(button, { until: () => tip.open && surfaceOf(tip).textContent === button.dataset.tooltip });
      expect(tip.open).to.equal(true);
    });
  });

  it('shows on a long press, which is no click, and not on a tap or a drag', async function () {
    if (!hasTouch) this.skip();
    const { tip, trigger } = await mount(markup());
    const clicks = recordEvents(trigger, 'click');
    await tap(trigger);
    await touchDrag(trigger, { x: centerOf(trigger).x, y: 500 });
    await pass(600);
    expect([tip.open, clicks.length]).to.deep.equal([false, 1]);
    await longPress(trigger, { until: () => tip.open });
    await pass(LINGER_MS);
    expect([tip.open, clicks.length]).to.deep.equal([true, 1]);
    await tap(NOWHERE);
    await hidden(tip);
  });
});
