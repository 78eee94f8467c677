import type { Cleanup } from '../../core/cleanup.js';
import { observeSize } from '../../dom/observe-size.js';
import { blockStyles } from './layout.styles.js';
import { SizeChangeEvent } from './size-events.js';
import { RovingElement } from '../base/roving-element.js';

export interface ResizeObserverEvents {
  'size-change': SizeChangeEvent;
}

/**
 * A block that reports its size.
 *
 * @tag resize-observer
 * @slot - The content.
 * @fires {SizeChangeEvent} size-change - It has its first size, or a new one.
 */
export class ResizeObserverElement extends RovingElement<ResizeObserverEvents> {
  static override styles = blockStyles;

  #last?: SizeChangeEvent;
  #stopObserving?: Cleanup;

  /** The width of the content box at the last `size-change`, in px. It is 0 before the first. */
  get width(): number {
    return this.#last?.width ?? 0;
  }

  /** The height of the content box at the last `size-change`, in px. It is 0 before the first. */
  get height(): number {
    return this.#last?.height ?? 0;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopObserving?.();
    this.#stopObserving = observeSize(this, (width, height) => {
      if (width === this.#last?.width && height === this.#last.height) return;
      this.dispatchEvent((this.#last = new SizeChangeEvent(width, height)));
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopObserving?.();
  }
}
