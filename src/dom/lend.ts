import type { Cleanup } from '../core/cleanup.js';
import { writeAttribute } from './attributes.js';

const lent = new WeakMap<Element, Record<string, string | null>>();

/** Sets an attribute unless the author has set it. `null` takes back what was lent, and nothing else. */
export function lend(element: Element, name: string, value: string | null): void {
  const current = element.getAttribute(name);
  const ours = lent.get(element);
  if (current === value || (current !== null && current !== ours?.[name])) return;
  lent.set(element, { ...ours, [name]: value });
  writeAttribute(element, name, value);
}

/** Lends a boolean ARIA state, which is left out while it is false. */
export const lendFlag = (element: Element, name: string, on: boolean): void => lend(element, name, on ? 'true' : null);

/** Lends some attributes for a while. */
export function lendAll(element: Element, attributes: Record<string, string | false>): Cleanup {
  const lent = Object.entries(attributes).filter((entry): entry is [string, string] => !!entry[1]);
  for (const [name, value] of lent) lend(element, name, value);
  return () => lent.forEach(([name]) => lend(element, name, null));
}

// Two copies of the library on one page must not hand out the same ids.
const ID_PREFIX = `roving-${Math.random().toString(36).slice(2, 7)}-`;
let lastId = 0;

/** An element's id, made up if it has none. */
export const idOf = (element: Element): string => (element.id ||= ID_PREFIX + ++lastId);
