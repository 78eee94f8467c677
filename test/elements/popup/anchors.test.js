// Anchors that are no plain box.
import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { mountFrame } from '../../robustness/frames.js';
import {
  canRightClick,
  captureConsole,
  centerOf,
  click,
  focused,
  frames,
  hover,
  press,
  until,
} from '../../support/index.js';
import { boxOf, expectRect, hidden, mount, NOWHERE, recordReasons, rectOf, shown, surfaceOf } from './helpers.js';

const PLACED = 'id="popup" for="anchor" placement="below inner-left" offset-y="0" transition="none"';

/** The popups that have a trigger named by id, and how a pointer opens each. */
const TRIGGERED = {
  'a tooltip': [`<app-tooltip ${PLACED} delay="0">Tip</app-tooltip>`, hover],
  'a hover card': [`<fixed-popover ${PLACED} trigger="hover" delay="0">Card</fixed-popover>`, hover],
  'a popover': [`<fixed-popover ${PLACED}>Text</fixed-popover>`, click, 'Enter'],
};

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
const imageMap = (area) => `<img id="image" usemap="#map" alt="Plan" src="${PICTURE}" width="200" height="150"
  style="display: block"><map name="map"><area id="anchor" href="#room" alt="Room" ${area}></map>`;
const inImage = (left, top, width, height) => {
  return ({ image }) => new DOMRect(rectOf(image).x + left, rectOf(image).y + top, width, height);
};
const WRAPPED = `<p style="width: 300px; font: 16px/30px monospace"><span style="margin-left: 190px"></span><a
  id="anchor" href="#link">the <b>first</b> second</a></p>`;
const lines = ({ anchor }) => [...anchor.getClientRects()];

/** Markup, the box that is pointed at, and the box that the keyboard gets if that is another. */
const ANCHORS = {
  'the first line of a link': [WRAPPED, (page) => lines(page)[0]],
  'the second line of a link': [WRAPPED, (page) => lines(page).at(-1), (page) => lines(page)[0]],
  'an SVG shape': [
    '<svg width="200" height="99"><circle id="anchor" tabindex="0" cx="90" cy="50" r="20" aria-label="Dot" /></svg>',
    ({ anchor }) => rectOf(anchor),
  ],
  'a rectangle of an image map': [imageMap('coords="90,60, 30,20"'), inImage(30, 20, 60, 40)],
  'a circle of an image map': [imageMap('shape="circle" coords="100,50,20"'), inImage(80, 30, 40, 40)],
  'a polygon of an image map': [imageMap('shape="poly" coords="50,10,90,70,20,60"'), inImage(20, 10, 70, 60)],
  'the rest of an image map': [imageMap('shape="default"'), inImage(0, 0, 200, 150)],
};

for (const [name, [markup, pointed, keyed = pointed]] of Object.entries(ANCHORS)) {
  describe(`by ${name}`, () => {
    for (const [kind, [popupMarkup, point, ...keys]] of Object.entries(TRIGGERED)) {
      it(`${kind} opens for the pointer and follows, and opens for the keyboard`, async () => {
        const page = await mount(`<button id="before">Before</button><div id="holder">${markup}</div>${popupMarkup}`);
        const { root, popup, before, holder, anchor, image } = page;
        root.addEventListener('click', (event) => event.preventDefault());
        await image?.decode();
        const hangsFrom = (part) =>
          until(() => Math.hypot(boxOf(popup).x - part(page).x, boxOf(popup).y - part(page).bottom) < 1.5);
        const { x, y, width, height } = pointed(page);
        await point({ x: x + width / 2, y: y + height / 2 });
        await shown(popup);
        await hangsFrom(pointed);
        await frames(3);
        holder.style.translate = '3px 2px';
        await hangsFrom(pointed);
        await click(NOWHERE);
        await hidden(popup);

        before.focus();
        await press('Tab', ...keys);
        await shown(popup);
        await hangsFrom(keyed);
        await press('Escape');
        await hidden(popup);
        expect(focused()).to.equal(anchor);

        popup.show();
        await shown(popup);
        holder.hidden = true;
        await hidden(popup);
      });
    }
  });
}

describe('an area of an image map', () => {
  it('is followed when its shape changes, and closes the popup when it is removed', async () => {
    const { anchor, image, popup } = await mount(
      `${imageMap('coords="0,0,9,9"')}<fixed-popover ${PLACED}>A</fixed-popover>`,
    );
    await image.decode();
    popup.show();
    await frames(3);
    anchor.coords = '20,0,29,9';
    await until(() => boxOf(popup).left === rectOf(image).left + 20);
    anchor.remove();
    await hidden(popup);
  });
});

describe("a menu button's own trigger", () => {
  const menuBy = (
    trigger,
  ) => `<p style="width: 300px; font: 16px/30px monospace"><span style="margin-left: 190px"></span
    ><menu-button id="menu" transition="none" style="display: inline">${trigger}<menu-item>Cut</menu-item></menu-button></p>`;

  it('may be a drawing, which keys press', async () => {
    const { menu, anchor } = await mount(menuBy('<svg id="anchor" slot="trigger" width="20" height="20"></svg>'));
    anchor.focus();
    await press('Enter');
    await shown(menu);
    expectRect(boxOf(menu), { top: rectOf(anchor).bottom });
  });

  it('may wrap, and has its menu by the line that is clicked', async () => {
    const page = await mount(menuBy('<span id="anchor" slot="trigger">the first second</span>'));
    const [, second] = lines(page);
    await click({ x: second.x + 5, y: second.y + 5 });
    await shown(page.menu);
    expectRect(boxOf(page.menu), { left: second.left, top: second.bottom });
  });
});

describe('a link that is a trigger', () => {
  it('closes its popover when it is removed', async () => {
    const { anchor, popup } = await mount(`${WRAPPED}<fixed-popover ${PLACED}>A</fixed-popover>`);
    popup.show();
    await frames(3);
    anchor.remove();
    await hidden(popup);
    expect(anchor.getAttributeNames()).to.deep.equal(['id', 'href']);
  });
});

describe('a line of text', () => {
  it('is the one that the pointer has come to by the end of the delay', async () => {
    const page = await mount(`${WRAPPED}<hover-group><app-tooltip ${PLACED} delay="1">Tip</app-tooltip></hover-group>`);
    const { anchor, popup } = page;
    const last = lines(page).at(-1);
    for (const [type, { x, y }] of [
      ['pointerover', lines(page)[0]],
      ['pointermove', last],
    ]) {
      anchor.dispatchEvent(
        new PointerEvent(type, { bubbles: true, pointerType: 'mouse', clientX: x + 2, clientY: y + 2 }),
      );
    }
    await shown(popup);
    expectRect(boxOf(popup), { top: last.bottom });
  });
});

describe('a virtual anchor', () => {
  it('is followed, and closes the popup when it goes, through its contextElement', async () => {
    const { anchor, popup } = await mount(
      `<p id="anchor">Text</p><fixed-popover ${PLACED} trigger="manual">A</fixed-popover>`,
    );
    const getBoundingClientRect = () => new DOMRect(rectOf(anchor).x + 40, rectOf(anchor).y, 0, 0);
    popup.removeAttribute('for');
    popup.show({ fixedTo: { contextElement: anchor, getBoundingClientRect } });
    await frames(3);
    anchor.style.translate = '10px';
    await until(() => boxOf(popup).x === rectOf(anchor).x + 40);
    anchor.remove();
    await hidden(popup);
  });

  it('may be a range in zoomed text, in a frame that is scaled', async () => {
    const { popup } = await mount(
      '<fixed-popover id="popup" placement="inner-top inner-left" transition="none">A</fixed-popover>',
    );
    const { contentDocument } = await mountFrame({
      style: 'position: fixed; left: 100px; top: 100px; border: 10px solid; transform-origin: 0 0; scale: 0.5',
      content: '<style>body { margin: 0 }</style><p style="zoom: 2; margin: 0 30px">Text</p>',
    });
    const range = contentDocument.createRange();
    range.selectNodeContents(contentDocument.querySelector('p').firstChild);
    popup.show({ fixedTo: range });
    expectRect(boxOf(popup), { left: 100 + (10 + 60) / 2 });
  });
});

describe('an anchor outside the frame of its popup', () => {
  it('is found', async () => {
    const { anchor, popup } = await mount(`<p id="anchor">Text</p><fixed-popover ${PLACED}>A</fixed-popover>`);
    const frame = await mountFrame({
      style: 'position: fixed; left: 200px; top: 100px; border: 5px solid; width: 400px; height: 400px',
    });
    popup.removeAttribute('for');
    frame.contentDocument.body.append(popup);
    popup.show({ fixedTo: anchor, focus: false });
    expectRect(boxOf(popup), { left: rectOf(anchor).left - 205, top: rectOf(anchor).bottom - 105 });
  });
});

describe('one axis of a point', () => {
  it("leaves the other to the trigger, or to the viewport's middle where there is none", async () => {
    const { anchor, popup } = await mount(`<button id="anchor">Go</button><fixed-popover ${PLACED}>A</fixed-popover>`);
    popup.show({ x: 50 });
    expectRect(boxOf(popup), { left: 50, top: rectOf(anchor).bottom });
    popup.close();
    popup.removeAttribute('for');
    popup.show({ x: 70 });
    expectRect(boxOf(popup), { left: 70, top: (innerHeight - boxOf(popup).height) / 2 });
  });

  it('gets a warning if it is no number', async () => {
    const { warnings } = captureConsole();
    const { anchor, popup } = await mount(`<button id="anchor">Go</button><fixed-popover ${PLACED}>A</fixed-popover>`);
    popup.show({ y: '5' });
    expectRect(boxOf(popup), { top: rectOf(anchor).bottom });
    expect(warnings.join()).to.contain('y: 5');
  });
});

describe('an arrow', () => {
  it('points at the middle of its anchor under zoom', async () => {
    const { anchor, popup } = await mount(`<div style="zoom: 2"><button id="anchor">Anchor</button>
      <fixed-popover id="popup" for="anchor" arrow placement="below inner-left">A long enough text</fixed-popover></div>`);
    popup.show();
    await shown(popup);
    const arrow = surfaceOf(popup).querySelector('[part=arrow]');
    expect(centerOf(arrow).x).to.be.closeTo(centerOf(anchor).x, 1.5);
    expect(rectOf(arrow).top).to.be.within(rectOf(anchor).bottom, boxOf(popup).top);
  });
});

describe("a context menu's row", () => {
  const ROWS = { 'a box': '', 'display: contents': 'display: contents' };
  const ENDS = { removed: (row) => row.remove(), hidden: (row) => (row.style.display = 'none') };

  async function openOnRow(style, sheet = 'never') {
    const page = await mount(`<div id="list" style="height: 150px; overflow: auto"><div style="height: 50px"></div>
      <div id="row" class="row" style="${style}"><div id="cell">a.txt</div></div><div style="height: 500px"></div></div>
      <context-menu id="menu" for="list" selector=".row" sheet="${sheet}"><menu-item>Delete</menu-item></context-menu>`);
    const { x, y } = centerOf(page.cell);
    if (canRightClick) await click(page.cell, { button: 'right' });
    else page.cell.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, clientX: x, clientY: y }));
    await shown(page.menu);
    return page;
  }

  for (const [end, action] of Object.entries(ENDS)) {
    it(`closes a sheet when it is ${end}`, async () => {
      const { row, menu } = await openOnRow('', 'always');
      expect(surfaceOf(menu).matches(':modal')).to.equal(true);
      action(row);
      await hidden(menu);
    });
  }

  for (const [name, style] of Object.entries(ROWS)) {
    it(`with ${name} takes the menu along, and closes it once it is out of sight`, async () => {
      const { list, menu } = await openOnRow(style);
      const { left, top } = boxOf(menu);
      list.scrollTop = 20;
      await until(() => boxOf(menu).top !== top);
      expectRect(boxOf(menu), { left, top: top - 20 });
      list.scrollTop = 200;
      await hidden(menu);
    });

    for (const [end, action] of Object.entries(ENDS)) {
      it(`with ${name} closes the menu when it is ${end}`, async () => {
        const { row, menu } = await openOnRow(style);
        const reasons = recordReasons(menu);
        action(row);
        await hidden(menu);
        expect(reasons).to.deep.equal(['anchor']);
      });
    }
  }
});

describe('overflow-only', () => {
  for (const style of ['', 'zoom: 1.5', 'direction: rtl', 'box-sizing: border-box']) {
    it(`tells a fraction of a pixel too little from just enough, with "${style}"`, async () => {
      const { anchor, popup, before } = await mount(`<button id="before">Before</button><div id="anchor" tabindex="0"
        style="width: max-content; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; ${style}">Quarterly report</div>
        <app-tooltip ${PLACED} overflow-only>Quarterly report</app-tooltip>`);
      const full = parseFloat(getComputedStyle(anchor).width);
      const padding = Math.ceil(full) - full + 0.3;
      anchor.style.paddingInlineStart = `${padding}px`;
      const shows = [];
      for (const width of ['max-content', `${full - 0.2 + (style.includes('border-box') ? padding : 0)}px`]) {
        anchor.style.width = width;
        before.focus();
        await press('Tab');
        shows.push(popup.open);
      }
      expect(shows).to.deep.equal([false, true]);
    });
  }
});
