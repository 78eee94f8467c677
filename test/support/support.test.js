import { expect, fixture, html } from '@open-wc/testing';
import * as support from './index.js';

const { click, engine, focused, frames, press, recordEvents, until } = support;

const box = () =>
  fixture(html`<div style="width: 300px; height: 200px; overflow: auto"><p style="height: 900px"></div>`);
const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error.message,
  );

describe('test support', () => {
  it('presses real keys and chords', async () => {
    const root = await fixture(html`<div><button>One</button><input aria-label="Two"></div>`);
    const keys = recordEvents(root, 'keydown', (event) => event.isTrusted && event.key);
    root.firstElementChild.focus();
    await press('Tab');
    await support.type('Hi é+');
    expect(focused().value).to.equal('Hi é+');
    expect(keys).to.include('é');
    await press('Shift+Tab');
    expect(focused()).to.equal(root.firstElementChild);
    keys.length = 0;
    await press('ArrowDown', 'Space', 'Enter', 'Escape', 'Home', 'F2');
    expect(keys).to.deep.equal(['ArrowDown', ' ', 'Enter', 'Escape', 'Home', 'F2']);
  });

  it('clicks with modifiers', async () => {
    const root = await box();
    const shifts = recordEvents(root, 'click', (event) => event.shiftKey);
    await click(root, { modifiers: ['Shift'] });
    await click({ x: 20, y: 30 });
    expect(shifts).to.deep.equal([true, false]);
  });

  it('right-clicks', async function () {
    if (!support.canRightClick) this.skip();
    const root = await box();
    root.addEventListener('contextmenu', (event) => event.preventDefault());
    const types = recordEvents(root, 'click contextmenu', (event) => event.type);
    await click(root, { button: 'right' });
    expect(types).to.deep.equal(['contextmenu']);
  });

  it('drags in steps', async () => {
    const root = await box();
    await support.mouseDown({ x: 20, y: 50 });
    const moves = recordEvents(root, 'pointermove pointerup', (event) => [event.clientX, event.buttons]);
    await support.moveMouse({ x: 80, y: 50 }, { steps: 3 });
    await support.mouseUp();
    expect(moves).to.deep.equal([
      [40, 1],
      [60, 1],
      [80, 1],
      [80, 0],
    ]);
  });

  it('turns the wheel, each time', async () => {
    const root = await box();
    await frames(2);
    await support.wheel(root, { deltaY: 100 });
    const first = await until(() => root.scrollTop);
    await support.wheel(root, { deltaY: 100 });
    await until(() => root.scrollTop > first);
  });

  it('touches', async function () {
    if (!support.hasTouch) this.skip();
    const root = await box();
    const clicks = recordEvents(root, 'click', (event) => event.pointerType);
    await support.tap(root);
    expect(clicks).to.deep.equal(['touch']);
    const presses = recordEvents(root, 'pointerdown');
    await support.longPress(root, { until: () => presses.length });
    await support.touchDrag({ x: 50, y: 180 }, { x: 50, y: 40 });
    await until(() => root.scrollTop);
  });

  it('emulates media', async function () {
    if (!support.canEmulateMedia) this.skip();
    await support.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await support.emulateMedia({ forcedColors: 'active' });
    const query = '(prefers-color-scheme: dark) and (prefers-reduced-motion) and (forced-colors)';
    expect(matchMedia(query).matches).to.equal(true);
  });

  it('resizes the viewport', async () => {
    await support.setViewport({ width: 1300, height: 800 });
    await support.setViewport({ width: 500, height: 600 });
    expect([innerWidth, innerHeight]).to.deep.equal([500, 600]);
    await support.mouseDown(await box());
    await support.keyDown('Shift');
  });

  it('starts each test afresh', async () => {
    const root = await box();
    await frames(2);
    expect([innerWidth, innerHeight]).to.deep.equal([1000, 700]);
    expect(root.matches(':hover')).to.equal(false);
    expect(matchMedia('(forced-colors) or (prefers-reduced-motion)').matches).to.equal(false);
    expect(matchMedia('(hover) and (pointer: fine)').matches).to.equal(true);
    const moves = recordEvents(root, 'pointermove', (event) => [event.buttons, event.shiftKey]);
    await support.hover(root);
    expect(moves).to.deep.equal([[0, false]]);
  });

  it("reads the browser's own role and name, in a shadow root too", async () => {
    const root = (await box()).attachShadow({ mode: 'open' });
    root.innerHTML = '<div role="checkbox" aria-checked="mixed" aria-description="Weekly" tabindex="0">News</div>';
    const checkbox = root.firstChild;
    await support.expectAccessible(checkbox, {
      role: 'checkbox',
      name: 'News',
      description: 'Weekly',
      checked: 'mixed',
    });
    expect(await failureOf(support.expectAccessible(checkbox, { name: 'Old' }))).to.include('accessibility of');
    expect(await failureOf(support.expectAccessible(checkbox, { role: 'link' }))).to.include('accessibility of');
    if (engine !== 'firefox') expect(await support.accessibilityOf(checkbox)).to.include({ name: 'News' });
    checkbox.focus();
    expect(focused()).to.equal(checkbox);
  });

  it('runs axe-core', async () => {
    await support.expectNoAxeViolations(await fixture(html`<button>Save</button>`));
    const nameless = await fixture(html`<button></button>`);
    expect(await failureOf(support.expectNoAxeViolations(nameless))).to.include('button-name');
  });

  it('collects garbage and lists listeners', async function () {
    if (!support.canInspectMemory) this.skip();
    const reference = new WeakRef(document.createElement('p'));
    await support.collectGarbage();
    expect(reference.deref()).to.equal(undefined);
    recordEvents(window, 'ping');
    expect(await support.listenersOn(window)).to.include('ping');
  });

  it('waits for an event, and says which never came', async () => {
    const coming = support.nextEvent(window, 'ping');
    dispatchEvent(new Event('ping'));
    expect((await coming).type).to.equal('ping');
    expect(await failureOf(support.nextEvent(window, 'pong', { timeout: 20 }))).to.include('"pong"');
  });

  it('captures the console and uncaught errors', async () => {
    const { warnings } = support.captureConsole();
    console.warn('Careful', 1);
    expect(warnings).to.deep.equal(['Careful 1']);
    Promise.reject(new Error('Lost'));
    const error = await until(() => support.takeUncaughtErrors()[0]);
    expect(error.message).to.equal('Lost');
  });

  it('tells nodes apart, and keeps them out of a failure', () => {
    const [one, other] = [document.createElement('p'), document.createElement('p')];
    expect(() => expect([one]).to.deep.equal([other]))
      .to.throw()
      .with.deep.property('actual', ['<p>']);
  });

  it('poses as a touch screen', async function () {
    if (!support.hasTouch) this.skip();
    await support.useTouchScreen();
    expect(matchMedia('(pointer: coarse) and (hover: none)').matches).to.equal(true);
  });
});
