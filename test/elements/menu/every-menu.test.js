// Where focus goes when a menu closes, over each kind of menu, from a submenu.
import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, frames, press, recordEvents, until } from '../../support/index.js';
import { activeLabel } from './probes.js';
import { expectWalk, items, menuButton, page } from './sample.js';

const CONTENT = menuButton('More', items('Deep'));
const FAR = 'transition="none" id="far"';

/** Each kind's trigger, the menu that is written far from it, and the key that opens it. */
const KINDS = {
  'a menu button': [menuButton('Trigger', CONTENT)],
  'a menu with a trigger of its own': [menuButton('', `<button slot="trigger">Trigger</button>${CONTENT}`)],
  'a menu in a bar': [`<menu-bar>${menuButton('Trigger', CONTENT)}</menu-bar>`],
  'a shared menu': [menuButton('Trigger', '', 'menu="far"'), `<popup-menu ${FAR}>${CONTENT}</popup-menu>`],
  'a context menu': [
    '<button id="area">Trigger</button>',
    `<context-menu ${FAR} for="area">${CONTENT}</context-menu>`,
    'Shift+F10',
  ],
};

for (const [kind, [trigger, menu = '', key = 'Enter']] of Object.entries(KINDS)) {
  async function openSubmenu() {
    const parts = await page(
      `${trigger}<button>Next</button><input label="Field"><dialog><button>Sure</button></dialog>${menu}`,
    );
    parts.find('Before').focus();
    await press('Tab', key, 'ArrowRight');
    expect(activeLabel()).to.equal('Deep');
    return { ...parts, openCount: () => parts.root.querySelectorAll('[open]:not(dialog)').length };
  }

  describe(kind, () => {
    for (const [tab, label] of [
      ['Tab', 'Next'],
      ['Shift+Tab', 'Before'],
    ]) {
      it(`closes every level with ${tab}, and goes on from its trigger`, async () => {
        const { openCount } = await openSubmenu();
        await expectWalk([tab, label]);
        expect(openCount()).to.equal(0);
      });
    }

    it('leaves focus in the field that a handler focuses on a click', async () => {
      const { root, find, openCount } = await openSubmenu();
      root.addEventListener('choose', () => find('Field').focus());
      await click(find('Deep'));
      await frames(2);
      expect([activeLabel(), openCount()]).to.deep.equal(['Field', 0]);
    });

    it('leaves focus in the dialog that a handler opens on a click, and has it back afterwards', async () => {
      const { root, find, openCount } = await openSubmenu();
      root.addEventListener('choose', () => root.querySelector('dialog').showModal());
      await click(find('Deep'));
      await frames(2);
      expect([activeLabel(), openCount()]).to.deep.equal(['Sure', 0]);
      await press('Escape');
      await until(() => activeLabel() === 'Trigger');
    });

    it('keeps the keys that it handles from a row around it, and returns focus after a choice', async () => {
      const { root, chosen } = await openSubmenu();
      const heard = recordEvents(root, 'keydown', (event) => event.key);
      await press('ArrowDown', 'End', 'Escape', 'm', 'Home', 'Enter', 'ArrowLeft', 'Space', 'Enter');
      expect([heard, chosen, activeLabel()]).to.deep.equal([[], ['Deep'], 'Trigger']);
    });
  });
}
