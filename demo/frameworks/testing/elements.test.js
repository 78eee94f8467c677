import { screen, waitFor, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'roving-elements';
import manifest from 'roving-elements/custom-elements.json';
import { afterEach, expect, test, vi } from 'vitest';

const tags = manifest.modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));

afterEach(() => document.body.replaceChildren());

test.each(tags)('<%s> mounts', async (tag) => {
  const element = document.body.appendChild(document.createElement(tag));
  await element.updateComplete;
  expect(element.shadowRoot).toBeTruthy();
});

test('a checkbox toggles', async () => {
  document.body.innerHTML = '<aria-checkbox>Send me news</aria-checkbox>';
  await userEvent.click(screen.getByRole('checkbox', { name: 'Send me news', checked: false }));
  expect(screen.getByRole('checkbox', { checked: true }).checked).toBe(true);
});

test('Tab and Space work a checkbox, which fires one change', async () => {
  document.body.innerHTML = '<aria-checkbox checked>Send me news</aria-checkbox>';
  const onChange = vi.fn();
  screen.getByRole('checkbox').addEventListener('change', onChange);
  await userEvent.tab();
  await userEvent.keyboard(' ');
  expect(screen.getByRole('checkbox', { checked: false })).toBe(document.activeElement);
  expect(onChange).toHaveBeenCalledOnce();
});

test('select-all sets its group', async () => {
  document.body.innerHTML = `
    <checkbox-group label="Files">
      <aria-checkbox select-all>All files</aria-checkbox>
      <aria-checkbox value="a.pdf" checked>a.pdf</aria-checkbox>
      <aria-checkbox value="b.png">b.png</aria-checkbox>
    </checkbox-group>`;
  const all = screen.getByRole('checkbox', { name: 'All files' });
  expect(all.getAttribute('aria-checked')).toBe('mixed');
  await userEvent.click(all);
  expect(screen.getByRole('group', { name: 'Files' }).value).toEqual(['a.pdf', 'b.png']);
});

test('a menu with your own button', async () => {
  document.body.innerHTML = `
    <menu-button>
      <button slot="trigger">Edit</button>
      <menu-item value="cut">Cut</menu-item>
      <menu-item value="copy">Copy</menu-item>
    </menu-button>`;
  const onChoose = vi.fn();
  document.querySelector('menu-button').addEventListener('choose', ({ value }) => onChoose(value));

  await userEvent.click(await screen.findByRole('button', { name: 'Edit', expanded: false }));
  screen.getByRole('button', { name: 'Edit', expanded: true });
  await userEvent.click(screen.getByRole('menuitem', { name: 'Copy' }));
  expect(onChoose).toHaveBeenCalledExactlyOnceWith('copy');
  screen.getByRole('button', { name: 'Edit', expanded: false });
});

test('a menu with the built-in button', async () => {
  document.body.innerHTML = '<menu-button label="Format"><menu-item-checkbox>Bold</menu-item-checkbox></menu-button>';
  const inside = within(document.querySelector('menu-button').shadowRoot);
  await userEvent.click(await inside.findByRole('button', { name: 'Format' }));
  inside.getByRole('menu', { name: 'Format' });
  await userEvent.click(screen.getByRole('menuitemcheckbox', { name: 'Bold' }));
  screen.getByRole('menuitemcheckbox', { name: 'Bold', checked: true });
});

test('a popover opens and closes', async () => {
  document.body.innerHTML = '<button id="info">Details</button><fixed-popover for="info">Two parcels</fixed-popover>';
  const popover = document.querySelector('fixed-popover');
  await userEvent.click(screen.getByRole('button', { name: 'Details' }));
  await waitFor(() => expect(popover.stage).toBe('entered'));
  await userEvent.keyboard('{Escape}');
  await waitFor(() => expect(popover.stage).toBe('exited'));
});

test('a tooltip describes its trigger', async () => {
  document.body.innerHTML = '<button id="save">Save</button><app-tooltip for="save">Saves a draft</app-tooltip>';
  expect(await screen.findByRole('button', { description: 'Saves a draft' })).toBe(document.querySelector('#save'));
});

test('a switch toggles, and its description is no part of its name', async () => {
  document.body.innerHTML = '<aria-checkbox switch>Express <span slot="description">By noon</span></aria-checkbox>';
  await userEvent.click(await screen.findByRole('switch', { name: 'Express', checked: false }));
  screen.getByRole('switch', { checked: true });
});
