import type { ReactiveController, ReactiveElement } from 'lit';
import { settingsListeners } from '../core/config.js';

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
    settingsListeners.add(this.#write);
    this.#write();
  }

  hostDisconnected(): void {
    settingsListeners.delete(this.#write);
  }

  hostUpdate(): void {
    this.#write();
  }

  readonly #write = (): void => {
    const root = this.#host.renderRoot as ShadowRoot;
    const rules = this.#rules();
    // DOM emulators adopt no sheets.
    if (rules === this.#written || !root.adoptedStyleSheets) return;
    if (!this.#sheet) root.adoptedStyleSheets = [...root.adoptedStyleSheets, (this.#sheet = new CSSStyleSheet())];
    this.#sheet.replaceSync((this.#written = rules));
  };
}
