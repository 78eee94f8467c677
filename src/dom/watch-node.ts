import { combine, type Cleanup } from '../core/cleanup.js';

const callbacks = new WeakMap<Node, Set<() => void>>();
let observer: MutationObserver | undefined;
let count = 0;

function report(records: MutationRecord[]): void {
  for (const node of new Set(records.map(({ target }) => target))) {
    const own = callbacks.get(node)!;
    // A callback may stop others, or start them.
    for (const callback of [...own]) if (own.has(callback)) callback();
  }
}

/** Calls back when a node's own children or attributes have changed. One observer serves all who ask. */
export function watchNode(node: Node, callback: () => void): Cleanup {
  const own = callbacks.get(node) ?? new Set();
  callbacks.set(node, own.add(callback));
  count++;
  (observer ??= new MutationObserver(report)).observe(node, { childList: true, attributes: true });
  return combine(() => {
    own.delete(callback);
    if (!--count) observer!.disconnect();
  });
}
