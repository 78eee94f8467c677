import { expect } from '@open-wc/testing';
import '../../../src/define/app-tooltip.ts';
import '../../../src/define/fixed-popover.ts';
import '../../../src/define/menu-button.ts';
import '../../../src/define/menu-item.ts';
import { PLACEMENTS } from '../../core/placements.js';
import { captureConsole, click, frames, setViewport, until } from '../../support/index.js';
import { boxOf, expectRect, hangsFrom, hidden, mount, recordReasons, rectOf, shown, surfaceOf } from './helpers.js';

async function open(
  attributes = '',
  { at = 'left: 400px; top: 300px', content = '<div style="width: 60px; height: 40px"></div>' } = {},
) {
  const page = await mount(`<style>fixed-popover::part(surface) { padding: 0; border: 0 }</style>
    <button id="anchor" style="position: absolute; width: 120px; height: 80px; margin: 0; ${at}">Anchor</button>
    <fixed-popover id="popup" for="anchor" transition="none" ${attributes}>${content}</fixed-popover>
    <div style="height: 2000px"></div>`);
  page.popup.show();
  await frames(2);
  return page;
}
const tall = (height) => ({ content: `<div style="width: 60px; height: ${height}px"></div>` });

describe('a popup on screen', () => {
  it('takes each of the 25 placements', async () => {
    const { popup } = await open('offset-x="3px" offset-y="5"');
    for (const { placement, left, top } of PLACEMENTS) {
      popup.placement = placement;
      const box = boxOf(popup);
      expect([popup.actualPlacement, box.left, box.top]).to.deep.equal([placement, left, top]);
    }
  });

  it('warns of a bad placement, and takes the default', async () => {
    const { warnings } = captureConsole();
    const { popup } = await open('placement="up"');
    expect(popup.actualPlacement).to.equal('below center');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<fixed-popover> placement="up".*inner-top/);
  });

  it('swaps at the edge, with its transform origin, unless told not to', async () => {
    const { popup } = await open('viewport-margin-y="10"', { at: 'left: 400px; top: 600px' });
    expect(popup.actualPlacement).to.equal('above center');
    expect(getComputedStyle(surfaceOf(popup)).transformOrigin).to.equal('30px 40px');
    popup.disableSwapping = true;
    expectRect(boxOf(popup), { bottom: 690 });
  });

  it('keeps the margin at the side', async () => {
    const { popup } = await open('viewport-margin-x="50"', { at: 'left: 0; top: 300px' });
    expectRect(boxOf(popup), { left: 50 });
  });

  it('is capped and scrolls when tall, and keeps its scroll position', async () => {
    const { popup } = await open('', tall(2000));
    expectRect(boxOf(popup), { top: 16, bottom: 684 });
    surfaceOf(popup).scrollTop = 500;
    popup.reposition();
    expect(surfaceOf(popup).scrollTop).to.equal(500);
  });

  it('matches widths', async () => {
    const { popup } = await open('match-width="min"');
    expectRect(boxOf(popup), { width: 120 });
    popup.firstChild.style.width = '200px';
    await until(() => boxOf(popup).width === 200);
    popup.matchWidth = 'equal';
    expectRect(boxOf(popup), { left: 400, width: 120 });
  });

  it('keeps off the anchor under prevent-overlap', async () => {
    const { popup } = await open('placement="above" prevent-overlap', tall(500));
    expectRect(boxOf(popup), { top: 380, bottom: 684 });
  });

  it('scrolls with the page under disable-vh-bounds, and outlasts its anchor', async () => {
    const { popup } = await open('disable-vh-bounds', tall(900));
    scrollTo(0, 500);
    await frames(4);
    expectRect(boxOf(popup), { top: -120, height: 900 });
    expect(popup.open).to.equal(true);
  });

  it('is in the flow when inline, and goes to and from the top layer', async () => {
    const { popup, root } = await open();
    popup.inline = true;
    expect(getComputedStyle(surfaceOf(popup)).position).to.equal('static');
    expectRect(boxOf(popup), { left: rectOf(root).left + 300 });
    popup.inline = false;
    expect(surfaceOf(popup).matches(':popover-open')).to.equal(true);
    expectRect(boxOf(popup), { top: 380 });
  });

  it('reads the direction at each opening', async () => {
    const { popup, root } = await open('placement="start"');
    expect(popup.actualPlacement).to.equal('center left');
    popup.close();
    root.style.direction = 'rtl';
    popup.show();
    expectRect(boxOf(popup), { left: 520 });
  });

  it('shows at a point, by another element and by anything with a rectangle', async () => {
    const { popup, root } = await open('placement="below right"');
    popup.show({ x: 100, y: 120 });
    expectRect(boxOf(popup), { left: 100, top: 120 });
    root.insertAdjacentHTML('beforeend', '<i style="position: fixed; inset: 50px auto auto 60px; padding: 5px"></i>');
    popup.show({ fixedTo: root.lastChild });
    expectRect(boxOf(popup), { left: 70, top: 60 });
    popup.close();
    const rect = new DOMRect(200, 210, 10, 10);
    popup.fixedTo = { getBoundingClientRect: () => rect };
    popup.show();
    rect.x = 300;
    popup.reposition();
    expectRect(boxOf(popup), { left: 310, top: 220 });
  });

  it('warns of an anchor or a point that is none, and uses its trigger', async () => {
    const { warnings } = captureConsole();
    const { popup } = await open();
    popup.fixedTo = 'anchor';
    popup.show({ x: 5, y: NaN });
    expect(warnings.join()).to.match(/fixedTo cannot be anchor.*x: 5, y: NaN/);
    expectRect(boxOf(popup), { top: 380 });
  });

  it('follows scrolling, and closes once its anchor is out of sight', async () => {
    const { popup, anchor } = await open();
    const reasons = recordReasons(popup);
    popup.addEventListener('before-close', (event) => event.preventDefault());
    scrollTo(0, 200);
    await hangsFrom(surfaceOf(popup), anchor);
    scrollTo(0, 600);
    await hidden(popup);
    expect(reasons).to.deep.equal(['anchor']);
  });

  for (const [way, lose] of Object.entries({
    removed: (anchor) => anchor.remove(),
    hidden: (anchor) => (anchor.hidden = true),
  })) {
    it(`outlasts scrolling when persistent, but not an anchor that is ${way}`, async () => {
      const { popup, anchor } = await open('persistent');
      scrollTo(0, 600);
      await frames(4);
      expect(popup.open).to.equal(true);
      lose(anchor);
      await hidden(popup);
    });
  }

  it('closes on scroll and on resize when asked to', async () => {
    const { popup } = await open('close-on-scroll close-on-resize');
    const reasons = recordReasons(popup);
    scrollTo(0, 10);
    await hidden(popup);
    popup.show();
    await frames(2);
    await setViewport({ width: 900 });
    await hidden(popup);
    expect(reasons).to.deep.equal(['scroll', 'resize']);
  });

  it('is neither clipped nor shifted by its ancestors', async () => {
    const { popup, anchor } = await mount(`
      <div style="overflow: hidden; transform: translate(20px, 9px) scale(0.8); filter: blur(0); contain: paint; height: 30px">
        <button id="anchor">Open</button><fixed-popover id="popup" for="anchor">Some<br>text</fixed-popover></div>`);
    await click(anchor);
    await shown(popup);
    await hangsFrom(surfaceOf(popup), anchor);
    expect(document.elementFromPoint(boxOf(popup).left + 9, boxOf(popup).bottom - 9)).to.equal(popup);
  });

  it('settles with wrapping text near an edge', async () => {
    await setViewport({ width: 460 });
    const { popup } = await open('placement="right" prevent-overlap', {
      at: 'left: 200px; top: 600px',
      content: 'word '.repeat(90),
    });
    await frames(4);
    const writes = [];
    new MutationObserver((records) => writes.push(...records)).observe(surfaceOf(popup), { attributes: true });
    await frames(8);
    expect(writes).to.have.length(0);
    expectRect(boxOf(popup), { left: 16, right: 200, bottom: visualViewport.height - 16 });
  });

  it('goes by the control inside an anchor that makes no box', async () => {
    const { popup, button } = await mount(`<menu-button id="popup" transition="none">
      <app-tooltip slot="trigger" text="More"><button id="button">…</button></app-tooltip><menu-item>One</menu-item></menu-button>`);
    await click(button);
    await frames(4);
    expect(popup.open).to.equal(true);
    expectRect(boxOf(popup), { left: rectOf(button).left, top: rectOf(button).bottom });
  });

  it('keeps its arrow when a narrow screen wraps its text, and loses it only when it has to scroll', async () => {
    await setViewport({ width: 460 });
    const { popup } = await open('arrow', { at: 'left: 100px; top: 100px', content: 'word '.repeat(40) });
    const arrow = popup.shadowRoot.querySelector('[part=arrow]');
    const { x, y, width, height } = rectOf(arrow);
    expect(popup.shadowRoot.elementFromPoint(x + width / 2, y + height / 2 - 3)).to.equal(arrow);
    for (const size of ['width: 900px; height: 20px', 'height: 900px']) {
      popup.innerHTML = `<div style="${size}"></div>`;
      popup.reposition();
      expect([arrow.checkVisibility(), getComputedStyle(surfaceOf(popup)).overflow]).to.deep.equal([false, 'auto']);
    }
  });

  it('points an arrow, added while open, at the anchor from each side', async () => {
    const { popup } = await open();
    popup.arrow = true;
    for (const [placement, x, y] of [
      ['below', 460, 388],
      ['above', 460, 292],
      ['left', 392, 340],
      ['right', 528, 340],
    ]) {
      if (placement !== 'below') popup.placement = placement;
      const arrow = rectOf(popup.shadowRoot.querySelector('[part=arrow]'));
      expectRect({ x: arrow.x + arrow.width / 2, y: arrow.y + arrow.height / 2 }, { x, y });
    }
    popup.placement = 'center';
    expect(popup.shadowRoot.querySelector('[part=arrow]').checkVisibility()).to.equal(false);
  });
});
