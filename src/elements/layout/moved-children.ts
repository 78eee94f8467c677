import { activeElement } from '../../dom/focus.js';

/** Where a portal's children can go. */
export type Place = Element | ShadowRoot;

/** `moveBefore` keeps iframes, animations and scroll positions, where the browser has it. */
function move(node: Element, parent: Place, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: Node | null) => void };
  const isOneTree = node.isConnected && parent.isConnected && node.ownerDocument === parent.ownerDocument;
  if (moveBefore && isOneTree) moveBefore.call(parent, node, before);
  else parent.insertBefore(node, before);
}

/** Keeps an element's element children in another place. A comment holds the spot that each goes back to. */
export class MovedChildren {
  readonly #home: Element;
  readonly #moved = new Map<Node, Element>();
  #place?: Place;

  constructor(home: Element) {
    this.#home = home;
  }

  /** Whether a node is in the children, wherever they are. */
  holds(node: Node): boolean {
    const tops = [this.#home, ...this.#moved.values()];
    for (let each: Node | undefined = node; each; each = each.parentNode ?? (each as ShadowRoot).host) {
      if (tops.includes(each as Element)) return true;
    }
    return false;
  }

  /** Moves the children to a place, or home. Call it again when the children have changed. */
  moveTo(place: Place | undefined): void {
    const focused = activeElement(this.#place ?? this.#home);
    this.#forgetRemoved();
    if (place) this.#send(place);
    else this.#takeBack();
    this.#place = place;
    if (focused !== activeElement(place ?? this.#home)) focused?.focus({ preventScroll: true });
  }

  /** The page may remove a child from where it shows, or empty the portal. */
  #forgetRemoved(): void {
    for (const [marker, child] of this.#moved) {
      const isInPlace = child.parentNode === this.#place;
      if (isInPlace && marker.parentNode === this.#home) continue;
      this.#moved.delete(marker);
      marker.parentNode?.removeChild(marker);
      if (isInPlace) child.remove();
    }
  }

  #send(place: Place): void {
    for (const child of [...this.#home.children]) {
      const marker = child.ownerDocument.createComment('');
      child.before(marker);
      this.#moved.set(marker, child);
    }
    const children = [...this.#home.childNodes].flatMap((marker) => this.#moved.get(marker) ?? []);
    // Those that are there already stay put, and the others follow the child before them.
    let before: Node | null = children.find((child) => child.parentNode === place) ?? null;
    for (const child of children) {
      if (child.parentNode !== place) move(child, place, before);
      before = child.nextSibling;
    }
  }

  #takeBack(): void {
    for (const [marker, child] of this.#moved) {
      this.#moved.delete(marker);
      move(child, this.#home, marker);
      this.#home.removeChild(marker);
    }
  }
}
