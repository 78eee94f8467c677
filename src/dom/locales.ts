/** The languages that a page has loaded. Only locales import this, so a page that has none does not pay for it. */
import type { Strings } from '../core/config.js';
import { fallbacksOf } from '../core/language-tags.js';
import { languageOf } from './flat-tree.js';
import { LOCALES, USES_WORDS, type Translator } from './strings.js';

type Words = Partial<Strings>;

/** Words are painted, or else they are a form control's message. */
interface Reader extends Element {
  requestUpdate?(): void;
  sync?(): void;
}

function refreshReadersIn(root: ParentNode): void {
  for (const element of root.querySelectorAll<Reader>('*')) {
    if (USES_WORDS in element) {
      element.sync?.();
      element.requestUpdate?.();
    }
    if (element.shadowRoot) refreshReadersIn(element.shadowRoot);
  }
}

function onLanguageChange(records: MutationRecord[]): void {
  const roots = new Set<Node>();
  for (const { target, oldValue } of records) {
    // A shadow tree's `lang` also reaches what is slotted into it, which is in the document.
    if ((target as Element).getAttribute('lang') !== oldValue)
      roots.add(target.ownerDocument!).add(target.getRootNode());
  }
  for (const root of roots) refreshReadersIn(root as ParentNode);
}

class Locales implements Translator {
  /** By normalized tag. The page's own words win over ours, whichever come first. */
  readonly builtIn = new Map<string, Words>();
  readonly own = new Map<string, Words>();

  /** By the value of `lang`. */
  #resolved = new Map<string, Words>();
  #observer?: MutationObserver;
  #watchedRoots = new WeakSet<Node>();
  /** The frames and windows that elements have been moved to. */
  #otherPages: WeakRef<Document>[] = [];
  #isRefreshDue = false;

  wordsFor(element: Element): Words {
    // On a server an element has no ancestors to ask.
    if (!element.ownerDocument) return {};
    if (element.isConnected) this.#watchAround(element);
    const language = languageOf(element);
    let words = this.#resolved.get(language);
    if (!words) {
      words = {};
      for (const tag of fallbacksOf(language)) words = { ...this.builtIn.get(tag), ...this.own.get(tag), ...words };
      this.#resolved.set(language, words);
    }
    return words;
  }

  /** Call this after a change to the words. One pass over the page serves all the locales that load together. */
  changed(): void {
    this.#resolved.clear();
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    queueMicrotask(() => {
      this.#isRefreshDue = false;
      // A server's stand-in for the document has nothing to search.
      if (globalThis.document?.documentElement) refreshReadersIn(document);
      for (const page of this.#otherPages.flatMap((each) => each.deref() ?? [])) refreshReadersIn(page);
    });
  }

  #watchAround(node: Node): void {
    const root = node.getRootNode();
    if (!this.#watchedRoots.has(root)) {
      this.#watchedRoots.add(root);
      if (root === node.ownerDocument && root !== document) this.#otherPages.push(new WeakRef(node.ownerDocument));
      this.#observer ??= new MutationObserver(onLanguageChange);
      this.#observer.observe(root, { subtree: true, attributeFilter: ['lang'], attributeOldValue: true });
    }
    if (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE) this.#watchAround((root as ShadowRoot).host);
  }
}

export const pageLocales = (): Locales => ((globalThis as { [LOCALES]?: Locales })[LOCALES] ??= new Locales());

/** Registers one of our own translations, which must have every word. */
export function addBuiltInLocale(tag: string, words: Required<Strings>): void {
  pageLocales().builtIn.set(tag.toLowerCase(), words);
  pageLocales().changed();
}
