import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'roving-elements';
import { afterEach, expect, test } from 'vitest';

afterEach(() => document.body.replaceChildren());

test('keys work a menu of data', async () => {
  document.body.innerHTML = '<menu-button><button slot="trigger">Fruit</button><menu-data></menu-data></menu-button>';
  document.querySelector('menu-data').items = ['Apple', 'Pear', 'Plum'];
  const button = await screen.findByRole('button', { expanded: false });
  await userEvent.tab();
  await userEvent.keyboard('{Enter}{ArrowDown}');
  expect(document.activeElement).toBe(screen.getByRole('menuitem', { name: 'Pear' }));
  await userEvent.keyboard('{Escape}');
  expect(screen.getByRole('button', { expanded: false })).toBe(document.activeElement);
  expect(document.activeElement).toBe(button);
});

test('a checkbox item keeps its menu open', async () => {
  document.body.innerHTML = `
    <menu-button>
      <button slot="trigger">Format</button>
      <menu-item-checkbox>Bold</menu-item-checkbox>
    </menu-button>`;
  await userEvent.click(await screen.findByRole('button', { expanded: false }));
  await userEvent.click(screen.getByRole('menuitemcheckbox'));
  expect(document.querySelector('menu-button').open).toBe(true);
});

test('a click inside a popover keeps it open', async () => {
  document.body.innerHTML = '<button id="info">Details</button><fixed-popover for="info"><input></fixed-popover>';
  await userEvent.click(screen.getByRole('button', { name: 'Details' }));
  await userEvent.click(screen.getByRole('textbox'));
  expect(document.querySelector('fixed-popover').open).toBe(true);
});

test('a menu loads its entries', async () => {
  document.body.innerHTML = '<menu-button><button slot="trigger">Fruit</button><menu-data></menu-data></menu-button>';
  document.querySelector('menu-data').load = async () => ['Apple', 'Pear'];
  await userEvent.click(await screen.findByRole('button', { expanded: false }));
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Pear' }));
  expect(document.querySelector('menu-button').open).toBe(false);
});
