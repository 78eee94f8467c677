import { changeChecks, type CheckChange } from '../../../core/check-state.js';
import { claim, MORPHED, type Owner } from '../../../dom/claims.js';
import { closest, lineage, parentOf } from '../../../dom/flat-tree.js';
import type { DataSource } from '../data/data-source.js';
import { isGroup, isSeparator, roleOf, walkParts } from '../list/menu-tree.js';
import { CONTROL, LIST, SOURCE, type Part } from '../protocol.js';
import type { MenuCheckable } from './choose.js';

/** The groups around a part, then its menu. An item that is made from data has none: its source keeps its state. */
export function scopesOf(part: Element): Element[] {
  const scopes: Element[] = [];
  for (const ancestor of lineage(parentOf(part))) {
    if (SOURCE in ancestor) return [];
    // What does not fit in a bar is still the bar's.
    if (LIST in ancestor && ancestor.getAttribute('part') !== 'more') return [...scopes, ancestor];
    if (isGroup(ancestor)) scopes.push(ancestor);
  }
  return scopes;
}

/** Owns the marks that the user gives plain items. A morph brings the server's marks, as it does for our own items. */
export const USER_CHOICE: Owner = { [MORPHED]: (item) => claim(item, USER_CHOICE, { 'aria-checked': null }) };

/** The check mark of any item. A plain one keeps it in `aria-checked`. */
export const checkableOf = (item: HTMLElement): MenuCheckable =>
  CONTROL in item
    ? (item as unknown as MenuCheckable)
    : {
        element: item,
        get checked() {
          return item.getAttribute('aria-checked') === 'true';
        },
        set checked(checked) {
          claim(item, USER_CHOICE, { 'aria-checked': { over: String(checked) } });
        },
      };

/** The radios that exclude each other with one: those of its group, else those between the same separators. */
function radioSetOf(radio: HTMLElement): HTMLElement[] {
  const [scope] = scopesOf(radio);
  let run: HTMLElement[] = [];
  let set = [radio];
  if (!scope) return set;
  walkParts(scope, (part) => {
    if (isSeparator(part) && LIST in scope) run = [];
    if (roleOf(part) === 'menuitemradio') run.push(part);
    if (part === radio) set = run;
    return isGroup(part);
  });
  return set;
}

/** Checks a radio, and unchecks the rest of its set. */
export function selectRadio(radio: HTMLElement): CheckChange<MenuCheckable> {
  const holder = closest(radio, (ancestor) => SOURCE in ancestor || LIST in ancestor) as Part | undefined;
  const rivals = (holder?.[SOURCE] as DataSource | undefined)?.rivalsOf(radio) ?? [];
  return changeChecks([...radioSetOf(radio).map(checkableOf), ...rivals], ({ element }) => element === radio);
}

export const flipCheck = (item: HTMLElement): CheckChange<MenuCheckable> =>
  changeChecks([checkableOf(item)], ({ checked }) => !checked);
