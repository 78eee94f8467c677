// Elements that are moved to a document where the library is not loaded.
import { expect } from '@open-wc/testing';
import { css } from 'lit';
import { AriaCheckboxElement } from '../../src/index.ts';
import { frames } from '../support/index.js';
import { mountFrame } from './frames.js';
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
