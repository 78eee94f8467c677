import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  click,
  expectAccessible,
  expectNoAxeViolations,
  frames,
  hasTouch,
  hover,
  press,
  tap,
  until,
} from '../../support/index.js';
import { activeLabel, partOf } from './probes.js';
import { boxOf, buttonOf, expectWalk, items, menuButton, page } from './sample.js';

const MENUS =
  menuButton('File', items('New') + menuButton('Recent', items('Notes', 'Plan')) + items('Quit')) +
  menuButton('Edit', items('Undo', 'Redo')) +
  menuButton('View', items('Zoom'));

/** A bar with focus on its first item. */
async function barOf(content = MENUS, attributes = '') {
  const parts = await page(`<menu-bar label="Main" ${attributes}>${content}</menu-bar>`);
  const bar = parts.root.querySelector('menu-bar');
  bar.focus();
  return { ...parts, bar };
}

describe('<menu-bar>', () => {
  describe('the menubar pattern', () => {
    it('is a named menubar of items that say they have menus', async () => {
      const { root, bar, find } = await barOf();
      const file = buttonOf(find('File'));
      await expectAccessible(bar, { role: 'menubar', name: 'Main' });
      await expectAccessible(file, { role: 'menuitem', name: 'File' });
      expect([file.ariaHasPopup, file.ariaExpanded]).to.deep.equal(['menu', 'false']);
      await press('Enter', 'r', 'Enter');
      expect(file.ariaExpanded).to.equal('true');
      await expectAccessible(partOf(find('File'), 'list'), { role: 'menu', name: 'File' });
      await expectNoAxeViolations(root);
    });

    it('is one tab stop, which is the first item and then the last one used', async () => {
      const { find } = await barOf();
      find('Before').focus();
      await expectWalk(['Tab', 'File'], ['ArrowRight', 'Edit'], ['Tab', 'After'], ['Shift+Tab', 'Edit']);
      await expectWalk(['Shift+Tab', 'Before']);
    });

    for (const [dir, on, back] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`moves with ${on} and ${back} in ${dir}, wraps, and opens nothing`, async () => {
        const { opened } = await barOf(MENUS, `dir="${dir}"`);
        await expectWalk([on, 'Edit'], [back, 'File'], [back, 'View'], [on, 'File']);
        expect(opened()).to.deep.equal([]);
      });

      it(`goes from a menu to the next with ${on} and to the one before with ${back} in ${dir}`, async () => {
        const { opened } = await barOf(MENUS, `dir="${dir}"`);
        await expectWalk(['Enter', 'New'], [on, 'Undo'], [back, 'New'], [back, 'Zoom']);
        expect(opened()).to.deep.equal(['View']);
      });

      it(`enters a submenu with ${on}, leaves it with ${back}, and goes on from its items in ${dir}`, async () => {
        const { opened } = await barOf(MENUS, `dir="${dir}"`);
        await expectWalk(['Enter', 'New'], ['r', 'Recent'], [on, 'Notes'], [back, 'Recent'], [on, 'Notes']);
        await expectWalk([on, 'Undo']);
        expect(opened()).to.deep.equal(['Edit']);
      });
    }

    it('goes to the ends with End and Home, and to an item by its letter', async () => {
      await barOf();
      await expectWalk(['End', 'View'], ['Home', 'File'], ['e', 'Edit']);
    });

    for (const [key, label] of [
      ['Enter', 'New'],
      ['Space', 'New'],
      ['ArrowDown', 'New'],
      ['ArrowUp', 'Quit'],
    ]) {
      it(`opens a menu with ${key} on ${label}`, async () => {
        const { find } = await barOf();
        await expectWalk([key, label]);
        expect(boxOf(find('File')).top).to.be.closeTo(find('File').getBoundingClientRect().bottom, 1);
      });
    }

    it('closes one level with Escape', async () => {
      const { opened } = await barOf();
      await press('Enter', 'r', 'Enter');
      await expectWalk(['Escape', 'Recent'], ['Escape', 'File']);
      expect(opened()).to.deep.equal([]);
    });

    for (const [key, label] of [
      ['Tab', 'After'],
      ['Shift+Tab', 'Before'],
    ]) {
      it(`closes all and leaves with ${key}`, async () => {
        const { opened } = await barOf();
        await press('Enter', 'r', 'Enter');
        await expectWalk([key, label]);
        expect(opened()).to.deep.equal([]);
      });
    }

    it('returns focus to the bar after a choice', async () => {
      const { chosen } = await barOf();
      await expectWalk(['e', 'Edit'], ['ArrowUp', 'Redo'], ['Enter', 'Edit']);
      expect(chosen).to.deep.equal(['Redo']);
    });

    it('has items with no menu, and disabled ones that take focus', async () => {
      const { chosen, opened } = await barOf(
        `${menuButton('Off', items('X'), 'disabled')}${items('Help')}<button>Plain</button>`,
      );
      await expectWalk(['Enter', 'Off'], ['ArrowDown', 'Off'], ['ArrowRight', 'Help'], ['Enter', 'Help']);
      await expectWalk(['ArrowRight', 'Plain'], ['Space', 'Plain']);
      expect([chosen, opened()]).to.deep.equal([['Help', 'Plain'], []]);
    });
  });

  it('follows hover only after a click, and until the next', async () => {
    const { find, opened } = await barOf();
    await hover(find('Edit'));
    await frames(15);
    expect(opened()).to.deep.equal([]);
    await click(find('File'));
    await hover(find('Edit'));
    await until(() => find('Edit').open);
    await expectWalk(['ArrowRight', 'View']);
    expect(opened()).to.deep.equal(['View']);
    await expectWalk(['Enter', 'Zoom']);
    await click(find('View'));
    expect(opened()).to.deep.equal([]);
  });

  for (const [kind, item] of [
    ['has no menu', items('Help')],
    ['is disabled', menuButton('Help', items('About'), 'disabled')],
  ]) {
    it(`stays open across an item that ${kind}, until Escape or Tab`, async () => {
      const { opened } = await barOf(MENUS + item + items('Tour'));
      await expectWalk(['Enter', 'New'], ['ArrowLeft', 'Tour'], ['ArrowLeft', 'Help'], ['ArrowLeft', 'Zoom']);
      await expectWalk(['ArrowRight', 'Help'], ['Escape', 'Help'], ['ArrowLeft', 'View']);
      expect(opened()).to.deep.equal([]);
      await expectWalk(['Enter', 'Zoom'], ['ArrowRight', 'Help'], ['Tab', 'After'], ['Shift+Tab', 'Help']);
      await expectWalk(['ArrowLeft', 'View']);
      expect(opened()).to.deep.equal([]);
    });
  }

  for (const key of ['Enter', 'Space']) {
    it(`goes into a menu that shows with ${key} on its item`, async () => {
      const { find } = await barOf();
      await click(find('Edit'));
      buttonOf(find('Edit')).focus();
      await expectWalk([key, 'Undo']);
    });
  }

  it('does not scroll the page while it is stuck to its top, and does scroll to one that is out of sight', async () => {
    const { root, bar } = await barOf(MENUS + items('Help'), 'style="position: sticky; top: 0"');
    root.insertAdjacentHTML('beforeend', '<style>html { scroll-padding-top: 80px }</style><p style="height: 4000px">');
    scrollTo(0, 1500);
    await expectWalk(['ArrowRight', 'Edit'], ['Enter', 'Undo'], ['ArrowRight', 'Zoom'], ['Escape', 'View']);
    await expectWalk(['End', 'Help']);
    expect(scrollY).to.equal(1500);
    bar.style.marginTop = '3000px';
    scrollTo(0, 0);
    await expectWalk(['Home', 'File']);
    expect(bar.getBoundingClientRect().bottom).to.be.within(0, innerHeight + 1);
  });

  it('closes with Tab while the pointer rests on an item with no menu', async () => {
    const { find, opened } = await barOf(MENUS + items('Help'));
    await click(find('File'));
    await hover(find('Help'));
    await expectWalk(['Tab', 'After']);
    expect(opened()).to.deep.equal([]);
  });

  it('opens on hover with open-on-hover, takes no focus by that, and closes on leaving', async () => {
    const { find, opened } = await barOf(MENUS, 'open-on-hover');
    find('After').focus();
    await hover(find('Edit'));
    await until(() => find('Edit').open);
    expect(activeLabel()).to.equal('After');
    await hover(find('Redo'));
    await hover({ x: 800, y: 500 });
    await until(() => !opened().length);
    expect(document.activeElement).not.to.equal(document.body);
  });

  it('keeps a tab stop, and focus, as its items go', async () => {
    const { bar, find } = await barOf();
    find('File').remove();
    await until(() => activeLabel() === 'Edit');
    await press('Tab');
    find('Edit').hidden = true;
    await frames();
    expect(activeLabel()).to.equal('After');
    await expectWalk(['Shift+Tab', 'View']);
    bar.parentNode.prepend(bar);
    await frames();
    find('Before').focus();
    await expectWalk(['Shift+Tab', 'View']);
  });

  it('opens, switches and closes by taps', async function () {
    if (!hasTouch) this.skip();
    const { find, opened } = await barOf(MENUS, 'open-on-hover');
    for (const [label, open] of [
      ['File', 'File'],
      ['View', 'View'],
      ['View', ''],
    ]) {
      await tap(find(label));
      await until(() => opened().join() === open);
    }
  });
});
