/** The tree as it is rendered: through slots and shadow roots. */

/** Marks an element that shows its children in their order, so that a walk need not wait for it to render. */
export const SHOWS_CHILDREN = Symbol.for('roving.showsChildren');

/** A form searches its controls for any property that is read from it, which is slow and may give a control. */
export const read = <Key extends keyof Element>(element: EventTarget, key: Key): Element[Key] =>
  Reflect.get(Element.prototype, key, element);

/** The element that a node is the shadow root of. A removed link is a root too, and its `host` is a part of its URL. */
export const hostOf = (root: Node): Element | undefined =>
  root.nodeType === root.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;

export const parentOf = (element: Element): Element | undefined =>
  read(element, 'assignedSlot') ??
  read(element, 'parentElement') ??
  (read(element, 'parentNode') as ShadowRoot | null)?.host;

/** An element and all that it is shown within, nearest first. */
export function* lineage(element: Element | null | undefined): Generator<Element> {
  for (; element; element = parentOf(element)) yield element;
}

export function closest<Found extends Element>(
  element: Element | null | undefined,
  test: (candidate: Element) => candidate is Found,
): Found | undefined;
export function closest(
  element: Element | null | undefined,
  test: (candidate: Element) => unknown,
): Element | undefined;
export function closest(
  element: Element | null | undefined,
  test: (candidate: Element) => unknown,
): Element | undefined {
  for (const candidate of lineage(element)) if (test(candidate)) return candidate;
  return undefined;
}

export const isWithin = (element: Element | null | undefined, ancestor: Element | null | undefined): boolean =>
  !!closest(element, (candidate) => candidate === ancestor);

/**
 * Visits what an element shows, in order. A visitor that returns true keeps the walk out of that element. With
 * `intoOurs`, the walk also enters the shadow roots of this library's elements.
 */
export function walk(parent: Element, visit: (element: HTMLElement) => unknown, intoOurs = false): void {
  const enter = (element: Element): void => {
    if (!visit(element as HTMLElement)) walk(element, visit, intoOurs);
  };
  const slot = parent as Partial<HTMLSlotElement>;
  if (slot.assignedNodes?.().length) return slot.assignedElements?.().forEach(enter);
  const scope = ((intoOurs || !(SHOWS_CHILDREN in parent)) && parent.shadowRoot) || parent;
  for (let child = scope.firstElementChild; child; child = child.nextElementSibling) enter(child);
}

/** The text that nodes show, through their slots, less what is hidden or is kept from screen readers. */
export const shownText = (...nodes: Node[]): string => nodes.map(rawText).join('').replace(/\s+/g, ' ').trim();

function rawText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if ((node as Element).matches?.('[hidden],[aria-hidden=true],style')) return '';
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.();
  return (assigned?.length ? assigned : [...node.childNodes]).map(rawText).join('');
}

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

export const languageOf = (element: Element): string =>
  closest(element, (candidate) => candidate.hasAttribute('lang'))?.getAttribute('lang') ?? '';

/** Whether an element is rendered. DOM emulators have no layout, and know only `hidden`. */
export const isShown = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) ?? (element.isConnected && !element.closest('[hidden]'));
