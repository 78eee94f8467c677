import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Cleanup } from '../core/cleanup.js';
import { computeFixedPosition, type FixedPosition, type FixedPositionOptions } from '../core/fixed-position.js';
import type { Rect, Size } from '../core/geometry.js';
import type { ActualPlacement } from '../core/placement.js';
import { isRtl } from '../dom/flat-tree.js';
import { trackAnchor } from '../dom/track-anchor.js';

/** What a popup is placed by: an element, or anything with a place in the viewport. */
export interface Anchor {
  /** Gives its `left`, `top`, `width` and `height`, in px from the viewport's corner. */
  getBoundingClientRect(): Rect;
}

/** What happened around a tracked box. `gone` means that it or its anchor is no longer rendered. */
export type PositionChange = 'scroll' | 'resize' | 'out-of-sight' | 'gone';

/** What a `PositionController` places, and how. */
export interface PositionOptions extends Omit<FixedPositionOptions, 'rtl'> {
  /** The box to place. Its containing block must be the viewport, as it is in the top layer. It loses its margins. */
  floating: HTMLElement;
  /** With none, the box is centred in the viewport. */
  anchor?: Anchor | null;
  /** Tracks the anchor, but leaves the box to the page's CSS. */
  inline?: boolean;
  /** Called each time that the box has been placed. */
  onPosition?: (position: FixedPosition, anchorRect: Rect) => void;
  /** Called when something happens that may be a reason to close. */
  onChange?: (change: PositionChange) => void;
}

const SIZE_LIMITS = ['min-width', 'max-width', 'max-height', 'overflow'];

function viewportRect(): Rect {
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetLeft = 0, offsetTop = 0, width = clientWidth, height = clientHeight } = window.visualViewport ?? {};
  return { left: offsetLeft, top: offsetTop, width, height };
}

/** A size that a running scale transition does not distort, and that keeps its fractions. */
function layoutSize(box: HTMLElement): Size {
  const style = getComputedStyle(box);
  const exact = (computed: string, rounded: number): number =>
    Math.abs(parseFloat(computed) - rounded) < 1 ? parseFloat(computed) : rounded;
  return { width: exact(style.width, box.offsetWidth), height: exact(style.height, box.offsetHeight) };
}

/** `instanceof` would miss the nodes of another window. */
export const elementOf = (anchor?: Anchor | null): Element | undefined =>
  anchor && 'nodeType' in anchor ? (anchor as Element) : undefined;

const isGone = (element: Element): boolean => !element.isConnected || element.checkVisibility?.() === false;

/**
 * Keeps a box by its anchor and inside the visual viewport, from `start` to `stop`. It costs nothing in between uses.
 */
export class PositionController implements ReactiveController {
  readonly #options: () => PositionOptions;
  #isStarted = false;
  #stopTracking?: Cleanup;
  #tracked?: Element;
  #placement?: ActualPlacement;

  constructor(host: ReactiveControllerHost, options: () => PositionOptions) {
    this.#options = options;
    host.addController(this);
  }

  /** Where the box last went, after any swap. */
  get placement(): ActualPlacement | undefined {
    return this.#placement;
  }

  /** Places the box, and follows its anchor through scrolling, resizing and layout shifts. */
  start(): void {
    this.stop();
    this.#isStarted = true;
    const { anchor, floating } = this.#options();
    const element = (this.#tracked = elementOf(anchor));
    this.#stopTracking = trackAnchor(element, floating, (change) => {
      const { onChange } = this.#options();
      if (isGone(floating) || (element && isGone(element))) return onChange?.('gone');
      if (change !== 'layout') onChange?.(change);
      this.update();
    });
    this.update();
  }

  /** Stops following. The box stays where it is. */
  stop(): void {
    this.#isStarted = false;
    this.#stopTracking?.();
  }

  /** Places the box again, if it is being tracked. */
  update(): void {
    if (!this.#isStarted) return;
    const options = this.#options();
    // A virtual anchor may be a new object at each call, and has nothing to track.
    if (elementOf(options.anchor) !== this.#tracked) this.start();
    else if (options.inline) options.floating.style.cssText = '';
    else this.#place(options);
  }

  hostConnected(): void {
    if (this.#isStarted) this.start();
  }

  hostDisconnected(): void {
    this.#stopTracking?.();
  }

  #place(options: PositionOptions): void {
    const { floating, anchor, matchWidth, disableVhBounds, onPosition } = options;
    const { style, scrollTop, scrollLeft } = floating;
    // A page's ::part() rules outrank inline styles that are not important.
    const set = (name: string, value: number | string): void =>
      style.setProperty(name, typeof value === 'number' ? `${value}px` : value, 'important');
    const viewport = viewportRect();
    const anchorRect = anchor?.getBoundingClientRect() ?? viewport;
    const rules = {
      ...options,
      ...(!anchor && { placement: 'center' as const, preventOverlap: false }),
      rtl: isRtl(floating),
    };
    let size: Size;
    const solve = (): FixedPosition => computeFixedPosition(anchorRect, (size = layoutSize(floating)), viewport, rules);

    // The size is measured free of the last place, or wrapping text would flip the box to and fro.
    for (const name of SIZE_LIMITS) style.removeProperty(name);
    set('position', disableVhBounds ? 'absolute' : 'fixed');
    set('left', 0);
    // A popover's own styles would centre it in the room that is left.
    set('margin', 0);
    set('right', 'auto');
    set('bottom', 'auto');
    set('box-sizing', 'border-box');
    let position = solve();
    if (position.width !== size!.width || matchWidth === 'equal') {
      set('min-width', position.width);
      // A box that is only widened stays free to grow, or nothing would tell that its content has.
      if (position.width < size!.width || matchWidth === 'equal') set('max-width', position.width);
      if (position.width < size!.width) set('overflow', 'auto');
      position = solve();
    }
    if (position.height < size!.height) {
      set('max-height', position.height);
      set('overflow', 'auto');
      // A scrollbar may have widened the box.
      position.left = solve().left;
    }

    set('left', position.left + (disableVhBounds ? scrollX : 0));
    set('top', position.top + (disableVhBounds ? scrollY : 0));
    style.transformOrigin = position.transformOrigin;
    if (scrollTop || scrollLeft) Object.assign(floating, { scrollTop, scrollLeft });
    this.#placement = position.placement;
    onPosition?.(position, anchorRect);
  }
}
