import type { Anchor } from '../position.js';
import { focusTargetOf } from '../../dom/focus.js';
import { warn } from '../../dom/warn.js';

/** Where `show()` puts a popup, for this opening. */
export interface ShowOptions {
  /** Shows it by this element, or by anything with `getBoundingClientRect()`. */
  fixedTo?: Anchor | null;
  /** With `y`, shows it at a point: px from the viewport's left edge. */
  x?: number;
  /** With `x`, shows it at a point: px from the viewport's top edge. */
  y?: number;
  /** `false` leaves focus where it is. */
  focus?: boolean;
}

/** One opening: who asked, and for what. */
export interface OpenRequest {
  source: Element | null;
  /** By default `fixedTo`, else `fallbackAnchor`, else the source. */
  anchor?: Anchor;
  fallbackAnchor?: Anchor;
  focus?: boolean | 'last';
  /** Where focus goes back to. By default, where it was. */
  returnTo?: HTMLElement;
  /** What had focus last within the popup. */
  lastFocused?: HTMLElement | null;
  /** It was open when it connected. */
  isInitial?: boolean;
  /** A press on the source closes it like any other outside press. */
  sourceIsOutside?: boolean;
}

export const anchorAt = (left: number, top: number): Anchor => ({
  getBoundingClientRect: () => ({ left, top, width: 0, height: 0 }),
});

/** The anchor that a popup's author gave, if it is one. */
export function checkAnchor(popup: Element, anchor: Anchor | null | undefined): Anchor | undefined {
  if (typeof anchor?.getBoundingClientRect === 'function') return anchor;
  if (anchor)
    warn(popup, `fixedTo cannot be ${String(anchor)}. Use an element, or an object with getBoundingClientRect().`);
  return undefined;
}

/** An element that makes no box, such as a tooltip around a button, stands for the control inside it. */
export const boxOf = (anchor: Anchor | null): Anchor | null =>
  anchor instanceof Element && getComputedStyle(anchor).display === 'contents' ? focusTargetOf(anchor) : anchor;
