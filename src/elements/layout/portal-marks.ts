/**
 * What a portal leaves in the page, so that a copy of the page can be put right. The children are the author's, and stay
 * as they are. Each has a placeholder in the portal, and a mark on their place says where in it they stand.
 */
import { isWithin } from '../../dom/flat-tree.js';
import { isElement } from '../../dom/realm.js';

/** Where a portal's children can go. */
export type Place = Element | ShadowRoot;

/** On a placeholder. Its value is the portal's key. */
const PLACEHOLDER = 'data-roving-moved';
/** Followed by the portal's key. Its value is each child's index and tag. */
const MARK = 'data-roving-portal-';

/** What is in use, as opposed to a copy of it. */
const templatesInUse = new WeakSet<Element>();
const bearers = new Map<string, Element>();

export const isPlaceholder = (element: Element): element is HTMLTemplateElement =>
  element.localName === 'template' && element.hasAttribute(PLACEHOLDER);

const isCopiedPlaceholder = (element: Element): boolean => isPlaceholder(element) && !templatesInUse.has(element);

/** Keeps a child's markup in its placeholder, for a copy of the portal that leaves the place behind. */
export function keepMarkup({ content }: HTMLTemplateElement, child: Element): void {
  content.replaceChildren(content.ownerDocument.importNode(child, true));
}

/** The marks of one portal. */
export class PortalMarks {
  readonly #home: Element;
  readonly #key = Math.random().toString(36).slice(2, 10);
  readonly #attribute = MARK + this.#key;
  #place?: Place;

  constructor(home: Element) {
    this.#home = home;
  }

  /** Whether a morph has made the place match markup that has none of the children. */
  get isErased(): boolean {
    const bearer = bearers.get(this.#attribute);
    return !!bearer && !(bearer.hasAttribute(this.#attribute) && [bearer, bearer.parentNode].includes(this.#place!));
  }

  addPlaceholder(child: Element): HTMLTemplateElement {
    const placeholder = child.ownerDocument.createElement('template');
    placeholder.setAttribute(PLACEHOLDER, this.#key);
    keepMarkup(placeholder, child);
    templatesInUse.add(placeholder);
    child.before(placeholder);
    return placeholder;
  }

  /** A morph may have taken a placeholder out, or have made a template of the author's of it. */
  isIntact(placeholder: Element): boolean {
    return placeholder.parentNode === this.#home && placeholder.getAttribute(PLACEHOLDER) === this.#key;
  }

  removePlaceholder(placeholder: Element): void {
    templatesInUse.delete(placeholder);
    if (placeholder.getAttribute(PLACEHOLDER) === this.#key) placeholder.remove();
  }

  /** Says where the children stand. With none, it takes the mark away. */
  markPlace(place: Place | undefined, children: Element[]): void {
    const attribute = this.#attribute;
    if (place !== this.#place || !children.length || this.isErased) {
      const old = bearers.get(attribute);
      if (old?.hasAttribute(attribute)) erase(old, attribute);
      bearers.delete(attribute);
    }
    this.#place = place;
    const bearer = place && children[0] && (bearers.get(attribute) ?? this.#addBearer(place, children[0]));
    if (!bearer) return;
    bearers.set(attribute, bearer);
    if (bearer !== place) templatesInUse.add(bearer);
    const value = children.map((child) => `${offsetOf(child, bearer)}/${child.localName}`).join(' ');
    if (value !== bearer.getAttribute(attribute)) bearer.setAttribute(attribute, value);
  }

  /** The inside of a place that holds the portal, such as the body, is often copied without the place's own tag. */
  #addBearer(place: Place, first: Element): Element | undefined {
    const holdsPortal = isElement(place) ? isWithin(this.#home, place) : place.contains(this.#home);
    if (holdsPortal) return place.insertBefore(first.ownerDocument.createElement('template'), first);
    return isElement(place) ? place : undefined;
  }
}

/** A mark counts from the start of the place that bears it, or from the template that bears it in the place. */
function surroundingsOf(bearer: Element): { siblings: Element[]; origin: number } {
  const siblings = [...(bearer.localName === 'template' ? bearer.parentNode! : bearer).children];
  return { siblings, origin: Math.max(siblings.indexOf(bearer), 0) };
}

function offsetOf(child: Element, bearer: Element): number {
  // In a place with many portals, each finds its children without reading the others'.
  let offset = 0;
  for (let each: Element | null = child; each; each = each.previousElementSibling, offset++)
    if (each === bearer) return offset;
  return offset - 1 - (bearer.localName === 'template' ? surroundingsOf(bearer).origin : 0);
}

function erase(bearer: Element, attribute: string): void {
  if (bearer.localName === 'template') bearer.remove();
  else bearer.removeAttribute(attribute);
}

type Mark = [bearer: Element, attribute: string];

const copiedMarksOn = (bearer: Element): Mark[] =>
  bearer
    .getAttributeNames()
    .filter((name) => name.startsWith(MARK) && bearers.get(name) !== bearer)
    .map((name) => [bearer, name]);

/** The children that a mark tells of, unless the place has changed since. */
function childrenOf([bearer, attribute]: Mark): Element[] {
  const { siblings, origin } = surroundingsOf(bearer);
  const entries = bearer.getAttribute(attribute)!.split(' ');
  const children = entries.map((entry) => siblings[origin + parseInt(entry)]);
  return children.every((child, index) => entries[index].endsWith(`/${child?.localName}`)) ? children : [];
}

/**
 * If a portal or its place is a copy, gives every copied portal in their roots its children back, and takes the copies
 * that belong to none out of the place. It does all at once, since each child that leaves a place shifts the others.
 */
export function restoreCopiedPortals(home: Element, place?: Place): void {
  const near = [
    place,
    ...[...(place?.children ?? [])].filter((each) => each.localName === 'template' && !templatesInUse.has(each)),
  ];
  const found = new Set(near.filter(isElement).filter((bearer) => copiedMarksOn(bearer).length));
  if (!found.size && ![...home.children].some(isCopiedPlaceholder)) return;

  const roots = [...new Set([home, place ?? home].map((node) => node.getRootNode() as ParentNode))];
  const select = (selector: string): Element[] => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  const waiting = select(`[${PLACEHOLDER}]`).filter(isCopiedPlaceholder) as HTMLTemplateElement[];
  const attributeOf = (placeholder: Element): string => MARK + placeholder.getAttribute(PLACEHOLDER);
  const attributes = new Set(waiting.map(attributeOf));
  for (const name of attributes) if (/^[\w-]+$/.test(name)) for (const bearer of select(`[${name}]`)) found.add(bearer);

  const marks = [...found].flatMap(copiedMarksOn);
  const copies = marks.flatMap((mark) => childrenOf(mark).map((child) => ({ child, attribute: mark[1] })));
  for (const mark of marks) erase(...mark);
  for (const placeholder of waiting) {
    const index = copies.findIndex(({ attribute }) => attribute === attributeOf(placeholder));
    placeholder.replaceWith(index < 0 ? placeholder.content : copies.splice(index, 1)[0].child);
  }
  for (const { child } of copies) child.remove();
}
