import { elementModel, joinModels, type ItemModel } from '../../../controllers/item-model.js';
import { closest, parentOf, shownText, walk } from '../../../dom/flat-tree.js';
import { CONTROL, LIST, SOURCE, type ItemSource, type List, type Part } from '../protocol.js';

/** Finds a menu's parts in the DOM, through groups, wrappers and forwarded slots. */

export const roleOf = (element: Element): string => element.getAttribute('role') ?? '';

export const isPlainItem = (element: Element): boolean =>
  !(CONTROL in element) && element.matches('button,a[href],[role^=menuitem]');

export const isItem = (element: Element): boolean => CONTROL in element || isPlainItem(element);

export const isSeparator = (element: Element): boolean => element.localName === 'hr' || roleOf(element) === 'separator';

export const isGroup = (element: Element): boolean => roleOf(element) === 'group' && !(CONTROL in element);

export const controlOf = (item: Part): HTMLElement => item[CONTROL] ?? item;

export const isDisabled = (item: Part): boolean => !!item.disabled || item.getAttribute('aria-disabled') === 'true';

/** The text that an item is found by: its label, without its icon, description and hint. */
export function textOf(item: Part): string {
  if (item.textValue) return item.textValue;
  // The unslotted children of an item with a submenu are that menu's items.
  const labelSlots = LIST in item ? ['label', 'trigger'] : [''];
  const label = [...item.childNodes].filter((node) => labelSlots.includes((node as Element).slot ?? ''));
  return shownText(...label) || item.getAttribute('label') || item.getAttribute('aria-label') || '';
}

/** What tells an item from its siblings, and finds the element that has replaced it. */
export const keyOf = (item: Part): string => item.getAttribute('value') ?? textOf(item);

/** Whether an icon or a check mark stands before an item's label. */
export const hasLead = (item: Part): boolean =>
  (item.hasAttribute('aria-checked') && !item.hasTrailingMark) ||
  (!!item.firstElementChild && [...item.children].some(({ slot }) => slot === 'icon'));

/** The list of the menu or bar that an element is in. */
export const listAround = (element: Element): List | undefined =>
  // Asking for the parent first spares the browser from assigning slots.
  (element.parentElement as Part | null)?.[LIST] ??
  (closest(parentOf(element), (ancestor) => LIST in ancestor) as Part | undefined)?.[LIST];

export const isBar = (list?: List): boolean => !!list && !('open' in list.owner);

/** Whether a list belongs to a popup menu that is closed. */
export const isClosed = (list?: List): boolean => !!list && !list.container && !isBar(list);

/**
 * Visits the parts of one menu or group, in order, and not those of its submenus. A visitor that returns true keeps
 * the walk out of that part.
 */
export function walkParts(scope: Element, visit: (part: Part) => unknown): void {
  walk(scope, (part) => {
    // A trigger, an icon or a sheet's header is no part of the list.
    const isBesideList = part.parentNode === scope && !!part.slot && part.slot !== 'filter';
    return isBesideList || visit(part) || CONTROL in part || SOURCE in part || LIST in part || isPlainItem(part);
  });
}

/** A run of written items, or a source of many. */
export type Section = HTMLElement[] | ItemSource;

/** A menu's items in order: runs of written ones, and sources between them. */
export function sectionsOf(owner: Element, visit?: (part: Part) => void): Section[] {
  let run: HTMLElement[] = [];
  const sections: Section[] = [run];
  walkParts(owner, (part) => {
    visit?.(part);
    const source = part[SOURCE];
    if (source && !part.hidden) sections.push(source, (run = []));
    else if (isItem(part)) run.push(part);
  });
  return sections;
}

export const modelOf = (sections: Section[]): ItemModel =>
  joinModels(sections.map((section) => (Array.isArray(section) ? elementModel(section, textOf) : section)));

/** A list and the popup menus that it is a submenu of, innermost first. A bar is none of them. */
export function levelsOf(list: List | undefined): List[] {
  const levels: List[] = [];
  for (; list?.opening; list = list.opening.parent) levels.push(list);
  return levels;
}
