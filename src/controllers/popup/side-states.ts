import type { ActualPlacement } from '../../core/placement.js';
import { PopupEvent } from './popup-event.js';
import type { PopupHost, PopupObserver, Presented } from './protocol.js';

const SIDES = ['above', 'below', 'left', 'right'];

/** Tells the page which side of its anchor a popup is on: CSS by custom states, and scripts by an event. */
export class SideStates implements PopupObserver {
  readonly #host: PopupHost;
  readonly #popup: Presented;
  #placement?: ActualPlacement;
  #hasOpened = false;

  constructor(host: PopupHost, popup: Presented) {
    this.#host = host;
    this.#popup = popup;
    popup.observe(this);
  }

  /** Call this each time that the popup is placed, and with nothing when it no longer is. */
  update(placement?: ActualPlacement): void {
    for (const side of SIDES) this.#host.setState(side, !!placement?.split(' ').includes(side));
    if (!placement || placement === this.#placement) return;
    this.#placement = placement;
    if (!this.#hasOpened) return;
    this.#host.dispatchEvent(new PopupEvent('placement-change', { source: this.#popup.request.source }));
  }

  popupOpened(): void {
    this.#hasOpened = true;
  }

  popupClosed(): void {
    this.#hasOpened = false;
  }

  /** The states last through the exit, which may be styled by them. */
  popupHidden(): void {
    this.update();
  }
}
