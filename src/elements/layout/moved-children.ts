import { hostOf } from '../../dom/flat-tree.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { FocusKeeper } from '../../dom/focus-keeper.js';
import { activeElement } from '../../dom/focus.js';
import { watchNode } from '../../dom/watch-node.js';
import { isPlaceholder, keepMarkup, PortalMarks, restoreCopiedPortals, type Place } from './portal-marks.js';

/** `moveBefore` keeps iframes, animations and scroll positions, where the browser has it. */
function move(node: Element, parent: Place, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: Node | null) => void };
  const isOneTree = node.isConnected && parent.isConnected && node.ownerDocument === parent.ownerDocument;
  if (moveBefore && isOneTree) moveBefore.call(parent, node, before);
  else parent.insertBefore(node, before);
}

/** Keeps an element's element children in another place. A placeholder holds the spot that each goes back to. */
export class MovedChildren {
  readonly #home: Element;
  readonly #marks: PortalMarks;
  readonly #moved = new Map<HTMLTemplateElement, Element>();
  readonly #focus = new FocusKeeper(() => this.children);
  #place?: Place;
  #stopWatching?: Cleanup;
  #wasParsing = false;

  constructor(home: Element) {
    this.#home = home;
    this.#marks = new PortalMarks(home);
  }

  /** Whether a node is in the children, wherever they are. */
  holds(node: Node): boolean {
    const tops = [this.#home, ...this.#moved.values()];
    for (let each: Node | undefined = node; each; each = each.parentNode ?? hostOf(each)) {
      if (tops.includes(each as Element)) return true;
    }
    return false;
  }

  /** Moves the children to a place, or home. Call it again when the children have changed, and when parsing ends. */
  moveTo(place: Place | undefined): void {
    const home = this.#home;
    const focused = activeElement(this.#place ?? home);
    const isParsing = home.ownerDocument.readyState === 'loading';
    const [known, isRewritten] = [this.#moved.size, this.#marks.isErased];
    const outdated = this.#forgetRemoved(isRewritten);
    const kept = this.#moved.size;
    if (home.isConnected && !isParsing) restoreCopiedPortals(home, place);
    if (this.#wasParsing && !isParsing) this.#moved.forEach((child, placeholder) => keepMarkup(placeholder, child));
    this.#wasParsing = isParsing;

    if (place) this.#send(place, outdated);
    else this.#takeBack();
    for (const child of outdated) child.remove();
    this.#marks.markPlace(place, this.children);
    if (focused !== activeElement(place ?? home)) focused?.focus({ preventScroll: true });
    if (isRewritten || (kept < known && kept < this.#moved.size)) this.#focus.handOver();
    if (place !== this.#place) this.#watch(place);
  }

  /** The children that have been moved, in their order. */
  get children(): Element[] {
    return [...this.#home.children].flatMap((each) => this.#moved.get(each as HTMLTemplateElement) ?? []);
  }

  #watch(place: Place | undefined): void {
    this.#stopWatching?.();
    this.#place = place;
    if (!place) return;
    const onChange = (): void => {
      const children = this.children;
      // Mostly it is only the place's other children that have changed.
      const isUntouched = !this.#marks.isErased && children.every((child) => child.parentNode === place);
      if (isUntouched && children.length === this.#moved.size) this.#marks.markPlace(place, children);
      else this.moveTo(place);
    };
    this.#stopWatching = combine(watchNode(place, onChange), this.#focus.watch(place));
  }

  /**
   * The page may remove a child from where it shows, or empty the portal. Gives the children that have to go. A morph of
   * the place takes out children that the portal still wants, and what it leaves there is the place's own.
   */
  #forgetRemoved(isRewritten: boolean): Element[] {
    const outdated: Element[] = [];
    for (const [placeholder, child] of this.#moved) {
      const isWanted = this.#marks.isIntact(placeholder);
      const isInPlace = child.parentNode === this.#place;
      if (isWanted && isInPlace) continue;
      if (isWanted && isRewritten && !child.parentNode) {
        // morphdom also takes every element with an id out of what it discards.
        const isWhole = child.querySelector('[id]') || !placeholder.content.querySelector('* [id]');
        placeholder.before(isWhole ? child : placeholder.content);
      }
      this.#forget(placeholder);
      if (isInPlace && !isRewritten) outdated.push(child);
    }
    return outdated;
  }

  #forget(placeholder: HTMLTemplateElement): void {
    this.#moved.delete(placeholder);
    this.#marks.removePlaceholder(placeholder);
  }

  #send(place: Place, outdated: Element[]): void {
    for (const child of [...this.#home.children]) {
      if (!isPlaceholder(child)) this.#moved.set(this.#marks.addPlaceholder(child), child);
    }
    const children = this.children;
    // Those that are there already stay put, and the others follow the child before them.
    let before: Node | null = [...children, ...outdated].find((child) => child.parentNode === place) ?? null;
    for (const child of children) {
      if (child.parentNode !== place) move(child, place, before);
      before = child.nextSibling;
    }
  }

  #takeBack(): void {
    for (const [placeholder, child] of this.#moved) {
      this.#moved.delete(placeholder);
      move(child, this.#home, placeholder);
      this.#marks.removePlaceholder(placeholder);
    }
  }
}
