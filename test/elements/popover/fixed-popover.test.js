import { expect } from '@open-wc/testing';
import '../../../src/define/app-tooltip.ts';
import '../../../src/define/fixed-popover.ts';
import {
  captureConsole,
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  hasTouch,
  hover,
  longPress,
  moveMouse,
  press,
  recordEvents,
  tap,
} from '../../support/index.js';
import { hangsFrom, hidden, mount, NOWHERE, pass, recordReasons, shown, surfaceOf } from '../popup/helpers.js';

const mountPopover = (attributes = '', trigger = '<button id="trigger">Details</button>') =>
  mount(`<input id="first" aria-label="First"><p>${trigger} <button id="next">Next</button></p>
    <fixed-popover id="popup" for="trigger" transition="none" ${attributes}><button id="inner">Inner</button></fixed-popover>`);

describe('<fixed-popover>', () => {
  it('is a named dialog, and its trigger says so', async () => {
    const { root, popup, trigger } = await mountPopover('arrow');
    await expectAccessible(trigger, { role: 'button', name: 'Details', expanded: false });
    expect([trigger.ariaHasPopup, trigger.getAttribute('aria-controls')]).to.deep.equal(['dialog', 'popup']);
    await click(trigger);
    expect(trigger.ariaExpanded).to.equal('true');
    await expectAccessible(surfaceOf(popup), { role: 'dialog', name: 'Details' });
    popup.label = 'Order';
    await expectAccessible(surfaceOf(popup), { role: 'dialog', name: 'Order' });
    await expectNoAxeViolations(root);
  });

  it('moves focus in on a click, and back on closing', async () => {
    const { trigger, inner } = await mountPopover();
    await click(trigger);
    expect(focused()).to.equal(inner);
    await press('Escape');
    expect(focused()).to.equal(trigger);
  });

  it('focuses an autofocus control, else itself, or nothing when told so', async () => {
    const { popup, first } = await mountPopover();
    popup.insertAdjacentHTML('beforeend', '<div style="height: 2000px"></div><input>');
    popup.lastChild.autofocus = true;
    popup.show();
    expect(focused()).to.equal(popup.lastChild);
    await frames(2);
    expect(surfaceOf(popup).scrollTop).to.be.above(1000);
    popup.close();
    popup.textContent = 'Only text';
    popup.show();
    expect(focused()).to.equal(surfaceOf(popup));
    popup.close();
    first.focus();
    popup.show({ focus: false });
    popup.close();
    expect(focused()).to.equal(first);
  });

  it('is next in tab order after its trigger, wherever it is written', async () => {
    const { trigger, inner, next } = await mountPopover();
    await click(trigger);
    for (const [key, expected] of [
      ['Shift+Tab', trigger],
      ['Tab', inner],
      ['Tab', next],
      ['Shift+Tab', inner],
    ]) {
      await press(key);
      expect(focused()).to.equal(expected);
    }
  });

  it('leaves focus with what an outside press hit', async () => {
    const { popup, trigger, first } = await mountPopover();
    await click(trigger);
    await click(first);
    expect([popup.open, focused() === first]).to.deep.equal([false, true]);
  });

  it('stays on Escape and outside presses when persistent', async () => {
    const { popup, trigger } = await mountPopover('persistent');
    await click(trigger);
    await press('Escape');
    await click(NOWHERE);
    expect(popup.open).to.equal(true);
    await click(trigger);
    expect(popup.open).to.equal(false);
  });

  it('leaves a manual trigger alone', async () => {
    const { popup, trigger } = await mountPopover('trigger="manual"');
    await click(trigger);
    expect([popup.open, trigger.getAttributeNames()]).to.deep.equal([false, ['id']]);
  });

  it('can be toggled by the element that it is fixed to', async () => {
    const { popup, next } = await mountPopover();
    Object.assign(popup, { for: null, fixedTo: next });
    next.addEventListener('click', () => popup.toggle());
    await click(next);
    await click(next);
    expect(popup.open).to.equal(false);
  });

  it('makes a button of a plain trigger, and submits no form from a real one', async () => {
    const plain = await mountPopover('', '<span id="trigger">Details</span>');
    plain.first.focus();
    await press('Tab', 'Space');
    expect([plain.trigger.role, plain.popup.open]).to.deep.equal(['button', true]);
    plain.root.remove();
    const { popup, trigger, form } = await mount(
      '<form id="form"><button id="trigger">Go</button></form><fixed-popover id="popup" for="trigger">Text</fixed-popover>',
    );
    const submits = recordEvents(form, 'submit', (event) => event.preventDefault());
    await click(trigger);
    expect([popup.open, submits.length]).to.deep.equal([true, 0]);
  });

  it('goes over to a trigger that comes late, is replaced or is named anew', async () => {
    const { warnings } = captureConsole();
    const { popup, next } = await mountPopover('open', '');
    expect(warnings.join()).to.include('for="trigger" matches nothing');
    const create = () => Object.assign(document.createElement('button'), { id: 'trigger', textContent: 'Late' });
    const [late, replacement] = [create(), create()];
    next.before(late);
    await hangsFrom(surfaceOf(popup), late);
    late.remove();
    next.after(replacement);
    await hangsFrom(surfaceOf(popup), replacement);
    popup.for = 'next';
    await hangsFrom(surfaceOf(popup), next);
    expect([late, replacement, next].map(({ ariaExpanded }) => ariaExpanded)).to.deep.equal([null, null, 'true']);
  });
});

describe('a hover card', () => {
  it('waits 1000 ms to open and 300 to close, by default', async () => {
    const { popup, trigger } = await mountPopover('trigger="hover"');
    expect([popup.delay, popup.closeDelay]).to.deep.equal([1000, 300]);
    await hover(trigger);
    expect(popup.open).to.equal(false);
    await shown(popup);
  });

  const mountCard = (trigger = 'hover', markup) =>
    mountPopover(`trigger="${trigger}" delay="0" close-delay="100" offset-y="6"`, markup);

  it('opens on hover without moving focus, lets the pointer in, and closes on leaving', async () => {
    const { popup, trigger, inner, first } = await mountCard();
    const reasons = recordReasons(popup);
    first.focus();
    await hover(trigger);
    await shown(popup);
    await moveMouse(inner, { steps: 6 });
    await pass(200);
    expect(popup.open).to.equal(true);
    await hover(NOWHERE);
    await hidden(popup);
    expect([reasons, focused() === first]).to.deep.equal([['leave'], true]);
  });

  it('opens on keyboard focus, is reached by Tab, and closes once focus has passed', async () => {
    const { popup, trigger, inner, first } = await mountCard();
    const reasons = recordReasons(popup);
    first.focus();
    for (const [key, expected] of [
      ['Tab', trigger],
      ['Tab', inner],
      ['Shift+Tab', trigger],
      ['Tab', inner],
    ]) {
      await press(key);
      await frames();
      expect([focused() === expected, popup.open]).to.deep.equal([true, true]);
    }
    await press('Tab');
    await hidden(popup);
    expect(reasons).to.deep.equal(['leave']);
  });

  it('does not open again when Escape hands focus back', async () => {
    const { popup, trigger, first } = await mountCard();
    first.focus();
    await press('Tab', 'Tab', 'Escape');
    await frames(2);
    expect([popup.open, focused() === trigger]).to.deep.equal([false, true]);
  });

  it('stays while it holds focus, even when a tooltip shows elsewhere', async () => {
    const { root, popup, trigger, inner, first } = await mountCard();
    root.insertAdjacentHTML('beforeend', '<app-tooltip for="first">Hint</app-tooltip>');
    await hover(trigger);
    await click(inner);
    await hover(first);
    await shown(root.lastChild);
    await pass(200);
    expect(popup.open).to.equal(true);
  });

  it('is pinned by a click, until it is closed', async () => {
    const { popup, trigger, inner } = await mountCard('hover click');
    await hover(trigger);
    await shown(popup);
    await click(trigger);
    expect(focused()).to.equal(inner);
    inner.blur();
    await hover(NOWHERE);
    await pass(200);
    expect(popup.open).to.equal(true);
    await click(trigger);
    await frames(2);
    expect(popup.open).to.equal(false);
  });

  it('works when it is upgraded in place', async () => {
    const { root } = await mount('');
    root.innerHTML =
      '<button id="late">Late</button><fixed-popover for="late" trigger="hover" delay="0">Text</fixed-popover>';
    await hover(root.firstChild);
    await shown(root.lastChild);
  });

  it('opens on a tap, and closes on one outside', async function () {
    if (!hasTouch) this.skip();
    const { popup, trigger } = await mountCard();
    await tap(trigger);
    await shown(popup);
    await tap(NOWHERE);
    await hidden(popup);
  });

  it('leaves a tap on a link to the link, and opens on a long press instead', async function () {
    if (!hasTouch) this.skip();
    const { popup, trigger } = await mountCard('hover', '<a id="trigger" href="#profile">Profile</a>');
    const clicks = recordEvents(trigger, 'click', (event) => event.preventDefault());
    await tap(trigger);
    expect([popup.open, clicks.length]).to.deep.equal([false, 1]);
    await longPress(trigger, { until: () => popup.open });
    await frames(2);
    expect([popup.open, clicks.length]).to.deep.equal([true, 1]);
  });
});
