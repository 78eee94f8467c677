import { elementModel, joinModels, type ItemModel } from '../../../controllers/item-model.js';
import { closest, parentOf, walk } from '../../../dom/flat-tree.js';
import { CONTROL, LIST, SOURCE, type ItemSource, type List, type MenuOwner, type Part } from '../protocol.js';
import { textOf } from './item-text.js';
import { showsApart } from './shows-apart.js';

export { keyOf, textOf } from './item-text.js';

/** Finds a menu's parts in the DOM, through groups, wrappers and forwarded slots. */

/** The slot of a bar's children that do not fit in it. */
export const MORE_SLOT = 'more-items';

export const roleOf = (element: Element): string => element.getAttribute('role') ?? '';

export const isPlainItem = (element: Element): boolean =>
  !(CONTROL in element) && element.matches('button,a[href],[role^=menuitem]');

export const isItem = (element: Element): boolean => CONTROL in element || isPlainItem(element);

export const isSeparator = (element: Element): boolean => element.localName === 'hr' || roleOf(element) === 'separator';

export const isGroup = (element: Element): boolean => roleOf(element) === 'group' && !(CONTROL in element);

export const controlOf = (item: Part): HTMLElement => item[CONTROL] ?? item;

export const isDisabled = (item: Part): boolean => !!item.disabled || item.getAttribute('aria-disabled') === 'true';

/** Whether an icon or a check mark stands before an item's label. */
export const hasLead = (item: Part): boolean =>
  (item.hasAttribute('aria-checked') && !item.hasTrailingMark) ||
  (!!item.firstElementChild && [...item.children].some(({ slot }) => slot === 'icon'));

/** The list of the menu or bar that an element is in, with no dialog or popover between them. */
export function listAround(element: Element): List | undefined {
  // Asking for the parent first spares the browser from assigning slots.
  const parentList = (element.parentElement as Part | null)?.[LIST];
  if (parentList && element.slot !== MORE_SLOT) return parentList;
  const parent = parentOf(element);
  const owner = closest(parent, (ancestor) => LIST in ancestor) as Part | undefined;
  const isBoundary = (box: Element): boolean => box.getRootNode() !== owner!.shadowRoot && showsApart(box);
  return owner && closest(parent, (box) => box === owner || isBoundary(box)) === owner ? owner[LIST] : undefined;
}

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
    const isBesideList = part.parentNode === scope && !!part.slot && part.slot !== 'filter' && part.slot !== MORE_SLOT;
    return isBesideList || visit(part) || isItem(part) || SOURCE in part || LIST in part || showsApart(part);
  });
}

/** A run of written items, or a source of many. */
export type Section = HTMLElement[] | ItemSource;

/** A menu's items in order: runs of written ones, and sources between them. */
export function sectionsOf(owner: Element & Partial<MenuOwner>, visit?: (part: Part) => void): Section[] {
  let run: HTMLElement[] = [];
  const sections: Section[] = [run];
  const add = (part: Part): unknown => {
    if (part.slot === MORE_SLOT && part.parentNode === owner) return true;
    visit?.(part);
    const source = part[SOURCE];
    if (source && !part.hidden) sections.push(source, (run = []));
    else if (isItem(part)) run.push(part);
    return false;
  };
  walkParts(owner, add);
  if (owner.moreButton) add(owner.moreButton);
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

/** Whether a list holds what does not fit in a bar. */
export const isMore = ({ owner }: List): boolean => owner.parentList?.owner.moreButton === owner;

/** What the outermost menu was opened from. "More" does not count, so that a bar's width makes no difference. */
export const sourceOf = (list?: List): Element | null =>
  levelsOf(list).findLast((level) => !isMore(level))?.opening!.source ?? null;

/** A list and its open submenus, outermost first. */
export const levelsFrom = (list: List | undefined): List[] => (list ? [list, ...levelsFrom(list.submenu?.list)] : []);
