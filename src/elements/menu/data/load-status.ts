import { after, type Cleanup } from '../../../core/cleanup.js';
import { claim } from '../../../dom/claims.js';
import type { List } from '../protocol.js';

/** Screen readers ignore the text that a live region comes with, and an answer this quick needs no word. */
const ANNOUNCE_AFTER_MS = 150;
const UNSEEN = 'position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** Tells screen readers how loading goes. They keep quiet about a busy list, so the words stand beside it. */
export class LoadStatus {
  #container?: HTMLElement;
  #region?: HTMLElement;
  #message = '';
  #stopWaiting?: Cleanup;

  /** Without a list, it takes back all that it has said. */
  show(list: List | undefined, isBusy: boolean, message: string): void {
    const container = list?.container;
    if (container !== this.#container) this.#moveTo(list);
    if (container) claim(container, this, { 'aria-busy': isBusy && 'true' });
    const region = this.#region;
    if (!region || message === this.#message) return;
    this.#message = message;
    this.#stopWaiting?.();
    region.textContent = '';
    if (message) this.#stopWaiting = after(ANNOUNCE_AFTER_MS, () => (region.textContent = message));
  }

  #moveTo(list?: List): void {
    if (this.#container) claim(this.#container, this, { 'aria-busy': null });
    this.#region?.remove();
    this.#region = undefined;
    this.#message = '';
    const container = (this.#container = list?.container);
    // What is beside a bar is the page's.
    if (!container || !list.opening) return;
    const region = (this.#region = container.ownerDocument.createElement('div'));
    region.setAttribute('role', 'status');
    region.style.cssText = UNSEEN;
    container.after(region);
  }
}
