import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { configure } from '../../../../src/index.ts';
import { afterTest, captureConsole, frames, press, takeUncaughtErrors, focused } from '../../../support/index.js';
import { isSheet, partOf } from '../probes.js';
import { closedMenu, items, menuButton, page } from '../sample.js';

function useSettings(settings) {
  configure(settings);
  afterTest(() => configure(Object.fromEntries(Object.keys(settings).map((name) => [name, null]))));
}

const settingsOf = ({ sheet, sheetPosition, sheetSize }) => [sheet, sheetPosition, sheetSize];

describe('<menu-defaults>', () => {
  it('stands between configure and a menu’s own attributes, for each attribute apart', async () => {
    useSettings({ sheet: 'phone', sheetSize: 'full' });
    const { find } = await page(`${menuButton('Outside', '')}
      <menu-defaults sheet="always" sheet-position="top"><menu-defaults sheet-position="left">
        ${menuButton('Inside', '')}${menuButton('Own', menuButton('Submenu', ''), 'sheet="never"')}
      </menu-defaults></menu-defaults>`);
    expect(['Outside', 'Inside', 'Submenu'].map(find).map(settingsOf)).to.deep.equal([
      ['phone', 'bottom', 'full'],
      ['always', 'left', 'full'],
      ['never', 'left', 'full'],
    ]);
  });

  it('makes no box, reaches into shadow roots, and changes an open sheet', async () => {
    const { root } = await page('<menu-defaults sheet="always"><div></div></menu-defaults>');
    const defaults = root.querySelector('menu-defaults');
    const shadow = defaults.firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = menuButton('Menu', items('Cut'));
    const menu = shadow.firstChild;
    menu.show();
    expect([defaults.getClientRects().length, isSheet(menu)]).to.deep.equal([0, true]);
    defaults.sheet = 'never';
    expect([menu.open, isSheet(menu)]).to.deep.equal([true, false]);
  });
});

describe('sheetHeader and sheetFooter', () => {
  const edgesOf = (menu) => ['sheet-header', 'sheet-footer'].map((name) => partOf(menu, name).textContent.trim());

  it('fill a sheet with text, which stays text, or with a template, anew for each opening', async () => {
    let count = 0;
    useSettings({ sheetHeader: ({ label }) => `<b>${label}</b>`, sheetFooter: () => html`<i>${++count}</i>` });
    const { menu } = await closedMenu(items('Cut'), 'sheet="always"');
    menu.show();
    expect(edgesOf(menu)).to.deep.equal(['<b>Menu</b>', '1']);
    menu.close();
    await frames();
    menu.show();
    expect(edgesOf(menu)).to.deep.equal(['<b>Menu</b>', '2']);
  });

  it('give nodes that Tab reaches, and that keep focus while the menu changes', async () => {
    useSettings({ sheetFooter: () => Object.assign(document.createElement('button'), { textContent: 'Done' }) });
    const { menu } = await closedMenu(items('Cut'), 'sheet="always"');
    menu.show();
    await press('Tab');
    menu.label = 'Edit';
    await frames();
    expect(focused().textContent).to.equal('Done');
  });

  it('give way to a menu’s own', async () => {
    useSettings({ sheetHeader: () => 'Top', sheetFooter: () => 'Bottom' });
    const { menu } = await closedMenu('<b slot="header">Own</b><b slot="sheet-footer">Own</b>', 'sheet="always"');
    menu.show();
    expect(edgesOf(menu)).to.deep.equal(['Menu', '']);
  });

  it('report a function that throws, and refuse what is no function', async () => {
    const { warnings } = captureConsole();
    useSettings({ sheetHeader: () => JSON.parse('{'), sheetFooter: 'Bottom' });
    const { menu } = await closedMenu(items('Cut'), 'sheet="always"');
    menu.show();
    expect([edgesOf(menu), takeUncaughtErrors().length]).to.deep.equal([['Menu', ''], 1]);
    expect(warnings.join()).to.include('sheetFooter cannot be');
  });
});
