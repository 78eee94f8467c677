import { expect, fixture, fixtureSync } from '@open-wc/testing';
import '../../../../src/define/menu-button.ts';
import '../../../../src/define/menu-item.ts';
import { frames, press, recordEvents, until } from '../../../support/index.js';
import { partOf } from '../probes.js';

const isFetched = () =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes('/shortcuts/shortcuts.'));

describe('the code of shortcuts', () => {
  it('is fetched for the first that is on the page, whose hint does not wait for it', async () => {
    performance.clearResourceTimings();
    const plain = await fixture('<menu-button label="Edit"><menu-item>Cut</menu-item></menu-button>');
    plain.show();
    await frames(2);
    plain.close();
    expect(isFetched()).to.equal(false);

    const menu = fixtureSync(
      '<menu-button label="File" shortcuts-when-closed><menu-item shortcut="F2">Rename</menu-item></menu-button>',
    );
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    menu.show();
    expect(partOf(menu.firstChild, 'shortcut').textContent).to.equal('F2');
    menu.close();
    await until(isFetched, { timeout: 20_000 });
    await until(async () => (await press('F2'), values.length), { timeout: 20_000 });
    expect(values).to.deep.equal(['Rename']);
  }).timeout(60_000);
});
