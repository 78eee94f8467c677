import type { ReactiveController } from 'lit';
import type { Cleanup } from '../core/cleanup.js';
import { computeFixedPosition, type FixedPosition, type FixedPositionOptions } from '../core/fixed-position.js';
import type { Point, Rect, Size } from '../core/geometry.js';
import { CENTER, namePlacement, parsePlacement, type ActualPlacement } from '../core/placement.js';
import { anchorRectFor, elementOf, isGone, type Anchor } from '../dom/anchors.js';
import { isRtl } from '../dom/flat-tree.js';
import { windowOf } from '../dom/realm.js';
import { into, layoutSizeOf, topLayerSpaceOf } from '../dom/spaces.js';
import { trackAnchor } from '../dom/track-anchor.js';
import { addTo, type ControllerHost } from './host.js';

export type { Anchor };

/** What happened around a tracked box. `gone` means that it or its anchor is no longer rendered. */
export type PositionChange = 'scroll' | 'resize' | 'out-of-sight' | 'gone';

/** What a `PositionController` places, and how. */
export interface PositionOptions extends Omit<FixedPositionOptions, 'rtl'> {
  /** The box to place. Its containing block must be the viewport, as it is in the top layer. It loses its margins. */
  floating: HTMLElement;
  /** With none, the box is centred in the viewport. */
  anchor?: Anchor | null;
  /** Takes the anchor's place on the axes that it names, in px from the viewport's corner. */
  point?: Partial<Point>;
  /** Tracks the anchor, but leaves the box to the page's CSS. */
  inline?: boolean;
  /** Called each time that the box has been placed. Both are in the box's own px, which CSS `zoom` enlarges. */
  onPosition?: (position: FixedPosition, anchorRect: Rect) => void;
  /** Called when something happens that may be a reason to close. */
  onChange?: (change: PositionChange) => void;
}

const SIZE_LIMITS = ['min-width', 'max-width', 'max-height', 'overflow'];

/**
 * Keeps a box by its anchor and inside the visual viewport, from `start` to `stop`. It costs nothing in between uses.
 */
export class PositionController implements ReactiveController {
  readonly #options: () => PositionOptions;
  #isStarted = false;
  #stopTracking?: Cleanup;
  #tracked?: Element;
  #placement?: ActualPlacement;

  constructor(host: ControllerHost, options: () => PositionOptions) {
    this.#options = options;
    addTo(host, this);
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
    this.#stopTracking = trackAnchor(anchor, floating, (change) => {
      const { onChange } = this.#options();
      if (change === 'gone' || isGone(floating) || (element && isGone(element))) return onChange?.('gone');
      if (change !== 'layout') onChange?.(change);
      this.update();
    });
    this.update();
  }

  /** Stops following. The box stays where it is. */
  stop(): void {
    this.#isStarted = false;
    this.#tracked = undefined;
    this.#stopTracking?.();
  }

  /** Places the box again, if it is being tracked. */
  update(): void {
    if (!this.#isStarted) return;
    const options = this.#options();
    // A virtual anchor may be a new object at each call.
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
    const { floating, anchor, point: { x, y } = {}, matchWidth, disableVhBounds, onPosition } = options;
    const { style, scrollTop, scrollLeft } = floating;
    // A page's ::part() rules outrank inline styles that are not important.
    const set = (name: string, value: number | string): void =>
      style.setProperty(name, typeof value === 'number' ? `${value}px` : value, 'important');

    // The size is measured free of the last place, or wrapping text would flip the box to and fro.
    for (const name of SIZE_LIMITS) style.removeProperty(name);
    set('position', disableVhBounds ? 'absolute' : 'fixed');
    set('left', 0);
    // A popover's own styles would centre it in the room that is left.
    set('margin', 0);
    set('right', 'auto');
    set('bottom', 'auto');
    set('box-sizing', 'border-box');

    const space = topLayerSpaceOf(floating);
    const spot = into(space, { left: x ?? 0, top: y ?? 0, width: 0, height: 0 });
    const anchorRect = {
      ...(anchor ? into(space, anchorRectFor(anchor, floating)) : space.visible),
      ...(x !== undefined && { left: spot.left, width: 0 }),
      ...(y !== undefined && { top: spot.top, height: 0 }),
    };
    const rules = { ...options, rtl: isRtl(floating) };
    const sides = !anchor && parsePlacement(rules.placement ?? 'below', rules.rtl);
    if (sides) {
      rules.placement = namePlacement(x === undefined ? CENTER : sides.x, y === undefined ? CENTER : sides.y);
      rules.preventOverlap = false;
    }
    let size: Size;
    const solve = (): FixedPosition =>
      computeFixedPosition(anchorRect, (size = layoutSizeOf(floating)), space.visible, rules);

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

    const { scrollX = 0, scrollY = 0 } = disableVhBounds ? windowOf(floating) : {};
    set('left', position.left + (scrollX + space.left) / space.scale);
    // Firefox forgets a gutter when only the insets change. A margin makes it lay the box out anew.
    set('margin-left', -space.left / space.scale);
    set('top', position.top + scrollY / space.scale);
    style.transformOrigin = position.transformOrigin;
    if (scrollTop || scrollLeft) Object.assign(floating, { scrollTop, scrollLeft });
    this.#placement = position.placement;
    onPosition?.(position, anchorRect);
  }
}
