import type { ReactiveController } from 'lit';
import { TemplateContent } from '../../dom/template-content.js';
import type { PopupController } from './popup-controller.js';
import type { PopupHost, PopupObserver } from './protocol.js';

type LazyHost = PopupHost & { readonly lazy: boolean };

/** Keeps the content of a `lazy` popup's template in the page only while the popup shows, fresh each time. */
export class LazyContent implements ReactiveController, PopupObserver {
  readonly #host: LazyHost;
  readonly #popup: PopupController;
  #content?: TemplateContent;

  constructor(host: LazyHost, popup: PopupController) {
    this.#host = host;
    this.#popup = popup;
    host.addController(this);
    popup.observe(this);
  }

  /** A copy of an open popup brings content along. */
  hostConnected(): void {
    if (!this.#popup.presenter) this.#set(false);
  }

  popupWillOpen(): void {
    this.#set(false);
    this.#set(this.#host.lazy);
  }

  popupEnded(): void {
    this.#set(false);
  }

  #set(isWanted: boolean): void {
    // One that is open from the start may get its template later, from the parser or from a framework.
    if (this.#host.lazy) this.#content ??= new TemplateContent(this.#host, { expectsTemplate: true });
    if (this.#content) this.#content.isWanted = isWanted;
  }
}
