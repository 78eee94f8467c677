import { ReactiveElement } from 'lit';
import { expect } from '@open-wc/testing';
import { PositionController } from '../../src/controllers.ts';
import { expectRect, hangsFrom, mount, rectOf } from '../elements/popup/helpers.js';
import { afterTest, frames, setViewport, until } from '../support/index.js';

class PositionHost extends ReactiveElement {
  options = {};
  changes = [];
  placings = 0;
  position = new PositionController(this, () => ({
    floating: this,
    onChange: (change) => this.changes.push(change),
    onPosition: () => this.placings++,
    ...this.options,
  }));
}
customElements.define('position-host', PositionHost);

const ANCHOR = '<div id="spacer"></div><div id="anchor" style="width: 100px; height: 60px"></div>';
const inScroller = (before) => `<div id="scroller" style="height: 150px; overflow: auto; overflow-anchor: none">
  <div id="before" style="height: ${before}px"></div>${ANCHOR}<div style="height: 900px"></div></div>`;

async function start(markup = ANCHOR, options = {}) {
  const page = await mount(
    `${markup}<position-host id="host" popover="manual" style="width: 50px; height: 30px"></position-host>`,
  );
  page.host.options = { anchor: page.anchor, ...options };
  page.host.showPopover();
  page.host.position.start();
  await frames(4);
  return page;
}

describe('PositionController', () => {
  it('places a bare popover, and reports where', async () => {
    const { host, anchor } = await start(ANCHOR, { placement: 'above inner-end', offsetY: 4 });
    expectRect(rectOf(host), { bottom: rectOf(anchor).top - 4, right: rectOf(anchor).right });
    expect(host.position.placement).to.equal('above inner-right');
  });

  it('takes options that make a new virtual anchor at each call', async () => {
    let left = 200;
    const { host } = await start(ANCHOR, { placement: 'below inner-start' });
    Object.defineProperty(host.options, 'anchor', {
      enumerable: true,
      get: () => ({ getBoundingClientRect: () => ({ left, top: 100, width: 0, height: 0 }) }),
    });
    host.position.start();
    left = 300;
    host.position.update();
    expectRect(rectOf(host), { left: 300, top: 100 });
  });

  it('matches a width with the padding and border counted in', async () => {
    const { host } = await start(ANCHOR, { matchWidth: 'equal' });
    expectRect(rectOf(host), { width: 100 });
  });

  it('centres a box that has no anchor', async () => {
    const { host } = await start(ANCHOR, { anchor: null, preventOverlap: true });
    expectRect(rectOf(host), { left: 475, top: 335 });
  });

  it('reads its options at each update, and takes a new anchor', async () => {
    const { host } = await start();
    host.options = { anchor: { getBoundingClientRect: () => new DOMRect(70, 80, 0, 0) }, placement: 'below right' };
    host.position.update();
    expectRect(rectOf(host), { left: 70, top: 80 });
  });

  it('follows a scroller and the page', async () => {
    const { host, anchor, scroller } = await start(`${inScroller(60)}<div style="height: 2000px"></div>`);
    scroller.scrollTop = 40;
    await hangsFrom(host, anchor);
    scrollTo(0, 100);
    await hangsFrom(host, anchor);
    expect(host.changes).to.include('scroll');
  });

  it('follows layout shifts each way, one after another', async () => {
    const { host, anchor } = await start();
    for (const margin of ['2px 0 0', '2px 0 0 3px', '0 0 0 3px', '0', '200px 0 0 200px']) {
      anchor.style.margin = margin;
      await hangsFrom(host, anchor);
    }
  });

  it('follows layout shifts after the viewport has grown and after the anchor has shrunk', async () => {
    await setViewport({ width: 800, height: 500 });
    const { host, anchor, spacer } = await start();
    await setViewport({ width: 1000, height: 700 });
    await frames(3);
    expect(host.changes).to.include('resize');
    spacer.style.height = '20px';
    await hangsFrom(host, anchor);
    anchor.style.height = '20px';
    await hangsFrom(host, anchor);
    await frames(3);
    spacer.style.height = '30px';
    await hangsFrom(host, anchor);
  });

  it('follows an anchor that is partly clipped, into view and out', async () => {
    const { host, anchor, before } = await start(inScroller(130));
    for (const height of [120, 135, 100, 20]) {
      before.style.height = `${height}px`;
      await hangsFrom(host, anchor);
      await frames(3);
    }
  });

  it('reports an anchor that is out of sight, follows it back, and reports it gone', async () => {
    const { host, anchor, before } = await start(inScroller(20));
    before.style.height = '300px';
    await until(() => host.changes.includes('out-of-sight'));
    before.style.height = '50px';
    await hangsFrom(host, anchor);
    anchor.remove();
    await until(() => host.changes.includes('gone'));
  });

  for (const [name, before] of [
    ['whole', 20],
    ['clipped', 130.3],
    ['out of sight', 300],
  ]) {
    it(`does no work while the page is still, with an anchor that is ${name}`, async () => {
      const { host, anchor } = await start(inScroller(before));
      await frames(4);
      let reads = 0;
      anchor.getBoundingClientRect = () => (reads++, Element.prototype.getBoundingClientRect.call(anchor));
      const { placings } = host;
      await frames(10);
      expect([reads, host.placings]).to.deep.equal([0, placings]);
    });
  }

  it('rests once stopped and while disconnected, and resumes on reconnection', async () => {
    const { root, host, anchor, spacer } = await start();
    const staysAfterShift = async (height) => {
      const { placings } = host;
      spacer.style.height = height;
      await frames(4);
      expect(host.placings).to.equal(placings);
    };
    host.remove();
    await staysAfterShift('20px');
    root.append(host);
    host.showPopover();
    await hangsFrom(host, anchor);
    host.position.stop();
    await staysAfterShift('40px');
  });

  it('fits the visual viewport, which an on-screen keyboard shrinks', async () => {
    const { host, anchor } = await start();
    Object.defineProperty(visualViewport, 'height', { configurable: true, value: rectOf(anchor).bottom + 20 });
    afterTest(() => delete visualViewport.height);
    visualViewport.dispatchEvent(new Event('resize'));
    expect(host.position.placement).to.equal('above center');
  });
});
