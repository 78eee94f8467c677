import type { Cleanup } from '../core/cleanup.js';

/** Calls back after each batch of changes to a node. */
export function observeMutations(node: Node, options: MutationObserverInit, callback: MutationCallback): Cleanup {
  const observer = new MutationObserver(callback);
  observer.observe(node, options);
  return () => observer.disconnect();
}
