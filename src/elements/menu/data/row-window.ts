import type { Row } from './entries.js';
import type { RowHeights } from './row-heights.js';

/** Makes a parent hold just these children. The one that is in use stays put: a move would drop its focus. */
function placeChildren(parent: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  const inUse = children.findIndex((child) => child.parentNode === parent && child.matches(':focus-within,[open]'));
  let cursor = parent.firstElementChild;
  for (const [index, child] of children.entries()) {
    // What stands in the way of the one in use belongs after it, and is moved when its turn comes.
    if (index === inUse) cursor = child;
    if (child === cursor) cursor = cursor.nextElementSibling;
    else parent.insertBefore(child, cursor);
  }
}

/** Puts some of the rows in the DOM, in their groups, with spacers that stand for the rest. */
export class RowWindow {
  readonly #host: HTMLElement;
  readonly #heights: RowHeights;
  readonly #spacers: HTMLElement[] = [];
  readonly #createGroup: () => HTMLElement;
  /** The box of each group, by its key. */
  #groups = new Map<unknown, HTMLElement>();

  constructor(host: HTMLElement, heights: RowHeights, createGroup: () => HTMLElement) {
    this.#host = host;
    this.#heights = heights;
    this.#createGroup = createGroup;
  }

  /** The boxes of the groups that are in the DOM. */
  get groups(): Iterable<HTMLElement> {
    return this.#groups.values();
  }

  /** `rows` are in order, and `total` is the number of all that show. */
  draw(rows: Map<Row, HTMLElement>, total: number): void {
    const children = new Map<HTMLElement, HTMLElement[]>([[this.#host, []]]);
    const boxes = new Map<Row, HTMLElement>();
    const groups = new Map<unknown, HTMLElement>();
    let spacers = 0;
    let next = 0;

    const boxOf = (group?: Row): HTMLElement => {
      if (!group) return this.#host;
      if (boxes.has(group)) return boxes.get(group)!;
      const parent = boxOf(group.group);
      const box = this.#groups.get(group.key) ?? this.#createGroup();
      if (group.label) box.setAttribute('aria-label', group.label);
      groups.set(group.key, box);
      boxes.set(group, box);
      children.get(parent)!.push(box);
      children.set(box, []);
      return box;
    };
    const skipTo = (index: number, group?: Row): void => {
      if (index === next) return;
      // The gap lies in the innermost group that has begun.
      while (group && !boxes.has(group)) group = group.group;
      const spacer = (this.#spacers[spacers++] ??= this.#host.ownerDocument.createElement('div'));
      spacer.style.height = `${this.#heights.offsetOf(index) - this.#heights.offsetOf(next)}px`;
      children.get(boxOf(group))!.push(spacer);
    };

    for (const [row, element] of rows) {
      skipTo(row.index, row.group);
      children.get(boxOf(row.kind === 'group' ? row : row.group))!.push(element);
      next = row.index + 1;
    }
    skipTo(total);
    this.#groups = groups;
    for (const [parent, list] of children) placeChildren(parent, list);
  }
}
