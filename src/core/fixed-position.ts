import { clamp, type Rect, type Size } from './geometry.js';
import {
  CENTER,
  namePlacement,
  OUTSIDE,
  parsePlacement,
  PLACEMENT_CHOICES,
  type ActualPlacement,
  type Placement,
  type Side,
} from './placement.js';

export const MATCH_WIDTHS = ['auto', 'equal', 'min'] as const;
/** A popup's width: its own, the anchor's, or at least the anchor's. */
export type MatchWidth = (typeof MATCH_WIDTHS)[number];

export const VIEWPORT_MARGIN = 16;

/** The rules for placing a box, as the popups' attributes of the same names give them. */
export interface FixedPositionOptions {
  /** Where it goes by the anchor. By default, `below center`. */
  placement?: Placement;
  /** The horizontal gap to the anchor, in px. By default, 0. */
  offsetX?: number;
  /** The vertical gap to the anchor, in px. By default, 0. */
  offsetY?: number;
  /** The gap kept to the viewport's left and right edges, in px. By default, 16. */
  viewportMarginX?: number;
  /** The gap kept to the viewport's top and bottom edges, in px. By default, 16. */
  viewportMarginY?: number;
  /** How its width follows the anchor's. By default, `auto`. */
  matchWidth?: MatchWidth;
  /** Never cover the anchor: take the roomier side, and shrink to it. */
  preventOverlap?: boolean;
  /** Stay on the side asked for. */
  disableSwapping?: boolean;
  /** Do no vertical fitting. */
  disableVhBounds?: boolean;
  /** Whether `start` is on the right. */
  rtl?: boolean;
}

/** Where a popup goes. Its size is less than the one asked for where it has to scroll. */
export interface FixedPosition extends Rect {
  /** The placement after any swap. */
  placement: ActualPlacement;
  /** The CSS `transform-origin` that makes it grow from the anchor. */
  transformOrigin: string;
}

/** One axis of the problem. Both are solved alike. */
interface Axis {
  anchorStart: number;
  anchorEnd: number;
  /** The viewport, less its margins. */
  least: number;
  most: number;
  size: number;
  offset: number;
  side: Side;
}

interface Span {
  start: number;
  size: number;
  side: Side;
}

const isOutside = (side: Side): boolean => Math.abs(side) === OUTSIDE;

function startAt({ anchorStart, anchorEnd, offset }: Axis, side: Side, size: number): number {
  if (side === CENTER) return (anchorStart + anchorEnd - size) / 2;
  const edge = side < 0 ? anchorStart : anchorEnd;
  return side === -OUTSIDE || side === 1 ? edge - size - offset : edge + offset;
}

/** The room between the anchor and the margin on an outer side. */
const roomAt = (axis: Axis, side: Side): number =>
  side < 0 ? startAt(axis, side, 0) - axis.least : axis.most - startAt(axis, side, 0);

function fit(axis: Axis, canSwap: boolean, keepClear: boolean): Span {
  const { least, most } = axis;
  let { side } = axis;
  let size = clamp(axis.size, 0, most - least);
  const fits = (candidate: Side): boolean => {
    const start = startAt(axis, candidate, size);
    return start >= least && start + size <= most;
  };
  if (canSwap && !fits(side) && (fits(-side) || (keepClear && roomAt(axis, -side) > roomAt(axis, side)))) side = -side;
  // With no room at all, covering the anchor is better than showing nothing.
  if (keepClear && roomAt(axis, side) > 0) size = Math.min(size, roomAt(axis, side));
  return { start: clamp(startAt(axis, side, size), least, most - size), size, side };
}

/** A popup grows from the edge that touches its anchor. */
const originOf = (side: Side, start: string, end: string): string =>
  side === CENTER ? 'center' : side === OUTSIDE || side === -1 ? start : end;

/**
 * Places a box by an anchor, in the viewport's coordinates. An axis swaps only if the other side fits. What still does
 * not fit is moved inside the margins, and what is larger than the room is capped.
 */
export function computeFixedPosition(
  anchor: Rect,
  size: Size,
  viewport: Size & Partial<Rect>,
  options: FixedPositionOptions = {},
): FixedPosition {
  const { matchWidth, preventOverlap = false, disableSwapping, disableVhBounds } = options;
  const sides = parsePlacement(options.placement ?? 'below', options.rtl);
  if (!sides) throw new TypeError(`"${options.placement}" is no placement. Use ${PLACEMENT_CHOICES}.`);

  const axis = (
    start: 'left' | 'top',
    length: keyof Size,
    margin?: number,
  ): Omit<Axis, 'size' | 'offset' | 'side'> => ({
    anchorStart: anchor[start],
    anchorEnd: anchor[start] + anchor[length],
    least: (viewport[start] ?? 0) + (margin ?? VIEWPORT_MARGIN),
    most: (viewport[start] ?? 0) + viewport[length] - (margin ?? VIEWPORT_MARGIN),
  });
  const across: Axis = {
    ...axis('left', 'width', options.viewportMarginX),
    size: matchWidth === 'equal' ? anchor.width : Math.max(size.width, matchWidth === 'min' ? anchor.width : 0),
    offset: options.offsetX ?? 0,
    side: sides.x,
  };
  const down: Axis = {
    ...axis('top', 'height', options.viewportMarginY),
    ...(disableVhBounds && { least: -Infinity, most: Infinity }),
    size: size.height,
    offset: options.offsetY ?? 0,
    side: sides.y,
  };

  // One axis is enough to keep a box off its anchor. It is the vertical one, unless the box can go beside the anchor.
  const roomBeside = Math.max(roomAt(across, sides.x), disableSwapping ? 0 : roomAt(across, -sides.x));
  const clearsAcross = preventOverlap && isOutside(sides.x) && !isOutside(sides.y) && roomBeside > 0;
  const clearsDown = preventOverlap && !clearsAcross;
  if (clearsDown) down.side = sides.y < 0 ? -OUTSIDE : OUTSIDE;

  const x = fit(across, !disableSwapping, clearsAcross);
  const y = fit(down, !disableSwapping, clearsDown);
  return {
    left: x.start,
    top: y.start,
    width: x.size,
    height: y.size,
    placement: namePlacement(x.side, y.side),
    transformOrigin: `${originOf(x.side, 'left', 'right')} ${originOf(y.side, 'top', 'bottom')}`,
  };
}
