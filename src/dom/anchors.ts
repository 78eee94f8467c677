import { boundsOf, distanceTo, type Point, type Rect } from '../core/geometry.js';
import { isElement } from './realm.js';
import { betweenViewports, contentSpaceOf, outOf, rectOf } from './spaces.js';

/** What a popup is placed by: an element, or anything with a place in the viewport. */
export interface Anchor {
  /** Gives its `left`, `top`, `width` and `height`, in px from the viewport's corner. */
  getBoundingClientRect(): Rect;
  /** The element that it is a part of. A popup follows that, and closes when it goes. */
  contextElement?: Element;
}

const isArea = (anchor: Anchor): anchor is HTMLAreaElement => isElement(anchor) && anchor.localName === 'area';

/** An area has no box of its own. Of the images that share its map, it is on the one that shows. */
function imageOf(area: Element): HTMLImageElement | undefined {
  const map = area.closest('map');
  const images = [...(area.getRootNode() as ParentNode).querySelectorAll<HTMLImageElement>('img[usemap]')];
  return images.find(
    (image) => map && [`#${map.name}`, `#${map.id}`].includes(image.useMap) && image.getClientRects().length,
  );
}

function areaRect({ shape, coords }: HTMLAreaElement, image: HTMLImageElement): Rect {
  const numbers = (coords.match(/-?[\d.]+/g) ?? []).map(Number);
  const [x, y, radius] = numbers;
  const ends = /^circ/i.test(shape) ? [x - radius, y - radius, x + radius, y + radius] : numbers;
  if (/^default/i.test(shape) || numbers.length < 3) return rectOf(image);
  const corners = ends.flatMap((top, index) => (index % 2 ? { left: ends[index - 1], top, width: 0, height: 0 } : []));
  return outOf(contentSpaceOf(image), boundsOf(corners));
}

/** The element whose box an anchor moves and goes with. */
export function elementOf(anchor: Anchor | null | undefined): Element | undefined {
  if (!isElement(anchor)) return anchor?.contextElement && elementOf(anchor.contextElement);
  return (isArea(anchor) && imageOf(anchor)) || anchor;
}

/** Where an anchor is, in px of the viewport that a node is in. */
export function anchorRectFor(anchor: Anchor, viewer: Node): Rect {
  const element = elementOf(anchor);
  const node = (anchor as Partial<Range>).commonAncestorContainer;
  // A range is zoomed with the element that holds it. Other virtual anchors give px of the viewport.
  const holder = isElement(anchor) ? anchor : isElement(node) ? node : node?.parentElement;
  let rect = anchor.getBoundingClientRect();
  if (isArea(anchor) && element !== anchor) rect = areaRect(anchor, element as HTMLImageElement);
  else if (holder) rect = rectOf(holder, rect);
  return betweenViewports(rect, element ?? node ?? viewer, viewer);
}

/** A point in the viewport. With an element, it keeps its place on that. */
export function anchorAt(x: number, y: number, contextElement?: Element): Anchor {
  const corner = (): Partial<Rect> => (contextElement ? anchorRectFor(contextElement, contextElement) : {});
  const { left: startLeft = 0, top: startTop = 0 } = corner();
  return {
    contextElement,
    getBoundingClientRect() {
      const { left = 0, top = 0 } = corner();
      return { left: x + left - startLeft, top: y + top - startTop, width: 0, height: 0 };
    },
  };
}

/** The lines of an inline element. Markup or mixed directions may cut one into pieces, which are joined again. */
function linesOf(element: Element): Rect[] {
  const lines: Rect[] = [];
  for (const piece of element.getClientRects()) {
    if (!piece.width || !piece.height) continue;
    const last = lines.at(-1);
    const isSameLine = last && Math.abs(piece.top - last.top) < (piece.height + last.height) / 4;
    lines.push(isSameLine ? boundsOf([lines.pop()!, piece]) : piece);
  }
  return lines.map((line) => rectOf(element, line));
}

/** Text that wraps stands for one of its lines: the nearest to a point, or else the first. Other anchors stay whole. */
export function lineOf(anchor: Anchor, point?: Point): Anchor {
  if (!isElement(anchor) || isArea(anchor) || getComputedStyle(anchor).display !== 'inline') return anchor;
  const distances = linesOf(anchor).map((line) => (point ? distanceTo(line, point) : 0));
  const index = Math.max(distances.indexOf(Math.min(...distances)), 0);
  return {
    contextElement: anchor,
    getBoundingClientRect() {
      const lines = linesOf(anchor);
      return lines.length > 1 ? (lines[index] ?? lines.at(-1)) : rectOf(anchor);
    },
  };
}

/** Whether an element is no longer rendered. What was in a frame stays connected to its document when that has lost its window. */
export const isGone = (element: Element): boolean =>
  !element.isConnected || !element.ownerDocument.defaultView || element.checkVisibility?.() === false;
