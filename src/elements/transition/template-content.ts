/** Puts a copy of each `<template>` child of an element into the page, and takes it out again. */
export class TemplateContent {
  readonly #host: Element;
  readonly #copies = new Map<HTMLTemplateElement, ChildNode[]>();
  #isWanted = false;

  constructor(host: Element) {
    this.#host = host;
  }

  set isWanted(isWanted: boolean) {
    this.#isWanted = isWanted;
    this.update();
  }

  /** Call this when the children have changed. */
  readonly update = (): void => {
    const host = this.#host;
    for (const [template, nodes] of this.#copies) {
      if (this.#isWanted && template.parentNode === host) continue;
      this.#copies.delete(template);
      for (const node of nodes) node.remove();
    }
    if (!this.#isWanted) return;
    const copied = [...this.#copies.values()].flat();
    for (const child of [...host.children]) {
      if (!(child instanceof HTMLTemplateElement) || copied.includes(child)) continue;
      if (!this.#copies.has(child)) this.#copy(child);
    }
  };

  #copy(template: HTMLTemplateElement): void {
    const page = template.ownerDocument;
    // The parser may be halfway through a template that nothing follows yet.
    if (page.readyState === 'loading' && !template.nextSibling && !this.#host.nextSibling) {
      return page.addEventListener('readystatechange', this.update, { once: true });
    }
    const copy = page.importNode(template.content, true);
    this.#copies.set(template, [...copy.childNodes]);
    template.after(copy);
  }
}
