import { combine, type Cleanup } from '../core/cleanup.js';
import { observeMutations } from './mutations.js';
import { warn } from './warn.js';

interface RootWatch {
  callbacks: Set<() => void>;
  stop: Cleanup;
}

const watches = new WeakMap<Node, RootWatch>();

/** Calls back when elements or ids come and go in a root. One observer serves all who ask. */
function watchRoot(root: Node, callback: () => void): Cleanup {
  if (!watches.has(root)) {
    const callbacks = new Set<() => void>();
    const stop = observeMutations(root, { childList: true, subtree: true, attributeFilter: ['id'] }, () =>
      callbacks.forEach((each) => each()),
    );
    watches.set(root, { callbacks, stop });
  }
  const { callbacks, stop } = watches.get(root)!;
  callbacks.add(callback);
  return combine(() => {
    callbacks.delete(callback);
    if (!callbacks.size && watches.delete(root)) stop();
  });
}

/** The element with an id. Where that repeats, as in the routes that some routers keep hidden, the nearest one. */
function nearestById(from: Element, id: string): HTMLElement | null {
  const root = from.getRootNode() as Document;
  const before = from.previousElementSibling;
  if (before?.id === id) return before as HTMLElement;
  const first = root.getElementById(id);
  // DOM emulators may have no `CSS`.
  const selector = first && globalThis.CSS && `#${CSS.escape(id)}`;
  if (!selector || root.querySelectorAll(selector).length < 2) return first;
  for (let scope: ParentNode | null = from; scope; scope = scope.parentNode) {
    const matches = [...scope.querySelectorAll<HTMLElement>(selector)];
    // A trigger is mostly written before its popup.
    const match = matches.findLast((each) => each.compareDocumentPosition(from) & each.DOCUMENT_POSITION_FOLLOWING);
    if (matches.length) return match ?? matches[0];
    if (scope !== from && (scope as Element).matches?.(selector)) return scope as HTMLElement;
  }
  return first;
}

/** Follows the element that an attribute names by id, in its host's root, while that appears, goes or is replaced. */
export class IdReference {
  readonly #host: Element;
  readonly #attribute: string;
  readonly #onChange?: () => void;
  #target: HTMLElement | null = null;
  #warnedOf?: string;
  #stop?: Cleanup;

  constructor(host: Element, attribute: string, onChange?: () => void) {
    this.#host = host;
    this.#attribute = attribute;
    this.#onChange = onChange;
  }

  /** The element as of now. */
  get target(): HTMLElement | null {
    const host = this.#host;
    const id = host.getAttribute(this.#attribute);
    const target = id && host.isConnected ? nearestById(host, id) : null;
    if (target !== this.#target) {
      this.#target = target;
      this.#onChange?.();
    }
    return target;
  }

  /** The element, for a job that cannot wait for it: an id that matches nothing gets one warning. */
  require(): HTMLElement | null {
    const { target } = this;
    const id = this.#host.getAttribute(this.#attribute);
    if (id && !target && id !== this.#warnedOf) {
      this.#warnedOf = id;
      warn(this.#host, `${this.#attribute}="${id}" matches nothing. Use the id of an element in the same root.`);
    }
    return target;
  }

  /** Call this when the host connects or disconnects, and when its attribute changes. */
  update(): void {
    const host = this.#host;
    this.#stop?.();
    if (host.isConnected && host.hasAttribute(this.#attribute)) {
      this.#stop = watchRoot(host.getRootNode(), () => this.target);
    }
    void this.target;
  }
}
