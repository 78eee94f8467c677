import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { expectNoAxeViolations, frames, press } from '../../support/index.js';
import { numbered, openByKey, partOf } from './probes.js';
import { items, menuButton, openMenu, page } from './sample.js';

const ICON = '<svg slot="icon" viewBox="0 0 9 9"></svg>';
const EVERY_KIND = `<menu-item>${ICON}Clear<kbd slot="hint">Del</kbd><span slot="description">All of it</span></menu-item>
  <menu-item disabled>Off</menu-item><menu-item href="#help" aria-label="Help me">Help</menu-item>
  <menu-separator></menu-separator><menu-item-checkbox indeterminate>Bold</menu-item-checkbox>
  <menu-item-switch checked>Wrap</menu-item-switch>
  <menu-group label="Size"><menu-item-radio checked>Small</menu-item-radio><button>Other</button></menu-group>
  <hr><a href="#link">Link</a>${menuButton('More', items('Deep'))}`;

/** Where the text of an item's label starts. */
function labelStart(item) {
  if (item.shadowRoot) return Math.round(partOf(item, 'label').getBoundingClientRect().left);
  const range = new Range();
  range.selectNodeContents(item);
  return Math.round(range.getBoundingClientRect().left);
}

describe('the look of menus', () => {
  for (const scheme of ['light', 'dark']) {
    for (const attributes of ['', 'horizontal', 'checkable="one"', 'floating']) {
      it(`gives axe nothing in <menu-button ${attributes}>, ${scheme}`, async () => {
        const style = `style="color-scheme: ${scheme}; background: Canvas"`;
        const { menu } = await openMenu(EVERY_KIND, attributes, style);
        await press('End', 'Enter');
        await expectNoAxeViolations(menu);
      });
    }
  }

  for (const scheme of ['light', 'dark']) {
    it(`draws danger items in a legible colour of their own, unless they are disabled, ${scheme}`, async () => {
      const { root, find } = await openMenu(
        `<menu-item danger>Delete</menu-item><menu-item danger href="#wipe">Wipe</menu-item>${items('Keep')}
        ${menuButton('Reset', items('All'), 'danger')}<menu-item danger disabled>Drop</menu-item>
        <menu-item disabled>Off</menu-item>`,
        '',
        `style="color-scheme: ${scheme}; background: Canvas"`,
      );
      const colorOf = (label) => getComputedStyle(partOf(find(label), 'label')).color;
      expect(colorOf('Delete')).not.to.equal(colorOf('Keep'));
      expect(colorOf('Drop')).to.equal(colorOf('Off'));
      await expectNoAxeViolations(find('Menu'));
      root.style.setProperty('--roving-danger', 'rgb(1, 2, 3)');
      expect(['Delete', 'Wipe', 'Reset'].map(colorOf)).to.deep.equal(Array(3).fill('rgb(1, 2, 3)'));
    });
  }

  for (const [end, style, label] of [
    ['first', 'margin-top: 100px', 'Mail'],
    ['last', 'margin-top: 590px', 'Print'],
  ]) {
    it(`lines a submenu’s ${end} item up with its parent`, async () => {
      const submenu = menuButton('Share', items('Mail', 'Feed', 'Story', 'Print'));
      const { find } = await openMenu(submenu, '', `style="${style}"`);
      await press('Enter');
      expect(find(label).getBoundingClientRect().top).to.be.closeTo(find('Share').getBoundingClientRect().top, 0.5);
    });
  }

  it('lines labels up where only some items have an icon or a mark', async () => {
    const { menu, find } = await openMenu(EVERY_KIND);
    const starts = ['Off', 'Help', 'Bold', 'Wrap', 'Small', 'Other', 'Link', 'More'].map((label) =>
      labelStart(find(label)),
    );
    for (const start of starts) expect(start).to.be.closeTo(labelStart(menu.firstElementChild), 1);
  });

  it('leaves no such room where none has, though a parent menu does', async () => {
    const { find } = await openMenu(
      menuButton('More', `${ICON}${items('Deep')}<menu-item-switch>Wrap</menu-item-switch><button>Plain</button>`),
    );
    await press('Enter');
    for (const item of ['Deep', 'Wrap', 'Plain'].map(find)) {
      expect(labelStart(item) - item.getBoundingClientRect().left).to.be.closeTo(12, 1);
    }
  });

  for (const [count, attributes, animated] of [
    [3, '', ['opacity', 'scale']],
    [60, '', ['opacity']],
    [60, 'transition="scale"', ['opacity', 'scale']],
  ]) {
    it(`opens ${count} items by ${animated.join(' and ')} in <menu-button ${attributes}>`, async () => {
      const { menu } = await page(`<menu-button label="Menu" ${attributes}>${items(...numbered(count))}</menu-button>`);
      menu.show();
      const animations = partOf(menu, 'surface').getAnimations();
      expect(animations.map(({ transitionProperty }) => transitionProperty)).to.have.members(animated);
    });
  }

  it('outlasts a page’s reset', async () => {
    const { root, menu, find } = await page(menuButton('Menu', EVERY_KIND, 'checkable="one"'));
    await openByKey(menu);
    find('Link').ariaChecked = 'true';
    const measure = () => [
      [...menu.querySelectorAll(':not([slot])')].map((part) => [part.offsetWidth, part.offsetHeight]),
      getComputedStyle(find('Link'), '::before').borderRightWidth,
      labelStart(find('Link')) - labelStart(find('Off')),
    ];
    const before = measure();
    root.insertAdjacentHTML(
      'beforeend',
      `<style>*, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid; outline: 0 }
        button, a { font: inherit; color: inherit; background: none } hr { height: 0 } svg { display: block }</style>`,
    );
    await frames(2);
    expect(measure()).to.deep.equal(before);
    find('Other').focus();
    expect(getComputedStyle(find('Other')).backgroundColor).not.to.equal('rgba(0, 0, 0, 0)');
  });
});
