import { expect, fixture } from '@open-wc/testing';
import { press, recordEvents } from '../../support/index.js';
import { activeLabel, labelOf, openByKey, partOf, surfaceOf } from './probes.js';

export const items = (...labels) => labels.map((label) => `<menu-item>${label}</menu-item>`).join('');

export const menuButton = (label, content, attributes = '') =>
  `<menu-button label="${label}" transition="none" ${attributes}>${content}</menu-button>`;

/** Three levels: Cut, Share (Mail, Social (Feed, Story), Print), Paste, Export (PDF). */
export const NESTED =
  items('Cut') +
  menuButton('Share', items('Mail') + menuButton('Social', items('Feed', 'Story')) + items('Print')) +
  items('Paste') +
  menuButton('Export', items('PDF'));

export const buttonOf = (menu) => partOf(menu, 'button');
export const boxOf = (menu) => surfaceOf(menu).getBoundingClientRect();

/** Some markup between two buttons, with ways to find its items and to see what was chosen and what is open. */
export async function page(markup, attributes = '') {
  const root = await fixture(`<div ${attributes}><button>Before</button> ${markup} <button>After</button></div>`);
  const all = (selector) => [...root.querySelectorAll(selector)];
  return {
    root,
    menu: root.querySelector('menu-button'),
    find: (label) => all('*').findLast((element) => labelOf(element) === label && !element.slot),
    chosen: recordEvents(root, 'choose', ({ value }) => value),
    opened: () => all('menu-button[open]').map(labelOf),
    checked: () => all('[aria-checked=true]').map(labelOf),
  };
}

export const closedMenu = (content, attributes, pageAttributes) =>
  page(menuButton('Menu', content, attributes), pageAttributes);

export async function openMenu(...markup) {
  const parts = await closedMenu(...markup);
  await openByKey(parts.menu);
  return parts;
}

/** Presses each key, and asserts the label of what has focus after it. */
export async function expectWalk(...steps) {
  for (const [key, label] of steps) {
    await press(key);
    expect(activeLabel(), `after ${key}`).to.equal(label);
  }
}
