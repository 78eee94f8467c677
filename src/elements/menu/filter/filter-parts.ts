import type { Fold } from '../../../core/fold-text.js';
import { claim, isMorphing, isOurs, MORPHED, type Owner } from '../../../dom/claims.js';
import type { DataSource } from '../data/data-source.js';
import { isGroup, isItem, isSeparator, textOf, walkParts } from '../list/menu-tree.js';
import { SOURCE } from '../protocol.js';

/** Owns the `hidden` of what does not match. One that is there after a morph is the server's. */
const FILTER: Owner = {
  [MORPHED](part) {
    if (!part.hasAttribute('hidden')) return;
    claim(part, FILTER, { hidden: null });
    part.toggleAttribute('hidden', true);
  },
};

/**
 * Hides the items of a menu that lack a folded query, the groups that this empties, and the separators. `before` is
 * what the last call hid.
 */
export function filterParts(
  owner: Element,
  query: string,
  fold: Fold,
  before: Set<Element>,
): { count: number; hidden: Set<Element>; sources: DataSource[] } {
  const sources: DataSource[] = [];
  const hidden = new Set<Element>();

  function countMatches(scope: Element): number {
    let count = 0;
    walkParts(scope, (part) => {
      if (part.hidden && !(before.has(part) && isOurs(part, 'hidden'))) return true;
      const source = part[SOURCE] as DataSource | undefined;
      if (source) sources.push(source);
      source?.filter(query, fold);
      const isFiltered = isItem(part) || isGroup(part) || isSeparator(part);
      const matches = isGroup(part)
        ? countMatches(part)
        : source
          ? source.count - Number(source.hasNotice)
          : Number(isItem(part) && fold(textOf(part)).includes(query));
      if (query && isFiltered && !matches) hidden.add(part);
      count += matches;
      return isFiltered;
    });
    return count;
  }

  const count = countMatches(owner);
  for (const part of new Set([...before, ...hidden])) {
    // Until the morph has been noticed, a `hidden` that we wrote would pass for the server's.
    if (before.has(part) && isMorphing(part)) hidden.add(part);
    else claim(part, FILTER, { hidden: hidden.has(part) && '' });
  }
  return { count, hidden, sources };
}
