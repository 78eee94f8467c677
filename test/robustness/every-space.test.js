// Where each kind of popup goes, in each space of coordinates and by each kind of anchor.
import { expect } from '@open-wc/testing';
import { expectRect, recordReasons, shown, surfaceOf } from '../elements/popup/helpers.js';
import { afterTest, click, frames, recordEvents, until } from '../support/index.js';
import { addRules } from '../support/stages.js';
import { mountFrame } from './frames.js';
import { KINDS, mountKind, takesFocus } from './popup-kinds.js';

const GAP = 10;
const TALL = 'body { min-height: 3000px }';

/** The page's CSS, how much that enlarges the trigger and the popup, and how far the page is scrolled. */
const SURROUNDINGS = {
  'zoom on the root': { css: `html { zoom: 1.5 } ${TALL}`, zooms: [1.5, 1.5], scroll: 60 },
  'zoom on two ancestors': { css: `body { zoom: 0.5 } .host { zoom: 2.5 } ${TALL}`, zooms: [1.25, 1.25], scroll: 40 },
  'zoom on the anchor': { css: `#trigger { zoom: 2 } ${TALL}`, zooms: [2, 1], scroll: 60 },
  'zoom on the popup': { css: `.popup::part(surface) { zoom: 0.75 } ${TALL}`, zooms: [1, 0.75], scroll: 60 },
  'gutters on both edges': { css: 'html { scrollbar-gutter: stable both-edges }' },
  'gutters and a scrollbar, right to left': {
    css: `html { scrollbar-gutter: stable both-edges; direction: rtl } ${TALL}`,
    scroll: 60,
  },
  'a margin on the root': { css: `html { margin: 9px } ${TALL}` },
  'a frame that it was moved to': { css: TALL, inFrame: true, scroll: 60 },
  'a zoomed frame, right to left': {
    css: `html { zoom: 1.25; direction: rtl } ${TALL}`,
    zooms: [1.25, 1.25],
    inFrame: true,
  },
};

/** An element's box in px of its viewport. Without `currentCSSZoom`, its place in the page is given unzoomed. */
function boxOf(element, zoom = 1) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const { scrollX, scrollY } = element.ownerDocument.defaultView;
  const scale = element.currentCSSZoom ? 1 : zoom;
  return new DOMRect((x + scrollX) * scale - scrollX, (y + scrollY) * scale - scrollY, width * scale, height * scale);
}

/** Waits until a box has some edges, which are read anew each time. */
async function comesTo(box, edges) {
  const isThere = () => Object.entries(edges()).every(([edge, value]) => Math.abs(box()[edge] - value) < 1.1);
  await until(isThere, { timeout: 2500 }).catch(() => expectRect(box(), edges()));
}

for (const kind of Object.keys(KINDS)) {
  if (kind === 'a sheet') continue;

  async function mount({ css = '', zooms = [1, 1], inFrame, scroll = 0 } = {}) {
    const { root: host, popup, trigger, open, openOuter } = await mountKind(kind);
    host.style.margin = '120px 200px';
    if (inFrame)
      (await mountFrame({ content: `<style>${css}</style>` })).contentDocument.body.append(host.parentNode.parentNode);
    else addRules(css);
    const view = host.ownerDocument.defaultView;
    Object.assign(popup, { placement: 'below inner-left', offsetY: GAP, transition: 'none' });
    view.focus();
    view.scrollTo(0, scroll);
    await frames(2);
    async function show(options) {
      await openOuter();
      popup.show(options);
      await shown(popup);
    }
    const anchor = () => boxOf(trigger, zooms[0]);
    const box = () => boxOf(surfaceOf(popup), zooms[1]);
    const hangs = () => comesTo(box, () => ({ left: anchor().left, top: anchor().bottom + GAP * zooms[1] }));
    return { view, host, popup, trigger, open, show, anchor, box, hangs, zoom: zooms[1] };
  }

  describe(kind, () => {
    for (const [name, surrounding] of Object.entries(SURROUNDINGS)) {
      it(`hangs from its anchor, follows, matches, fits and takes a point, with ${name}`, async () => {
        const { view, host, popup, open, anchor, box, hangs, zoom } = await mount(surrounding);
        await open();
        await hangs();
        const { x, y, width, height } = box();
        expect(popup.contains(view.document.elementFromPoint(x + width / 2, y + height / 2))).to.equal(true);

        await frames(3);
        host.style.translate = '4px 0';
        await hangs();
        popup.disableVhBounds = true;
        await hangs();
        Object.assign(popup, { disableVhBounds: false, matchWidth: 'equal' });
        await comesTo(box, () => ({ width: anchor().width }));

        Object.assign(popup, { matchWidth: 'auto', offsetY: 0 });
        popup.show({ x: 300, y: 200 });
        await comesTo(box, () => ({ left: 300, top: 200 }));

        const huge = '.popup::part(surface) { width: 4000px; height: 4000px; max-width: none; max-height: none }';
        host.append(Object.assign(document.createElement('style'), { textContent: huge }));
        popup.reposition();
        const root = boxOf(view.document.documentElement, surrounding.css.includes('html { zoom') ? zoom : 1);
        const margin = 16 * zoom - (name === 'a margin on the root' ? 9 : 0);
        await comesTo(box, () => ({
          left: root.left + margin,
          right: root.right - margin,
          top: 16 * zoom,
          bottom: view.visualViewport.height - 16 * zoom,
        }));
      });
    }

    it('takes one axis from a point, and the other from its anchor', async () => {
      const { popup, trigger, show, anchor, box } = await mount();
      // A context menu and a shared one have no anchor until they are given one.
      const fixedTo = trigger;
      await show({ fixedTo, x: 500 });
      expectRect(box(), { left: 500, top: anchor().bottom + GAP });
      popup.show({ fixedTo, y: 400 });
      expectRect(box(), { left: anchor().left, top: 400 + GAP });
      popup.show({ fixedTo });
      expectRect(box(), { left: anchor().left, top: anchor().bottom + GAP });
    });

    it('tells its side by a state, and each later change by an event', async () => {
      const { popup, trigger, open } = await mount();
      const sides = () => ['above', 'below', 'left', 'right'].filter((side) => popup.matches(`:state(${side})`)).join();
      const changes = recordEvents(popup, 'placement-change', ({ bubbles }) => [
        popup.actualPlacement,
        sides(),
        bubbles,
      ]);
      const atOpening = recordEvents(popup, 'open', sides);
      await open();
      popup.reposition();
      expect([atOpening, changes]).to.deep.equal([['below'], []]);
      popup.show({ fixedTo: trigger, y: innerHeight - 20 });
      popup.placement = 'inner-bottom right';
      popup.placement = 'above left';
      expect(changes).to.deep.equal([
        ['above inner-left', 'above', false],
        ['inner-bottom right', 'right', false],
        ['above left', 'above,left', false],
      ]);
      popup.inline = true;
      expect(sides()).to.equal('');
      popup.inline = false;
      popup.close();
      await until(() => popup.stage === 'exited');
      expect([sides(), changes.length]).to.deep.equal(['', 3]);
    });

    it('follows an anchor in nested frames, and closes when that goes', async () => {
      const { popup, show, box } = await mount();
      const style = (size) => `display: block; border: 7px solid; padding: 5px; width: ${size}px; height: ${size}px`;
      const outer = await mountFrame({
        style: `${style(400)}; position: fixed; left: 400px; top: 100px`,
        content: '<style>body { margin: 30px; height: 900px }</style>',
      });
      const inner = await mountFrame({
        parent: outer.contentDocument.body,
        style: style(200),
        content: '<style>body { margin: 50px; height: 900px }</style><div style="height: 20px">Anchor</div>',
      });
      const fixedTo = inner.contentDocument.querySelector('div');
      await frames(2);
      await show({ fixedTo });
      const place = { left: 400 + 12 + 30 + 12 + 50, top: 100 + 12 + 30 + 12 + 70 + GAP };
      const moves = (left, top) => comesTo(box, () => ({ left: place.left + left, top: place.top + top }));
      await moves(0, 0);
      await frames(3);
      outer.style.left = '420px';
      await moves(20, 0);
      inner.style.marginLeft = '10px';
      await moves(30, 0);
      fixedTo.style.translate = '0 5px';
      await moves(30, 5);
      const reasons = recordReasons(popup);
      if (kind === 'a tooltip') {
        outer.contentWindow.scrollTo(0, 10);
        return until(() => reasons.includes('scroll'));
      }
      outer.contentWindow.scrollTo(0, 10);
      await moves(30, -5);
      inner.contentWindow.scrollTo(0, 20);
      await moves(30, -25);
      if (takesFocus(kind)) inner.remove();
      else inner.srcdoc = 'Another page';
      await until(() => reasons.includes('anchor'));
    });
  });
}

describe('a sheet', () => {
  it('fills the width, shifts no page, clears a keyboard and tells its backdrop, with zoom on the root', async () => {
    const { surface, open, reach } = await mountKind('a sheet');
    addRules(`html { zoom: 2 } ${TALL}`);
    const { width } = boxOf(document.body, 2);
    await open();
    expectRect(boxOf(document.body, 2), { width });
    const height = innerHeight - 100;
    Object.defineProperty(visualViewport, 'height', { value: height, configurable: true });
    afterTest(() => delete visualViewport.height);
    visualViewport.dispatchEvent(new Event('resize'));
    const box = boxOf(surface(), 2);
    expectRect(box, { left: 0, right: innerWidth, bottom: height });
    await click({ x: 20, y: box.top - 20 });
    await reach('exited');
  });
});
