import { fixture } from '@open-wc/testing';
import { focused, frames, press, until } from '../../support/index.js';

export const surfaceOf = (menu) => menu.shadowRoot.querySelector('[part~=surface]');
export const partOf = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
export const scrollerOf = (menu) => partOf(menu, 'list').parentElement;
export const isSheet = (menu) => menu.open && surfaceOf(menu).matches(':modal');

/** The element in the page that has focus, itself or in its shadow root. */
export const active = () => document.activeElement;

/** The text of an item, without that of its submenu. */
export const labelOf = (item) =>
  item.getAttribute('label') ?? (item.querySelector(':scope > [slot=label]') ?? item).textContent.trim();

export const activeLabel = () => labelOf(active());

/** The position and the count that the focused item gives to screen readers. */
export const announcedPlace = () => ['aria-posinset', 'aria-setsize'].map((name) => focused().getAttribute(name));

export const numbered = (count, entryOf = (label) => label) =>
  Array.from({ length: count }, (_, index) => entryOf(`Item ${index}`, index));

/** The items in the DOM under an element that are not hidden. */
export const itemsIn = (parent) =>
  [...parent.querySelectorAll('*')].filter((item) => /^menu-(item|button)/.test(item.localName) && !item.hidden);

/** Whether the middle of an element is what a pointer there would hit. */
export function isInSight(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

/** Opens a menu button with a key, and waits until it is at rest. */
export async function openByKey(menu, key = 'Enter') {
  menu.focus();
  await press(key);
  await until(() => menu.stage === 'entered');
  await frames(2);
}

/** A closed menu button that holds a `<menu-data>`. */
export async function dataMenu(items, { attributes = 'transition="none"', before = '', after = '' } = {}) {
  const menu = await fixture(
    `<menu-button label="Data" ${attributes}>${before}<menu-data></menu-data>${after}</menu-button>`,
  );
  const data = menu.querySelector('menu-data');
  data.items = items;
  return { menu, data };
}

/** The same, opened by keyboard. */
export async function openData(items, options) {
  const parts = await dataMenu(items, options);
  await openByKey(parts.menu, options?.key);
  return parts;
}
