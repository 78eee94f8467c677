import { combine, type Cleanup } from '../core/cleanup.js';

const held = new WeakMap<Element, Map<string, string>>();

/** Keeps a value for an attribute, if the element's writes are being held. Gives whether it did. */
export function holdWrite(element: Element, name: string, value: string): boolean {
  const values = held.get(element);
  if (!values) return false;
  if (!values.size) {
    // Whoever asks in the meantime gets the answers that a written attribute would give.
    const { getAttribute, removeAttribute } = element;
    Object.assign(element, {
      getAttribute: (name: string) => getAttribute.call(element, name) ?? values.get(name) ?? null,
      hasAttribute: (name: string) => element.getAttribute(name) !== null,
      removeAttribute: (name: string) => (values.delete(name), removeAttribute.call(element, name)),
    });
  }
  values.set(name, value);
  return true;
}

/**
 * `createElement` refuses an element whose constructor has given it an attribute, and nothing tells when a subclass's
 * constructor has ended. So what is assigned to a new instance waits for the next microtask, or for the function that
 * this gives. An attribute that the element has by then stays as it is.
 */
export function holdWrites(element: Element): Cleanup {
  const values = new Map<string, string>();
  const write = combine(() => {
    held.delete(element);
    for (const method of ['getAttribute', 'hasAttribute', 'removeAttribute']) Reflect.deleteProperty(element, method);
    for (const [name, value] of values) if (!element.hasAttribute(name)) element.setAttribute(name, value);
  });
  held.set(element, values);
  queueMicrotask(write);
  return write;
}
