/** An element may have been moved to a frame or to another window, where our globals and `instanceof` do not apply. */

/** The window that a node shows in. A template's content has none, and gets ours. */
export const windowOf = (node: Node): Window & typeof globalThis =>
  (node.ownerDocument ?? (node as Document)).defaultView ?? window;

export const isElement = (value: unknown): value is Element => (value as Node | null | undefined)?.nodeType === 1;

/** Calls back before a node's window next paints. Gives a function that calls it off. */
export function nextFrame(node: Node, callback: () => void): () => void {
  const view = windowOf(node);
  const frame = view.requestAnimationFrame(callback);
  return () => view.cancelAnimationFrame(frame);
}
