import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, focused, frames, press, recordEvents } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import { hidden, mount, shown } from './helpers.js';

const KINDS = {
  'a popover': (lazy) => `<button id="trigger">Go</button>
    <fixed-popover id="popup" for="trigger" ${lazy}><template><button class="content">Cut</button></template></fixed-popover>`,
  'a menu': (lazy) => `<menu-button id="popup" ${lazy}><button id="trigger" slot="trigger">Go</button>
    <template><menu-item class="content">Cut</menu-item></template></menu-button>`,
};

for (const [kind, page] of Object.entries(KINDS)) {
  describe(`lazy on ${kind}`, () => {
    const count = (root) => root.querySelectorAll('.content').length;

    it('has its content from before-open until after-close, fresh each time', async () => {
      const { root, trigger, popup } = await mount(page('lazy'));
      const counts = recordEvents(popup, 'before-open after-close', () => count(root));
      const contents = new Set();
      for (let turn = 0; turn < 2; turn++) {
        expect(count(root)).to.equal(0);
        await click(trigger);
        expect(focused().className).to.equal('content');
        contents.add(focused());
        await press('Escape');
        await hidden(popup);
      }
      expect([counts, contents.size]).to.deep.equal([[1, 1, 1, 1], 2]);
    });

    it('has none after a cancelled opening', async () => {
      const { root, trigger, popup } = await mount(page('lazy'));
      popup.addEventListener('before-open', (event) => event.preventDefault());
      await click(trigger);
      expect(count(root)).to.equal(0);
    });

    it('has it once through a morph, and not in a copy', async () => {
      const { root, trigger, popup } = await mount(page('lazy'));
      await click(trigger);
      await shown(popup);
      MORPHERS.Idiomorph(root, page('lazy'));
      await frames();
      expect([count(root), focused().className]).to.deep.equal([1, 'content']);
      root.innerHTML = String(root.innerHTML);
      expect(count(root)).to.equal(0);
    });

    for (const [name, morph] of Object.entries(MORPHERS)) {
      it(`keeps the nodes that the page has set up through a morph by ${name}`, async () => {
        const { root, trigger, popup } = await mount(page('lazy'));
        let clicks;
        popup.addEventListener('before-open', () => (clicks = recordEvents(root.querySelector('.content'), 'click')));
        await click(trigger);
        await shown(popup);
        morph(root, page('lazy'));
        await frames();
        await press('Enter');
        expect(clicks).to.have.length(1);
      });
    }

    it('takes a template that comes after it has opened', async () => {
      const { root, popup } = await mount(page('lazy'));
      const template = popup.querySelector('template');
      template.remove();
      popup.open = true;
      await frames();
      popup.append(template);
      await frames();
      expect(count(root)).to.equal(1);
    });

    it('is needed: without it a template is left alone', async () => {
      const { root, trigger, popup } = await mount(page(''));
      await click(trigger);
      expect([popup.open, count(root)]).to.deep.equal([true, 0]);
    });
  });
}
