// Elements that are moved to a document where the library is not loaded.
import { expect } from '@open-wc/testing';
import { css } from 'lit';
import { addLocale, AriaCheckboxElement } from '../../src/index.ts';
import { click, frames, hover, press, recordEvents, until } from '../support/index.js';
import { mountFrame } from './frames.js';
import { KINDS, mountKind } from './popup-kinds.js';
import { deepElements, mountScenes, nameOf, SCENES, visitPopups } from './sample.js';

const LOOKS = ['display', 'color', 'backgroundColor', 'borderTopWidth', 'paddingLeft', 'cursor', 'columnGap'];

/** How everything under a node looks, with each popup open in turn. */
async function looksOf(root) {
  const looks = [];
  const look = (parent) => {
    for (const element of [...deepElements(parent), ...(parent.shadowRoot ? deepElements(parent.shadowRoot) : [])]) {
      if (!(element.part.length || element.shadowRoot) || !element.checkVisibility()) continue;
      const style = getComputedStyle(element);
      // Focus and the pointer colour what they are on.
      const names = LOOKS.filter((name) => name !== 'backgroundColor' || element.part.contains('surface'));
      looks.push(`${nameOf(element)}: ${names.map((name) => style[name])}`);
    }
  };
  root.ownerDocument.defaultView.focus();
  await frames(2);
  look(root);
  await visitPopups(root, look);
  return [...new Set(looks)].sort();
}

/** A transition shows nothing until it is open. */
const opened = (scene) => scene.replace(/<\w+-transition/g, '$& open');

describe('in another document', () => {
  for (const [name, scene] of Object.entries(SCENES)) {
    it(`the scene "${name}" looks the same, and again once it is back`, async () => {
      const [used, frame] = [await mountScenes([opened(scene)]), await mountFrame()];
      const home = used.parentNode;
      const expected = await looksOf(used);
      expect(expected).not.to.deep.equal([]);
      frame.contentDocument.body.append(used);
      expect(await looksOf(used), 'moved').to.deep.equal(expected);
      home.append(used);
      expect(await looksOf(used), 'back').to.deep.equal(expected);
      used.remove();

      const unused = await mountScenes([opened(scene)]);
      frame.contentDocument.body.append(unused);
      expect(await looksOf(unused), 'moved before its first use').to.deep.equal(expected);
    }).timeout(40_000);
  }

  it("a subclass keeps its own styles, and a stay in a template's content takes none", async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host { order: 3 }');
    customElements.define(
      'styled-checkbox',
      class extends AriaCheckboxElement {
        static styles = [AriaCheckboxElement.styles, sheet, css`:host { z-index: 4 }`];
      },
    );
    const root = await mountScenes(['<styled-checkbox>Box</styled-checkbox>']);
    const box = root.querySelector('styled-checkbox');
    const { display } = getComputedStyle(box);
    for (const parent of [(await mountFrame()).contentDocument.body, root]) {
      document.createElement('template').content.append(box);
      parent.append(box);
      expect(getComputedStyle(box)).to.include({ display, order: '3', zIndex: '4' });
    }
  });
});

/** Moves what `mountScenes` gave to a new frame, which has focus. Gives the frame's window. */
async function moveToFrame(root, options) {
  const { contentWindow } = await mountFrame(options);
  contentWindow.document.body.append(root);
  contentWindow.focus();
  await frames();
  return contentWindow;
}

describe('once it is moved to a frame', () => {
  for (const kind of Object.keys(KINDS)) {
    it(`${kind} opens by keys, closes on Escape and on a press outside, and does so again at home`, async () => {
      const { root, trigger, reach, open } = await mountKind(kind);
      const page = root.parentNode.parentNode;
      const view = await moveToFrame(page);
      await open();
      await press('Escape');
      await reach('exited');
      expect(view.document.activeElement).to.equal(trigger);
      await open();
      await click({ x: 20, y: 20 });
      await reach('exited');

      document.body.append(page);
      view.frameElement.remove();
      window.focus();
      await open();
      await press('Escape');
      await reach('exited');
    });
  }

  it('an open sheet locks the scrolling of its new page alone, and keeps its looks', async () => {
    const { root, popup, surface, open } = await mountKind('a sheet');
    await open();
    const { borderTopLeftRadius } = getComputedStyle(surface());
    const view = await moveToFrame(root.parentNode.parentNode);
    const locks = () => [window, view].map(({ document }) => getComputedStyle(document.documentElement).overflowY);
    expect([popup.open, surface().matches(':modal'), ...locks()]).to.deep.equal([true, true, 'visible', 'hidden']);
    expect(getComputedStyle(surface())).to.include({ borderTopLeftRadius });
    await press('Escape');
    expect(locks()).to.deep.equal(['visible', 'visible']);
  });

  it("a menu is a sheet by the frame's width", async () => {
    const root = await mountScenes(['<menu-button label="Go" sheet="phone"><menu-item>Cut</menu-item></menu-button>']);
    const menu = root.querySelector('menu-button');
    await moveToFrame(root, { style: 'width: 400px; height: 400px' });
    menu.show();
    await until(() => menu.shadowRoot.querySelector('dialog:modal'));
  });

  it('a tooltip shows on hover, and hides when the pointer has left', async () => {
    const { root, popup, trigger, reach } = await mountKind('a tooltip');
    popup.delay = 0;
    await moveToFrame(root.parentNode.parentNode);
    await hover(trigger);
    await reach('entered');
    await hover({ x: 20, y: 20 });
    await reach('exited');
  });

  it('checkboxes take clicks, labels and Space, and are submitted', async () => {
    const root = await mountScenes([`<form>${SCENES.checkboxes}</form>`]);
    const [all, olives, basil] = root.querySelectorAll('aria-checkbox');
    await moveToFrame(root);
    const changes = recordEvents(root, 'change');
    const values = () => new FormData(root.querySelector('form')).getAll('toppings').join();
    await click(olives);
    expect(values()).to.equal('');
    await press('Space');
    expect(values()).to.equal('olives');
    basil.parentNode.click();
    expect([values(), all.checked]).to.deep.equal(['olives,basil', true]);
    expect(changes).to.have.length.of.at.least(3);
  });

  it('windowed data draws the rows that are scrolled to, and its last is chosen by keys', async () => {
    const root = await mountScenes(['<menu-button label="Go"><menu-data></menu-data></menu-button>']);
    const menu = root.querySelector('menu-button');
    await moveToFrame(root, { style: 'width: 400px; height: 400px' });
    const chosen = recordEvents(root, 'choose', ({ value }) => value);
    menu.show();
    await until(() => menu.stage === 'entered');
    const hasRow = (text) => deepElements(menu).some((row) => row.textContent.trim() === text);
    expect(hasRow('Room 299')).to.equal(false);
    for (const box of deepElements(menu.shadowRoot)) box.scrollTop = 1e6;
    await until(() => hasRow('Room 299'));
    await press('End', 'Enter');
    expect(chosen).to.deep.equal(['Room 299']);
  });

  it("a template's content is made of working elements, and a transition runs", async () => {
    const root = await mountScenes([
      '<css-transition transition="fade"><template><aria-checkbox>Box</aria-checkbox></template></css-transition>',
    ]);
    const transition = root.querySelector('css-transition');
    await moveToFrame(root);
    transition.open = true;
    await until(() => transition.stage === 'entered');
    expect(root.querySelector('aria-checkbox')).to.be.instanceOf(AriaCheckboxElement);
  });

  it("a sheet takes its words from a locale that comes later, in the frame's language", async () => {
    const { root, popup, surface, reach } = await mountKind('a sheet');
    const view = await moveToFrame(root.parentNode.parentNode);
    view.document.documentElement.lang = 'eo';
    addLocale('fi', { close: 'Sulje' });
    popup.show();
    await reach('entered');
    addLocale('eo', { close: 'Fermi' });
    await until(() => surface().querySelector('[part=close-button]').ariaLabel === 'Fermi');
  });

  it('layout follows the frame', async () => {
    const root = await mountScenes([SCENES.layout]);
    const view = await moveToFrame(root, { style: 'width: 400px; height: 400px' });
    const [wide, observer] = ['media-only', 'resize-observer'].map((tag) => root.querySelector(tag));
    const resizes = recordEvents(observer, 'size-change');
    expect(getComputedStyle(wide).display).to.equal('none');
    view.frameElement.style.width = '1200px';
    await until(() => resizes.length && getComputedStyle(wide).display !== 'none');
    expect(view.document.body.lastElementChild.textContent).to.equal('Moved');
  });
});
