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

/**
 * Puts the content of each `<template>` child of an element into the page, and takes it out again. What a copy of the
 * element brings along is dropped, and what a morph takes out is put back.
 */
export class TemplateContent {
  readonly #host: Element;
  /** The templates whose content is in the page, by its start mark. */
  readonly #stamped = new Map<Node, HTMLTemplateElement>();
  readonly #focus = new FocusKeeper(() => markedRuns(this.#host).flat());
  #stopWatching?: Cleanup;
  #isWanted = false;

  constructor(host: Element) {
    this.#host = host;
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
      const isKept = this.#isWanted && stamped.get(run[0])?.parentNode === host;
      for (const node of run) {
        if (isKept) kept.add(node);
        else node.remove();
      }
    }
    for (const start of stamped.keys()) if (!kept.has(start)) stamped.delete(start);
    for (const child of [...host.children] as HTMLTemplateElement[]) {
      // Stamping runs other elements' code, which may have asked for something else.
      const isDue = this.#isWanted && child.localName === 'template' && !kept.has(child);
      if (isDue && ![...stamped.values()].includes(child)) this.#stamp(child);
    }
    if (!stamped.size || !host.isConnected) return (this.#stopWatching = void this.#stopWatching?.());
    // A morph that reuses the content's nodes for others fires no `slotchange`.
    this.#stopWatching ??= combine(watchNode(host, this.update), this.#focus.watch(host));
  };

  #stamp(template: HTMLTemplateElement): void {
    const page = template.ownerDocument;
    // The parser may be halfway through a template that nothing follows yet.
    if (page.readyState === 'loading' && !template.nextSibling && !this.#host.nextSibling) {
      return page.addEventListener('readystatechange', this.update, { once: true });
    }
    const start = page.createComment(START);
    this.#stamped.set(start, template);
    // A frame or a window that the host was moved to may not know our tags. It upgrades its own on insertion.
    template.after(start, document.importNode(template.content, true), page.createComment(END));
    this.#focus.handOver();
  }
}
