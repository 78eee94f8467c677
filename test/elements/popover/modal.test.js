import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  hover,
  press,
  recordEvents,
} from '../../support/index.js';
import { hangsFrom, hidden, mount, NOWHERE, recordReasons, shown, surfaceOf } from '../popup/helpers.js';

const page = (attributes) => `<button id="trigger">Share</button><button id="other">Other</button>
  <fixed-popover id="popover" for="trigger" ${attributes}>
    <input id="first" aria-label="Name" /><button id="last">Send</button>
  </fixed-popover>`;

describe('<fixed-popover modal>', () => {
  it('is a modal dialog by its trigger, which keeps focus inside', async () => {
    const { root, trigger, other, popover, first, last } = await mount(page('modal'));
    await expectAccessible(trigger, { role: 'button', name: 'Share', expanded: false });
    await click(trigger);
    await shown(popover);
    await hangsFrom(surfaceOf(popover), trigger);
    await expectAccessible(surfaceOf(popover), { role: 'dialog', name: 'Share' });
    await expectNoAxeViolations(root);
    other.focus();
    const stops = [focused()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(focused());
    }
    expect(stops).to.deep.equal([first, last, first, last, first]);
    await press('Escape');
    expect([popover.open, focused()]).to.deep.equal([false, trigger]);
  });

  it('holds focus itself when it has no control', async () => {
    const { trigger, popover } = await mount(page('modal'));
    popover.textContent = 'Sent';
    await click(trigger);
    for (const key of ['Tab', 'Shift+Tab']) {
      await press(key);
      expect(focused()).to.equal(surfaceOf(popover));
    }
  });

  it('closes on a press outside, which the page does not get', async () => {
    const { trigger, other, popover } = await mount(page('modal'));
    const [reasons, clicks] = [recordReasons(popover), recordEvents(other, 'click')];
    await click(trigger);
    await click(other);
    await hidden(popover);
    expect([reasons, clicks, focused()]).to.deep.equal([['outside'], [], trigger]);
  });

  it('stays on Escape and on a press outside when it is persistent', async () => {
    const { trigger, popover } = await mount(page('modal persistent'));
    await click(trigger);
    await press('Escape', 'Escape', 'Escape');
    await click(NOWHERE);
    await frames();
    expect(surfaceOf(popover).matches(':modal')).to.equal(true);
  });

  it('has a clear backdrop, or `--roving-backdrop`', async () => {
    const { trigger, popover } = await mount(page('modal'));
    await click(trigger);
    const colour = () => getComputedStyle(surfaceOf(popover), '::backdrop').backgroundColor;
    expect(colour()).to.equal('rgba(0, 0, 0, 0)');
    popover.style.setProperty('--roving-backdrop', 'rgb(1, 2, 3)');
    expect(colour()).to.equal('rgb(1, 2, 3)');
  });

  it('changes while it is open, and keeps focus', async () => {
    const { trigger, popover, last } = await mount(page(''));
    await click(trigger);
    await press('Tab');
    for (const modal of [true, false]) {
      popover.modal = modal;
      await frames();
      expect([surfaceOf(popover).matches(':modal'), popover.open, focused()]).to.deep.equal([modal, true, last]);
    }
  });

  it('is modal only once a click has pinned its preview', async () => {
    const { trigger, popover, first } = await mount(page('modal trigger="hover click" delay="0"'));
    await hover(trigger);
    await shown(popover);
    expect(surfaceOf(popover).matches(':modal')).to.equal(false);
    await click(trigger);
    expect([surfaceOf(popover).matches(':modal'), focused()]).to.deep.equal([true, first]);
  });
});

describe('a persistent popover outside the top modal dialog', () => {
  it('closes on Escape, as its trigger cannot be reached', async () => {
    const { dialog, trigger, popover } = await mount(`<dialog id="dialog"><button id="trigger">Share</button></dialog>
      <fixed-popover id="popover" for="trigger" persistent>Text</fixed-popover>`);
    dialog.showModal();
    await press('Enter', 'Escape');
    expect([popover.open, dialog.open, focused()]).to.deep.equal([false, true, trigger]);
  });
});
