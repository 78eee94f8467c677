import { css } from 'lit';
import { clamp, type Rect } from '../../core/geometry.js';

/** How far the arrow sticks out, in px. */
export const ARROW_LENGTH = 8;
/** The arrow keeps this far from the rounded corners. */
const CORNER = 12;

export const arrowStyles = css`
  :host([arrow]) [part~='surface'] {
    overflow: visible;
  }
  [part='arrow'] {
    position: absolute;
    width: var(--roving-arrow-size, 10px);
    height: var(--roving-arrow-size, 10px);
    border: inherit;
    background: inherit;
    translate: -50% -50%;
    clip-path: polygon(0 0, 100% 0, 100% 10%, 10% 100%, 0 100%);
  }
`;

/**
 * Puts a surface's arrow on the edge that faces the anchor. It hides where none does, and where the surface scrolls.
 */
export function pointArrow(surface: HTMLElement, box: Rect, anchor: Rect): void {
  const arrow = surface.querySelector<HTMLElement>('[part=arrow]');
  if (!arrow) return;
  // A box that was only narrowed wraps its text and need not clip. The arrow itself must not count as overflow.
  arrow.hidden = true;
  if (surface.style.overflow && surface.scrollWidth <= surface.clientWidth && !surface.style.maxHeight)
    surface.style.overflow = '';
  // The anchor's edges, seen from the box's corner.
  const left = anchor.left - box.left;
  const top = anchor.top - box.top;
  const right = left + anchor.width;
  const bottom = top + anchor.height;
  const along = (start: number, end: number, size: number): string =>
    `${clamp((Math.max(start, 0) + Math.min(end, size)) / 2, Math.min(CORNER, size / 2), size - CORNER) - surface.clientTop}px`;
  const isBeside = right < 1 || left > box.width - 1;
  const isOverOrUnder = bottom < 1 || top > box.height - 1;
  const isAfter = (isBeside ? right : bottom) < 1;
  const edge = isAfter ? '0' : '100%';
  arrow.hidden = isBeside === isOverOrUnder || !!surface.style.overflow;
  Object.assign(arrow.style, {
    left: isBeside ? edge : along(left, right, box.width),
    top: isBeside ? along(top, bottom, box.height) : edge,
    rotate: `${(isBeside ? -45 : 45) + (isAfter ? 0 : 180)}deg`,
  });
}
