import { expect } from '@open-wc/testing';
import '../../../../src/index.ts';
import { captureConsole, click, frames, press, recordEvents, until } from '../../../support/index.js';
import { activeLabel, openByKey } from '../probes.js';
import { menuButton, page } from '../sample.js';

const DIALOG = '<dialog id="sure"><form method="dialog"><button>Keep</button></form></dialog>';

async function commandMenu(command, { attributes, beside = DIALOG } = {}) {
  const item = `<menu-item commandfor="sure" command="${command}">Delete</menu-item>`;
  const parts = await page(menuButton('Menu', item, attributes) + beside);
  await openByKey(parts.menu);
  return { ...parts, target: parts.root.querySelector('#sure') };
}

describe('<menu-item commandfor>', () => {
  for (const attributes of ['', 'sheet="always"']) {
    it(`opens a dialog, after which focus is on the button of <menu-button ${attributes}>`, async () => {
      const { menu, target, chosen } = await commandMenu('show-modal', { attributes });
      await press('Enter');
      expect([menu.open, target.matches(':modal'), activeLabel()]).to.deep.equal([false, true, 'Keep']);
      await press('Enter');
      await until(() => activeLabel() === 'Menu');
      expect(chosen).to.deep.equal(['Delete']);
    });
  }

  it('keeps a label around the menu from acting on a click in the menu’s dialog', async () => {
    const content =
      '<menu-item commandfor="sure" command="show-modal">Delete</menu-item><dialog id="sure"><p>Sure?</p></dialog>';
    const { root, menu, find } = await page(`<label><input type="checkbox">${menuButton('Menu', content)}</label>`);
    await openByKey(menu);
    await press('Enter');
    await click(find('Sure?'));
    expect(root.querySelector('input').checked).to.equal(false);
  });

  it('sends a command of the page’s own once the menu has closed, even if the item has gone', async () => {
    const { menu, target, find } = await commandMenu('--wipe');
    const item = find('Delete');
    const heard = recordEvents(target, 'command', ({ command }) => [command, menu.open]);
    menu.addEventListener('close', () => item.remove());
    await click(item);
    expect(heard).to.deep.equal([['--wipe', false]]);
  });

  it('opens a popover by the menu’s button', async () => {
    const beside = '<fixed-popover id="sure" label="Sure?" transition="none"><button>Keep</button></fixed-popover>';
    const { target } = await commandMenu('--show', { beside });
    await press('Enter');
    await until(() => target.open && activeLabel() === 'Keep');
    await press('Escape');
    expect(activeLabel()).to.equal('Menu');
  });

  it('opens a popover by the menu’s button for a shortcut too, and gives focus back to where it was', async () => {
    const item = '<menu-item shortcut="F2" commandfor="sure" command="--show">Delete</menu-item>';
    const beside = '<fixed-popover id="sure" label="Sure?" transition="none"><button>Keep</button></fixed-popover>';
    const { root, menu, find } = await page(menuButton('Menu', item, 'shortcuts-when-closed') + beside);
    const events = recordEvents(root.querySelector('#sure'), 'open close', ({ source, reason }) => reason ?? source);
    find('After').focus();
    await press('F2');
    await until(() => activeLabel() === 'Keep');
    await frames(3);
    await press('Escape');
    expect([events, activeLabel()]).to.deep.equal([[menu, 'escape'], 'After']);
  });

  for (const type of ['click', 'choose']) {
    it(`sends nothing if ${type} is cancelled`, async () => {
      const { menu, target } = await commandMenu('show-modal');
      menu.addEventListener(type, (event) => event.preventDefault());
      await press('Enter');
      expect(target.open).to.equal(false);
    });
  }

  it('warns of an id that matches nothing', async () => {
    const { warnings } = captureConsole();
    await commandMenu('show-modal', { beside: '' });
    await press('Enter');
    expect(warnings.join()).to.include('commandfor="sure" matches nothing');
  });
});
