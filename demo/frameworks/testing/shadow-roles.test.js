import { userEvent } from '@testing-library/user-event';
import 'roving-elements';
import { screen } from 'shadow-dom-testing-library';
import { afterEach, expect, test } from 'vitest';

afterEach(() => document.body.replaceChildren());

test('the built-in button and its menu', async () => {
  document.body.innerHTML = '<menu-button label="Format"><menu-item>Bold</menu-item></menu-button>';
  await userEvent.click(await screen.findByShadowRole('button', { name: 'Format', expanded: false }));
  screen.getByShadowRole('menu', { name: 'Format' });
  await userEvent.click(screen.getByShadowRole('menuitem', { name: 'Bold' }));
  await expect.poll(() => screen.queryByShadowRole('menu')).toBeNull();
});

test("a popover's dialog", async () => {
  document.body.innerHTML = '<button id="info">Details</button><fixed-popover for="info">Two parcels</fixed-popover>';
  expect(screen.queryByShadowRole('dialog')).toBeNull();
  await userEvent.click(screen.getByRole('button', { name: 'Details' }));
  screen.getByShadowRole('dialog', { name: 'Details' });
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => screen.queryByShadowRole('dialog')).toBeNull();
});

test('a tooltip', async () => {
  document.body.innerHTML = '<app-tooltip text="Saves a draft" delay="0"><button>Save</button></app-tooltip>';
  await document.querySelector('app-tooltip').updateComplete;
  await userEvent.hover(screen.getByRole('button', { name: 'Save' }));
  expect((await screen.findByShadowRole('tooltip')).textContent).toContain('Saves a draft');
});

test('an item that is a link', async () => {
  document.body.innerHTML = '<menu-button label="Help" open><menu-item href="#manual">Manual</menu-item></menu-button>';
  expect((await screen.findByShadowRole('menuitem', { name: 'Manual' })).hash).toBe('#manual');
});
