import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'roving-elements';
import { afterEach, expect, test } from 'vitest';

afterEach(() => document.body.replaceChildren());

const namesOf = (role) => screen.queryAllByRole(role).map((element) => element.textContent);

test('items are found only while their menu is open', async () => {
  document.body.innerHTML = '<menu-button><button slot="trigger">Edit</button><menu-item>Cut</menu-item></menu-button>';
  const button = await screen.findByRole('button', { name: 'Edit', expanded: false });
  expect(screen.queryByRole('menuitem')).toBeNull();
  await userEvent.click(button);
  await userEvent.click(screen.getByRole('menuitem', { name: 'Cut' }));
  expect(screen.queryByRole('menuitem')).toBeNull();
  screen.getByRole('menuitem', { hidden: true });
});

test("a submenu's items wait for the submenu", async () => {
  document.body.innerHTML = `
    <menu-button open>
      <button slot="trigger">File</button>
      <menu-item>Save</menu-item>
      <menu-button label="Share"><menu-item>Mail</menu-item></menu-button>
    </menu-button>`;
  await screen.findByRole('menuitem', { name: 'Save' });
  expect(screen.queryByRole('menuitem', { name: 'Mail' })).toBeNull();
  await userEvent.keyboard('{End}{ArrowRight}');
  screen.getByRole('menuitem', { name: 'Mail' });
});

test.each(['fixed-popover', 'app-tooltip', 'popup-menu', 'context-menu', 'css-transition', 'collapse-transition'])(
  'the content of <%s> is found only while it is open',
  async (tag) => {
    document.body.innerHTML = `<button id="info">Details</button><${tag} for="info"><h2>Parcels</h2></${tag}>`;
    const element = document.querySelector(tag);
    await element.updateComplete;
    expect(namesOf('heading')).toEqual([]);
    element.open = true;
    await screen.findByRole('heading');
    element.open = false;
    expect(namesOf('heading')).toEqual([]);
  },
);

test('what shows while closed is found', () => {
  document.body.innerHTML = `
    <app-tooltip text="Saves a draft"><button>Save</button></app-tooltip>
    <css-transition keep-visible><button>Dimmed</button></css-transition>
    <collapse-transition min-height="40"><button>First lines</button></collapse-transition>`;
  expect(namesOf('button')).toEqual(['Save', 'Dimmed', 'First lines']);
});
