import { expect, fixture } from '@open-wc/testing';
import '../../../../src/define/menu-button.ts';
import '../../../../src/define/menu-item.ts';
import { press, until } from '../../../support/index.js';
import { activeLabel, isSheet, openByKey } from '../probes.js';

const isFetched = () => performance.getEntriesByType('resource').some(({ name }) => /\/sheet\/sheet\.[jt]s/.test(name));

describe('sheets on demand', () => {
  it('are fetched only for a menu that may be one, and take over a menu that opened before they came', async () => {
    const menu = await fixture(`
      <menu-button label="Edit" transition="none"><menu-item>Cut</menu-item><menu-item>Copy</menu-item></menu-button>`);
    await openByKey(menu);
    await press('Escape');
    expect(isFetched()).to.equal(false);

    menu.sheet = 'always';
    menu.show();
    await until(() => isSheet(menu));
    expect([isFetched(), activeLabel()]).to.deep.equal([true, 'Cut']);
    await press('Escape');
    menu.show();
    expect(isSheet(menu)).to.equal(true);
  });
});
