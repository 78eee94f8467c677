import { combine, type Cleanup } from '../core/cleanup.js';
import { FocusKeeper } from './focus-keeper.js';
import { watchNode } from './watch-node.js';

/** The comments around a template's content. A copy of the page keeps them, and a morph takes them out. */
const START = 'roving-content';
const END = '/roving-content';

const isMark = (node: Node, mark: string): boolean => node.nodeType === node.COMMENT_NODE && node.nodeValue === mark;

/** Each run of children from a start mark to an end mark, with both. */
function markedRuns(parent: Element): ChildNode[][] {
  const runs: ChildNode[][] = [];
  let run: ChildNode[] | undefined;
  for (const child of parent.childNodes) {
    if (isMark(child, START)) run = [];
    run?.push(child);
    if (!run || !isMark(child, END)) continue;
    runs.push(run);
    run = undefined;
  }
  return runs;
}

/** A template's content in the page, as it was when last seen whole. */
interface Stamp {
  template: HTMLTemplateElement;
  markup: string;
  run: ChildNode[];
  /** morphdom takes each element with an id out of what it discards. */
  places: [Element, parent: Node, next: Node | null][];
}

const placesIn = (run: ChildNode[]): Stamp['places'] =>
  run
    .flatMap((node) => [...((node as Partial<Element>).querySelectorAll?.('[id]') ?? [])])
    .map((element) => [element, element.parentNode!, element.nextSibling]);

/** The nodes that a morph has taken out, with their listeners and state, unless it has changed the template or reused any. */
function recover({ template, markup, run, places }: Stamp): ChildNode[] | undefined {
  const isReused = run.some((node) => node.parentNode) || places.some(([element]) => element.isConnected);
  if (isReused || template.innerHTML !== markup) return undefined;
  for (const [element, parent, next] of places.reverse()) {
    if (!element.parentNode) parent.insertBefore(element, next?.parentNode === parent ? next : null);
  }
  return run;
}

/**
 * Puts the content of each `<template>` child of an element into the page, and takes it out again. What a copy of the
 * element brings along is dropped, and what a morph takes out is put back.
 */
export class TemplateContent {
  readonly #host: Element;
  readonly #expectsTemplate: boolean;
  /** By start mark. */
  readonly #stamped = new Map<Node, Stamp>();
  readonly #focus = new FocusKeeper(() => markedRuns(this.#host).flat());
  #stopWatching?: Cleanup;
  #isWanted = false;

  /** With `expectsTemplate`, it watches for one by itself while the content is wanted. */
  constructor(host: Element, { expectsTemplate = false } = {}) {
    this.#host = host;
    this.#expectsTemplate = expectsTemplate;
  }

  /** Whether the content is in the page. It is fresh each time that this becomes true. */
  set isWanted(isWanted: boolean) {
    this.#isWanted = isWanted;
    this.update();
  }

  /** Call this when a template may have come, and when the host has left the page with its content. */
  readonly update = (): void => {
    const host = this.#host;
    const stamped = this.#stamped;
    const kept = new Set<Node>();
    for (const run of markedRuns(host)) {
      const stamp = stamped.get(run[0]);
      const isKept = this.#isWanted && stamp?.template.parentNode === host;
      if (isKept) Object.assign(stamp, { run, places: placesIn(run) });
      for (const node of run) {
        if (isKept) kept.add(node);
        else node.remove();
      }
    }
    const before = [...stamped.values()];
    for (const start of stamped.keys()) if (!kept.has(start)) stamped.delete(start);
    for (const child of [...host.children] as HTMLTemplateElement[]) {
      // Stamping runs other elements' code, which may have asked for something else.
      const isDue = this.#isWanted && child.localName === 'template' && !kept.has(child);
      const isOfChild = ({ template }: Stamp): boolean => template === child;
      if (isDue && ![...stamped.values()].some(isOfChild)) this.#stamp(child, before.find(isOfChild));
    }
    const needsWatch = stamped.size || (this.#isWanted && this.#expectsTemplate);
    if (!needsWatch || !host.isConnected) return (this.#stopWatching = void this.#stopWatching?.());
    // A morph that reuses the content's nodes for others fires no `slotchange`.
    this.#stopWatching ??= combine(watchNode(host, this.update), this.#focus.watch(host));
  };

  #stamp(template: HTMLTemplateElement, lost?: Stamp): void {
    const page = template.ownerDocument;
    // The parser may be halfway through a template that nothing follows yet.
    if (page.readyState === 'loading' && !template.nextSibling && !this.#host.nextSibling) {
      return page.addEventListener('readystatechange', this.update, { once: true });
    }
    const run = (lost && recover(lost)) ?? [
      page.createComment(START),
      // A frame or a window that the host was moved to may not know our tags. It upgrades its own on insertion.
      ...document.importNode(template.content, true).childNodes,
      page.createComment(END),
    ];
    this.#stamped.set(run[0], { template, markup: template.innerHTML, run, places: placesIn(run) });
    template.after(...run);
    this.#focus.handOver();
  }
}
