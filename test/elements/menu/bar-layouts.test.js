import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  hasTouch,
  hover,
  press,
  recordEvents,
  tap,
  until,
} from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import { activeLabel, isInSight, isSheet, labelOf, partOf } from './probes.js';
import { boxOf, buttonOf, expectWalk, items, menuButton, page } from './sample.js';

const MENUS =
  menuButton('File', items('New')) +
  menuButton('Edit', items('Undo')) +
  menuButton('View', items('Zoom')) +
  items('Tour', 'Help');
const rectOf = (element) => element.getBoundingClientRect();

describe('<menu-bar vertical>', () => {
  for (const [dir, on, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`is a column with its menus at the side, in ${dir}`, async () => {
      const { root, find, opened } = await page(
        `<menu-bar label="Tools" vertical style="width: 200px">${MENUS}</menu-bar>`,
        `dir="${dir}"`,
      );
      const bar = root.querySelector('menu-bar');
      bar.focus();
      await expectWalk([back, 'File'], ['ArrowDown', 'Edit'], [on, 'Undo'], [on, 'Undo']);
      const [item, box] = [rectOf(find('Edit')), boxOf(find('Edit'))];
      expect([item.width, item.top, bar.ariaOrientation]).to.deep.equal([200, rectOf(find('File')).bottom, 'vertical']);
      expect(dir === 'ltr' ? box.left - item.right : box.right - item.left).to.be.closeTo(0, 1);
      await expectNoAxeViolations(root);
      await expectWalk([back, 'Edit'], ['ArrowUp', 'File']);
      expect(opened()).to.deep.equal([]);
    });
  }

  it('gets arrows and lines its labels up when a row becomes one, and follows hover after a click', async () => {
    const { root, find } = await page(
      `<menu-bar label="Tools" style="width: 200px">${MENUS}<menu-item-checkbox>Grid</menu-item-checkbox></menu-bar>`,
    );
    root.querySelector('menu-bar').vertical = true;
    await until(() => partOf(find('File'), 'caret'));
    const [first, ...others] = ['Grid', 'File', 'Help'].map((label) => rectOf(partOf(find(label), 'label')).left);
    for (const start of others) expect(start).to.be.closeTo(first, 1);
    await click(find('File'));
    await hover(find('View'));
    await until(() => find('View').open);
  });
});

describe('<menu-bar overflow="menu">', () => {
  /** Each item and "More" are 100 px wide. */
  const STYLE = '<style>menu-bar > :not([slot]), menu-bar::part(more) { width: 100px }</style>';
  const barMarkup = (content, attributes = '') =>
    `<menu-bar label="Main" overflow="menu" ${attributes}>${content}</menu-bar>`;

  async function barOf(width, { content = MENUS, attributes, around = '' } = {}) {
    const parts = await page(
      `${STYLE}<div style="width: ${width}px; ${around}">${barMarkup(content, attributes)}</div>`,
    );
    const bar = parts.root.querySelector('menu-bar');
    await frames();
    const more = partOf(bar, 'more');
    const holder = bar.parentElement;
    more.transition = 'none';
    return {
      ...parts,
      bar,
      more,
      find: (label) => [...parts.root.querySelectorAll('*')].findLast((element) => labelOf(element) === label),
      shown: () => [...bar.children].filter((child) => child.checkVisibility()).map(labelOf),
      /** Waits for only one frame, which has to be right already. */
      async resize(to) {
        holder.style.width = `${to}px`;
        await frames();
      },
    };
  }

  for (const around of ['', 'display: flex', 'display: grid', 'direction: rtl', 'zoom: 1.5', 'scale: 0.5']) {
    it(`keeps to one line, and takes its items back with the room, within "${around}"`, async () => {
      const { bar, more, shown, resize } = await barOf(399, { around });
      const { height } = rectOf(bar);
      expect(shown()).to.deep.equal(['File', 'Edit']);
      for (const [width, count] of [
        [500, 5],
        [499, 3],
        [150, 0],
        [600, 5],
      ]) {
        await resize(width);
        expect([shown().length, more.checkVisibility(), rectOf(bar).height]).to.deep.equal([count, count < 5, height]);
      }
    });
  }

  it('takes an item back whose label has become shorter', async () => {
    const long = 'Long '.repeat(30).trim();
    const { root } = await page(
      `<div style="width: 300px">${barMarkup(items('File', long) + menuButton(long, ''))}</div>`,
    );
    const [, item, menu] = root.querySelector('menu-bar').children;
    await frames(3);
    expect([item.checkVisibility(), menu.checkVisibility()]).to.deep.equal([false, false]);
    item.firstChild.data = 'Edit';
    await until(() => item.checkVisibility());
    menu.label = 'View';
    await until(() => menu.checkVisibility());
  });

  it('counts gaps, and leaves what is no item in the bar', async () => {
    const content = `<span aria-hidden="true">Logo</span>${MENUS}`;
    const { shown, resize } = await barOf(650, { content, attributes: 'style="gap: 10px"' });
    expect(shown()).to.have.length(6);
    await resize(429);
    expect(shown()).to.deep.equal(['Logo', 'File']);
  });

  it('shows the rest as the items and submenus of "More", which is the last item', async () => {
    const { root, bar, more, find, chosen } = await barOf(300);
    await expectAccessible(bar, { role: 'menubar', name: 'Main' });
    await expectAccessible(buttonOf(more), { role: 'menuitem', name: 'More' });
    find('Before').focus();
    await press('Tab', 'm');
    expect(focused()).to.equal(buttonOf(more));
    await expectWalk(['ArrowDown', 'View'], ['ArrowRight', 'Zoom']);
    await expectAccessible(partOf(more, 'list'), { role: 'menu', name: 'More' });
    await expectNoAxeViolations(root);
    await expectWalk(['ArrowLeft', 'View'], ['ArrowLeft', 'Undo'], ['ArrowRight', 'View'], ['End', 'Help']);
    await press('Enter');
    expect([chosen, more.open, focused(), find('Help').parentNode]).to.deep.equal([
      ['Help'],
      false,
      buttonOf(more),
      bar,
    ]);
    await expectWalk(['Tab', 'After']);
  });

  it('keeps focus while it is resized', async () => {
    const { bar, more, opened, resize } = await barOf(500);
    bar.focus();
    await expectWalk(['v', 'View'], ['Enter', 'Zoom']);
    await resize(400);
    expect([activeLabel(), opened()]).to.deep.equal(['Zoom', ['View']]);
    await resize(300);
    expect([focused(), opened()]).to.deep.equal([buttonOf(more), []]);
    await expectWalk(['Enter', 'View']);
    await resize(200);
    expect([activeLabel(), more.open]).to.deep.equal(['View', true]);
    await resize(400);
    expect([activeLabel(), more.open]).to.deep.equal(['View', false]);
    await press('End');
    await resize(500);
    expect(activeLabel()).to.equal('Help');
  });

  it('follows items that come, go, hide and grow', async () => {
    const { bar, find, shown } = await barOf(500);
    bar.insertAdjacentHTML('beforeend', items('Last'));
    await until(() => shown().length === 4);
    find('Help').hidden = true;
    await until(() => shown().includes('Last'));
    find('File').style.width = '250px';
    await until(() => shown().length === 2);
    for (const label of ['Last', 'Tour', 'View']) find(label).remove();
    await until(() => !partOf(bar, 'more').checkVisibility());
  });

  it('starts its menu with no rule, and keeps radios on both sides in one set', async () => {
    const radios = ['A', 'B', 'C'].map((label) => `<menu-item-radio>${label}</menu-item-radio>`).join('');
    const { bar, more, find, checked, resize } = await barOf(400, { content: `${radios}<hr>${items('Help')}` });
    await click(more);
    expect([bar.querySelector('hr').checkVisibility(), isInSight(find('Help'))]).to.deep.equal([false, true]);
    await resize(200);
    find('A').checked = true;
    await frames();
    await click(find('C'));
    expect(checked()).to.deep.equal(['C']);
  });

  it('names a label that is only an icon', async () => {
    const { more, find } = await barOf(300, { content: `${MENUS}<i slot="more" aria-hidden="true">⋯</i>` });
    await expectAccessible(buttonOf(more), { name: 'More' });
    expect([rectOf(more).width, find('Help').checkVisibility()]).to.deep.equal([100, false]);
  });

  it('gives its children back as they were written when it wraps again', async () => {
    const { bar, shown } = await barOf(300);
    bar.overflow = 'wrap';
    await until(() => shown().length === 5);
    expect(bar.querySelector('[slot]')).to.equal(null);
  });

  for (const [name, morph] of Object.entries(MORPHERS)) {
    it(`outlasts a morph by ${name}, and a copy`, async () => {
      const { bar, shown, resize } = await barOf(300);
      const holder = bar.parentElement;
      morph(holder, barMarkup(MENUS));
      await frames();
      expect(shown()).to.deep.equal(['File', 'Edit']);
      holder.innerHTML = String(holder.innerHTML);
      await resize(500);
      expect([...holder.firstChild.children].filter((child) => child.checkVisibility())).to.have.length(5);
    });
  }

  for (const width of [600, 300]) {
    it(`gives a choice the same source whether or not its menu fits, at ${width} px`, async () => {
      const content = MENUS.replace('<menu-item>Zoom', '<menu-item shortcut="F2">Zoom');
      const { bar, more, find } = await barOf(width, { content, attributes: 'shortcuts-when-closed' });
      const sources = recordEvents(bar, 'choose', ({ source }) => source);
      for (const labels of [['View', 'Zoom'], ['Help']]) {
        if (width === 300) await click(more);
        for (const label of labels) await click(find(label));
        await until(() => more.stage === 'exited');
      }
      await press('F2');
      expect(sources).to.have.ordered.members([find('View'), null, find('View')]);
    });
  }

  it('opens as a sheet, by touch', async function () {
    if (!hasTouch) this.skip();
    const { more, find, chosen } = await barOf(300);
    more.sheet = 'always';
    await tap(more);
    await until(() => isSheet(more));
    await tap(find('View'));
    await until(() => isSheet(find('View')));
    await tap(find('Zoom'));
    await until(() => chosen.length && !more.open);
  });
});
