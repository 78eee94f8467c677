import { describeValue } from '../core/describe-value.js';
import { fallbacksOf } from '../core/language-tags.js';
import type * as locales from '../dom/add-locale.js';
import { hostOf, languageOf } from '../dom/flat-tree.js';
import { Chunks } from './chunks.js';
import { importFile, isRequested } from './files.js';

/** What the build tells the loader. Addresses are relative to the loader's own. */
export interface Catalog {
  folder: string;
  /** The chunks that each one requires. A tag's chunk has its name. */
  needs: Record<string, string[]>;
  /** The tags of each family. A holder comes before what it holds, so that a closed menu's items know to sleep. */
  families: string[][];
  locales: string[];
}

/** What a search has found to be missing. */
interface Wants {
  tags: Set<string>;
  localeUrls: Set<string | undefined>;
}

/** Few elements match once a page has loaded, so the browser does nearly all of a search by itself. */
const CLUES = ':not(:defined),[lang],[lazy]>template';

/** With more changes than this at once, one search of their root is quicker than one for each. */
const MANY_CHANGES = 200;

/** How long elements wait for a locale, in ms. One that stalls must not leave them dead. */
const WORDS_WAIT = 2000;

const matchesIn = (node: ParentNode, selector: string): Element[] => [
  ...((node as Element).matches?.(selector) ? [node as Element] : []),
  ...node.querySelectorAll(selector),
];

/** A file that fails has been reported, and the rest goes on. */
const arrives = (request: Promise<unknown>): Promise<boolean> =>
  request.then(
    () => true,
    () => false,
  );

/** Watches documents and shadow roots, and loads the tags and the languages that turn up in them. */
export class Autoloader {
  readonly #catalog: Catalog;
  readonly #base: string;
  readonly #chunks: Chunks;
  /** WebKit makes this when it is first read, and may never upgrade what was put in a shadow root before that. */
  readonly #registry = customElements;
  readonly #watched = new WeakSet<Node>();
  /** Those of the watched shadow roots, once there is one. */
  #hosts?: WeakSet<Element>;
  /** By the value of `lang`. */
  readonly #localeUrls = new Map<string, string | undefined>();
  /** Settles when no locale is waited for. */
  #words?: Promise<unknown>;

  constructor(catalog: Catalog, loaderUrl: string) {
    this.#catalog = catalog;
    this.#base = new URL('.', loaderUrl).href;
    this.#chunks = new Chunks(this.#base + catalog.folder, catalog.needs);
  }

  /** Loads what a root holds, now and later. Resolves when what it holds now has loaded, or has failed to. */
  discover = async (root: ParentNode = document): Promise<void> => {
    if (!root?.querySelectorAll) {
      return console.warn(`discover(): the root cannot be ${describeValue(root)}. Use a shadow root or an element.`);
    }
    if (!this.#watched.has(root)) {
      this.#watched.add(root);
      const host = hostOf(root);
      if (host) (this.#hosts ??= new WeakSet()).add(host);
      const observer = new MutationObserver((records) => this.#onChanges(root, records));
      observer.observe(root, { subtree: true, childList: true, attributeFilter: ['lang'] });
    }
    await this.#load([root]);
  };

  /** Few pages have words of their own, so the code for them is fetched too. */
  addLocale = async (...args: Parameters<typeof locales.addLocale>): Promise<void> =>
    ((await this.#chunks.load('add-locale')) as typeof locales).addLocale(...args);

  #onChanges(root: ParentNode, records: MutationRecord[]): void {
    const added: Node[] = [];
    const localeUrls = new Set<string | undefined>();
    for (const record of records) {
      // The elements that this language reaches may be in any shadow root, so it is taken to be needed.
      if (record.attributeName) localeUrls.add(this.#missingLocaleOf(record.target as Element));
      else if (added.length <= MANY_CHANGES) for (const node of record.addedNodes) added.push(node);
    }
    const elements = added.filter((node) => node.nodeType === Node.ELEMENT_NODE) as Element[];
    void this.#load(added.length > MANY_CHANGES ? [root] : elements, localeUrls);
  }

  #missingLocaleOf(element: Element): string | undefined {
    const language = languageOf(element);
    if (!this.#localeUrls.has(language)) {
      const named = (tag: string) => this.#catalog.locales.find((locale) => locale.toLowerCase() === tag);
      const locale = fallbacksOf(language).map(named).find(Boolean);
      this.#localeUrls.set(language, locale && `${this.#base}locales/${locale}.js`);
    }
    const url = this.#localeUrls.get(language);
    return url && !isRequested(url) ? url : undefined;
  }

  #search(node: ParentNode, wants: Wants): void {
    // A language is fetched for our elements, and not for a quotation or a link to a translation.
    const searchLanguage = (scope: ParentNode, speaker?: Element): void => {
      if (!speaker || !this.#missingLocaleOf(speaker)) return;
      const ours = `${this.#catalog.families.flat()},[lazy]>template`;
      // A shadow root that is watched does not hear of its host's arrival in a language.
      const hosts = this.#hosts ? matchesIn(scope, '*').filter((element) => this.#hosts!.has(element)) : [];
      for (const element of [...matchesIn(scope, ours), ...hosts]) wants.localeUrls.add(this.#missingLocaleOf(element));
    };
    searchLanguage(node, node.nodeType === Node.ELEMENT_NODE ? (node as Element) : (node as ShadowRoot).host);
    for (const element of matchesIn(node, CLUES)) {
      wants.tags.add(element.localName);
      if (element.hasAttribute('lang')) searchLanguage(element, element);
      // Lazy content has to work as soon as its popup opens.
      if (element.localName === 'template') this.#search((element as HTMLTemplateElement).content, wants);
    }
  }

  async #load(nodes: ParentNode[], localeUrls = new Set<string | undefined>()): Promise<void> {
    const tags = new Set<string>();
    for (const node of nodes) this.#search(node, { tags, localeUrls });
    // Elements wait for their words, which are as near, so that they do not start in English.
    for (const url of localeUrls) {
      if (!url) continue;
      const wait = new Promise((resolve) => setTimeout(resolve, WORDS_WAIT));
      this.#words = Promise.all([this.#words, Promise.race([arrives(importFile(url)), wait])]);
    }
    await Promise.all(
      this.#catalog.families.map(async (family) => {
        const missing = family.filter((tag) => tags.has(tag) && !this.#registry.get(tag));
        const arrivals = missing.map((tag) => arrives(this.#chunks.fetch(tag)));
        await this.#words;
        for (const [index, tag] of missing.entries()) if (await arrivals[index]) this.#chunks.run(tag);
      }),
    );
  }
}
