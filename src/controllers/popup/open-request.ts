import type { Anchor } from '../position.js';
import type { Point } from '../../core/geometry.js';
import { focusTargetOf } from '../../dom/focus.js';
import { isElement } from '../../dom/realm.js';
import { warn } from '../../dom/warn.js';

/** Where `show()` puts a popup, for this opening. */
export interface ShowOptions {
  /** Shows it by this element, or by anything with `getBoundingClientRect()`. */
  fixedTo?: Anchor | null;
  /** Shows it at this many px from the viewport's left edge. Without `y`, its anchor decides the other axis. */
  x?: number;
  /** Shows it at this many px from the viewport's top edge. Without `x`, its anchor decides the other axis. */
  y?: number;
  /** `false` leaves focus where it is. */
  focus?: boolean;
  /** Opens a menu on the item with this value, if it has one. */
  value?: unknown;
}

/** One opening: who asked, and for what. */
export interface OpenRequest {
  source: Element | null;
  /** By default `fixedTo`, else `fallbackAnchor`, else the source. */
  anchor?: Anchor;
  fallbackAnchor?: Anchor;
  /** Takes the anchor's place on one axis. */
  point?: Partial<Point>;
  /** Where the pointer was that opened it, which picks a line of text that wraps. */
  pointer?: Point;
  focus?: boolean | 'last';
  /** The value of the item that a menu opens on. */
  value?: unknown;
  /** Where focus goes back to. By default, where it was. */
  returnTo?: HTMLElement;
  /** What had focus last within the popup. */
  lastFocused?: HTMLElement | null;
  /** It was open when it connected. */
  isInitial?: boolean;
  /** A press on the source closes it like any other outside press. */
  sourceIsOutside?: boolean;
  /** The source is a button with `commandfor`. */
  isCommanded?: boolean;
  /** A modal dialog or a fullscreen element made the popup inert. It is worked out when first asked. */
  isBlocked?: boolean;
}

/** Where a click was. One that a key or a script made has no place. */
export function pointerOf(click: Event): Point | undefined {
  const { detail, pointerType, x, y } = click as PointerEvent;
  // Firefox counts Enter on a link as one click.
  return detail && pointerType !== '' ? { x, y } : undefined;
}

/** The anchor that a popup's author gave, if it is one. */
export function checkAnchor(popup: Element, anchor: Anchor | null | undefined): Anchor | undefined {
  if (typeof anchor?.getBoundingClientRect === 'function') return anchor;
  if (anchor)
    warn(popup, `fixedTo cannot be ${String(anchor)}. Use an element, or an object with getBoundingClientRect().`);
  return undefined;
}

/** An element that makes no box, such as a tooltip around a button, stands for the control inside it. */
export const boxOf = (anchor: Anchor | null): Anchor | null =>
  isElement(anchor) && getComputedStyle(anchor).display === 'contents' ? focusTargetOf(anchor) : anchor;
