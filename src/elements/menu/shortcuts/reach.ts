/** Whether a shortcut can be used from where focus is, and how near to that it is. */
import { isFromLayerIn, modalAround } from '../../../dom/layer-of.js';
import type { OpenRequest } from '../../../controllers/popup/open-request.js';
import { isOurs } from '../../../dom/claims.js';
import { closest, isShown, isWithin, lineage, SHOWS_CHILDREN } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import { controlOf, isBar, isMore, levelsOf, listAround, sourceOf } from '../list/menu-tree.js';
import { CONTROL, LIST, type List, type MenuOwner } from '../protocol.js';
import type { Binding } from './bindings.js';
import type { ShortcutUse } from './use.js';

/** Any kind of menu, or a bar. */
interface Menu extends MenuOwner {
  [LIST]: List;
  [CONTROL]?: HTMLElement;
  open?: boolean;
  isDisabled?: boolean;
  menu?: string;
  selector?: string;
  defaultRequest?: OpenRequest;
}

export interface Reach {
  binding: Binding;
  /** The menus that lead to it, innermost first. */
  route: Menu[];
  /** The row of a context menu's area that has focus. */
  row?: Element;
  /** The less, the nearer. Each number outranks those after it. */
  distance: number[];
}

const worksClosed = (menu: Menu): boolean => menu.hasAttribute('shortcuts-when-closed');

/** A menu and those that it is a submenu of, innermost first. */
export function routeFrom(list: List | undefined): Menu[] {
  const route: Menu[] = [];
  while (list && !route.includes(list.owner as Menu)) {
    const menu = list.owner as Menu;
    route.push(menu);
    list = menu.parentList ?? (CONTROL in menu ? listAround(menu) : undefined);
  }
  return route;
}

/** A route that works as it is, or else each way on from it through a button that shares its last menu. */
function routesOn(route: Menu[]): Menu[][] {
  if (route.some((menu) => menu.open || worksClosed(menu) || isBar(menu[LIST]))) return [route];
  const { id } = route.at(-1)!;
  const buttons = id ? [...(route.at(-1)!.getRootNode() as ParentNode).querySelectorAll<Menu>('[menu]')] : [];
  return buttons
    .filter((button) => button.menu === id && !route.includes(button))
    .flatMap((button) => routesOn([...route, ...routeFrom(button[LIST])]));
}

const hostOf = (element: Element): Element => (element.getRootNode() as ShadowRoot).host ?? element;

/** The surface of a closed menu, and the items that a filter has put away, do not count. */
export const isHiddenByPage = (element: Element): boolean =>
  !!closest(element, (box) => {
    const isOurInside = hostOf(box) !== box && SHOWS_CHILDREN in hostOf(box);
    return !isOurInside && (box.hasAttribute('inert') || (box.hasAttribute('hidden') && !isOurs(box, 'hidden')));
  });

function isBehindModal(route: Menu[], focused: Element | null): boolean {
  const root = route.at(-1)!;
  // Focus may have fallen out of a dialog.
  const dialogs = [...root.ownerDocument.querySelectorAll('dialog[open]')];
  const modal = modalAround(focused) ?? dialogs.findLast((dialog) => dialog.matches(':modal'));
  if (!modal || isWithin(root, modal)) return false;
  // A sheet is a modal dialog too.
  return !routeFrom((hostOf(modal) as Partial<Menu>)[LIST]).includes(root);
}

function focusedRowOf({ defaultRequest, selector }: Menu, focused: Element | null, event: Event): Element | undefined {
  const area = defaultRequest!.source;
  if (!area || isFromLayerIn(event, area)) return undefined;
  const around = [...lineage(focused)];
  const within = around.slice(0, around.indexOf(area) + 1);
  return selector ? within.find((element) => element.matches(selector)) : within.at(-1);
}

/** The steps from focus up to what it shares with an element, and from there down to that. */
function stepsBetween(focused: Element | null, element: Element): number[] {
  const [up, down] = [[...lineage(focused)], [...lineage(element)]];
  const shared = down.find((ancestor) => up.includes(ancestor))!;
  return [up.indexOf(shared), down.indexOf(shared)];
}

function reachBy(route: Menu[], binding: Binding, event: Event): Reach | undefined {
  const [own] = route;
  const root = route.at(-1)!;
  const focused = activeElement(root);
  const isOwnOpen = isBar(own[LIST]) ? isWithin(focused, own) : own.open;
  const open = isOwnOpen ? own : route.find((menu) => menu.open);
  if (binding.needsOpen?.() ? !isOwnOpen : !open && !route.some(worksClosed)) return undefined;
  if (isHiddenByPage(root) || isBehindModal(route, focused)) return undefined;
  const isContextMenu = 'selector' in root;
  const row = isContextMenu && !open ? focusedRowOf(root, focused, event) : undefined;
  const showsOnPage = CONTROL in root || isBar(root[LIST]);
  if (showsOnPage ? !isShown(controlOf(root)) : isContextMenu && !open && !row) return undefined;
  return {
    binding,
    route,
    row,
    distance: [open && !open.inline ? 0 : 1, ...stepsBetween(focused, row ?? open ?? root)],
  };
}

/** The ways in which a key could use a shortcut now. */
export function reachesOf(binding: Binding, event: Event): Reach[] {
  const { holder } = binding;
  const list = listAround(holder);
  if (!list || binding.isHidden || isHiddenByPage(holder)) return [];
  // A bar and a filter put items away by themselves.
  if (!isBar(list) && !holder.hidden && getComputedStyle(holder).display === 'none') return [];
  return routesOn(routeFrom(list)).flatMap((route) => reachBy(route, binding, event) ?? []);
}

/** What stands in for the opening that a click on the item would have had. */
export function useOf({ route, row }: Reach): ShortcutUse {
  const lists = route.map((menu) => menu[LIST]);
  const menus = lists.filter((list) => !isBar(list));
  const innermost = menus.find(({ opening }) => opening);
  const outermost = levelsOf(innermost).at(-1);
  const root = menus.findLast((list) => !isMore(list))?.owner as Menu | undefined;
  const source = sourceOf(innermost) ?? row ?? root?.defaultRequest!.source;
  // Another of a bar's menus may be the one that is open.
  const open = outermost ?? lists.at(-1)!.submenu?.list;
  return { source: source ?? null, levels: open ? [...menus, open] : menus };
}
