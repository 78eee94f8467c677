import type { Fold } from '../../../core/fold-text.js';
import { lend } from '../../../dom/claims.js';
import { isGroup, isItem, isSeparator, textOf, walkParts } from '../list/menu-tree.js';
import { SOURCE } from '../protocol.js';

/**
 * Hides the items of a menu that lack a folded query, the groups that this empties, and the separators. `before` is
 * what the last call hid, which tells our `hidden` from the author's.
 */
export function filterParts(
  owner: Element,
  query: string,
  fold: Fold,
  before: Set<Element>,
): { count: number; hidden: Set<Element> } {
  const hidden = new Set<Element>();

  function countMatches(scope: Element): number {
    let count = 0;
    walkParts(scope, (part) => {
      if (part.hidden && !before.has(part)) return true;
      const source = part[SOURCE];
      source?.filter(query, fold);
      const isFiltered = isItem(part) || isGroup(part) || isSeparator(part);
      const matches = isGroup(part)
        ? countMatches(part)
        : (source?.count ?? Number(isItem(part) && fold(textOf(part)).includes(query)));
      if (query && isFiltered && !matches) hidden.add(part);
      count += matches;
      return isFiltered;
    });
    return count;
  }

  const count = countMatches(owner);
  for (const part of new Set([...before, ...hidden])) lend(part, 'hidden', hidden.has(part) ? '' : null);
  return { count, hidden };
}
