import type { ReactiveController, ReactiveElement } from 'lit';
import { settingsListeners } from '../core/config.js';
import { windowOf } from '../dom/realm.js';

/**
 * Keeps a style sheet of one element's own, for rules that follow its attributes or the breakpoints. Unlike inline
 * styles, it can hold queries, frameworks do not overwrite it, and a strict CSP allows it.
 */
export class HostStyleController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #rules: () => string;
  #sheet?: CSSStyleSheet;
  #written = '';

  constructor(host: ReactiveElement, rules: () => string) {
    this.#host = host;
    this.#rules = rules;
    host.addController(this);
  }

  hostConnected(): void {
    // A move to another document takes the sheet away.
    if (this.#sheet && !this.#root.adoptedStyleSheets.includes(this.#sheet)) {
      this.#sheet = undefined;
      this.#written = '';
    }
    settingsListeners.add(this.#write);
    this.#write();
  }

  hostDisconnected(): void {
    settingsListeners.delete(this.#write);
  }

  hostUpdate(): void {
    this.#write();
  }

  get #root(): ShadowRoot {
    return this.#host.renderRoot as ShadowRoot;
  }

  readonly #write = (): void => {
    const root = this.#root;
    const rules = this.#rules();
    // DOM emulators adopt no sheets, and nor does a template's content.
    if (rules === this.#written || !root.adoptedStyleSheets || !root.ownerDocument.defaultView) return;
    if (!this.#sheet) {
      this.#sheet = new (windowOf(root).CSSStyleSheet)();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    }
    this.#sheet.replaceSync((this.#written = rules));
  };
}
