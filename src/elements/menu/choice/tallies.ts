import { TriStateController } from '../../../controllers/tri-state.js';
import { scopesOf } from './check-scopes.js';
import type { MenuCheckable } from './choose.js';

const tallies = new WeakMap<Element, TriStateController<MenuCheckable>>();

/** The tallies of checkbox items in the groups and the menu around a part, nearest first. */
export const talliesAround = (part: Element): TriStateController<MenuCheckable>[] =>
  scopesOf(part).map((scope) => {
    if (!tallies.has(scope)) tallies.set(scope, new TriStateController(null));
    return tallies.get(scope)!;
  });
