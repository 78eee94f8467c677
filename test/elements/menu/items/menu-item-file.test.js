import { expect, fixture } from '@open-wc/testing';
import '../../../../src/index.ts';
import { click, expectAccessible, expectNoAxeViolations, press, recordEvents } from '../../../support/index.js';
import { active, openByKey } from '../probes.js';

/** No driver can work the system's picker, so the request for it is recorded and cancelled. */
async function openOnFile(attributes = '', menuAttributes = '') {
  const menu = await fixture(`
    <menu-button label="File" transition="none" ${menuAttributes}>
      <menu-item-file ${attributes}>Import</menu-item-file>
    </menu-button>`);
  await openByKey(menu);
  const item = menu.firstElementChild;
  const input = item.shadowRoot.querySelector('input');
  const requests = recordEvents(input, 'click', (event) => {
    event.preventDefault();
    return { accept: input.accept, multiple: input.multiple, isActivated: navigator.userActivation.isActive };
  });
  return { menu, item, input, requests };
}

function pick(input, name) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([''], name));
  input.files = transfer.files;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('<menu-item-file>', () => {
  it('is a plain item to a screen reader', async () => {
    const { menu, item } = await openOnFile();
    await expectAccessible(item, { role: 'menuitem', name: 'Import' });
    await expectNoAxeViolations(menu);
  });

  for (const [how, menuAttributes] of [['Enter'], ['Space'], ['a click'], ['a click', 'sheet="always"']]) {
    it(`asks for the picker once on ${how}, and closes the ${menuAttributes ? 'sheet' : 'menu'}`, async () => {
      const { menu, item, requests } = await openOnFile('accept=".csv" multiple', menuAttributes);
      const events = recordEvents(menu, 'click choose', ({ type }) => type);
      await (how === 'a click' ? click(item) : press(how));
      expect(requests).to.deep.equal([{ accept: '.csv', multiple: true, isActivated: true }]);
      expect(events).to.deep.equal(['click', 'choose']);
      expect([menu.open, active() === menu]).to.deep.equal([false, true]);
    });
  }

  it('reports the files after the menu has closed, and starts empty the next time', async () => {
    const { menu, item, input } = await openOnFile();
    const events = recordEvents(menu, 'input change', ({ type, target }) => `${type} ${target.files[0].name}`);
    await press('Enter');
    pick(input, 'a.csv');
    expect(events).to.deep.equal(['input a.csv', 'change a.csv']);
    await openByKey(menu);
    await press('Enter');
    expect(item.files).to.have.length(0);
  });

  it('asks for nothing when disabled, or when its click is cancelled', async () => {
    const { menu, item, requests } = await openOnFile('disabled');
    await click(item);
    item.disabled = false;
    menu.addEventListener('click', (event) => event.preventDefault());
    await click(item);
    expect(requests).to.deep.equal([]);
  });
});
