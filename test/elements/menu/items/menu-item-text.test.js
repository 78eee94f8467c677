import { expect, fixture } from '@open-wc/testing';
import '../../../../src/index.ts';
import {
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  hover,
  press,
  recordEvents,
  type,
} from '../../../support/index.js';
import { active, activeLabel, openByKey, partOf } from '../probes.js';

async function openOnField(attributes = '') {
  const menu = await fixture(`
    <menu-button label="File" transition="none">
      <menu-button label="Rename" transition="none">
        <menu-item>Above</menu-item>
        <menu-item-text label="Name" ${attributes}></menu-item-text>
        <menu-item>Below</menu-item>
      </menu-button>
    </menu-button>`);
  await openByKey(menu);
  await press('ArrowRight', 'ArrowDown');
  return { menu, item: menu.querySelector('menu-item-text') };
}

describe('<menu-item-text>', () => {
  it('is a named text field that shows its value', async () => {
    const { menu, item } = await openOnField('value="draft"');
    await expectAccessible(focused(), { role: 'textbox', name: 'Name' });
    expect(focused().value).to.equal('draft');
    item.value = 'final';
    expect(focused().value).to.equal('final');
    await expectNoAxeViolations(menu);
  });

  it('edits with letters, Space, Home, End, Left and Right', async () => {
    const { item } = await openOnField();
    await press('b', 'Space', 'Home', 'ArrowLeft', 'a', 'End', 'd', 'ArrowLeft', 'c', 'ArrowRight', 'e');
    expect([item.value, active() === item]).to.deep.equal(['ab cde', true]);
  });

  it('is left by Up and Down', async () => {
    await openOnField();
    await press('ArrowUp');
    expect(activeLabel()).to.equal('Above');
    await press('ArrowDown', 'ArrowDown');
    expect(activeLabel()).to.equal('Below');
  });

  it('fires input for each edit, and one change when it is left', async () => {
    const { menu, item } = await openOnField();
    const events = recordEvents(menu, 'input change choose', (event) => `${event.type} ${event.target.value}`);
    await press('a', 'b', 'ArrowDown');
    item.value = 'quiet';
    expect(events).to.deep.equal(['input a', 'input ab', 'change ab']);
  });

  it('is chosen by Enter, with its text', async () => {
    const { menu } = await openOnField();
    const events = recordEvents(menu, 'change choose', (event) => `${event.type} ${event.value}`);
    await press('a', 'Enter');
    expect(events).to.deep.equal(['change undefined', 'choose a']);
    expect([menu.open, active() === menu]).to.deep.equal([false, true]);
  });

  it('stays open with keep-open, and closes one level on Escape', async () => {
    const { menu } = await openOnField('keep-open');
    await press('Enter', 'Escape');
    expect([menu.open, activeLabel()]).to.deep.equal([true, 'Rename']);
  });

  it('takes a click on its label, and keeps focus when the pointer drifts off', async () => {
    const { menu, item } = await openOnField();
    await press('ArrowUp');
    await click(partOf(item, 'label'));
    await hover(item.nextElementSibling);
    await type('ok');
    expect([item.value, menu.open]).to.deep.equal(['ok', true]);
  });

  it('takes focus and does nothing when disabled', async () => {
    const { menu, item } = await openOnField('disabled value="fixed"');
    const events = recordEvents(menu, 'input choose');
    expect(active()).to.equal(item);
    await press('x', 'Enter');
    expect([item.value, events.length, menu.open]).to.deep.equal(['fixed', 0, true]);
  });
});
