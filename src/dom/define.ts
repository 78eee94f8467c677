const registered = new WeakSet<object>();

/** Whether a class is one of the library's own, and not a page's subclass of one. */
export const isRegisteredByUs = (element: object): boolean => registered.has(element);

/** Registers a tag, unless there is no DOM or another copy of the library has done it. */
export function define(tag: string, element: CustomElementConstructor): void {
  registered.add(element);
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}
