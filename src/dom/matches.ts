import { combine, type Cleanup } from '../core/cleanup.js';
import { observeMutations } from './mutations.js';

/** Sets up each element within a scope that matches a selector, for as long as it does. */
export function followMatches(scope: Element, selector: string, setUp: (match: Element) => Cleanup): Cleanup {
  const known = new Map<Element, Cleanup>();
  const follow = (matches: Set<Element>): void => {
    for (const [match, undo] of known) if (!matches.has(match) && known.delete(match)) undo();
    for (const match of matches) if (!known.has(match)) known.set(match, setUp(match));
  };
  const refresh = (): void => follow(new Set(scope.querySelectorAll(selector)));
  const attributeFilter = ['class', 'id', ...[...selector.matchAll(/\[\s*([\w-]+)/g)].map(([, name]) => name)];
  refresh();
  return combine(observeMutations(scope, { childList: true, subtree: true, attributeFilter }, refresh), () =>
    follow(new Set()),
  );
}
