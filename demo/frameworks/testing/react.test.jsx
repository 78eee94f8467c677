import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { AriaCheckbox, MenuButton, MenuItem } from 'roving-elements/react.js';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(cleanup);

function News() {
  const [wanted, setWanted] = useState(false);
  return (
    <AriaCheckbox checked={wanted} onChange={(event) => setWanted(event.currentTarget.checked)}>
      {wanted ? 'News is on' : 'News is off'}
    </AriaCheckbox>
  );
}

test('a checkbox changes state', async () => {
  render(<News />);
  await userEvent.click(screen.getByRole('checkbox', { name: 'News is off' }));
  expect(screen.getByRole('checkbox', { checked: true }).textContent).toBe('News is on');
});

test('a menu reports a choice', async () => {
  const onChoose = vi.fn();
  render(
    <MenuButton onChoose={({ value }) => onChoose(value)}>
      <button slot="trigger">Edit</button>
      <MenuItem value="cut">Cut</MenuItem>
    </MenuButton>,
  );
  await userEvent.click(await screen.findByRole('button', { name: 'Edit', expanded: false }));
  await userEvent.click(screen.getByRole('menuitem', { name: 'Cut' }));
  expect(onChoose).toHaveBeenCalledExactlyOnceWith('cut');
});
