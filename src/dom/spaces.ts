/** Converts between the coordinates of a node, of its viewport, of the frames around it and of a box in the top layer. */
import type { Rect, Size } from '../core/geometry.js';
import { lineage } from './flat-tree.js';
import { windowOf } from './realm.js';

/** Where the origin of some coordinates is in outer ones, and how many outer px make one of theirs. */
export interface Space {
  left: number;
  top: number;
  scale: number;
}

export const outOf = ({ left, top, scale }: Space, rect: Rect): Rect => ({
  left: left + rect.left * scale,
  top: top + rect.top * scale,
  width: rect.width * scale,
  height: rect.height * scale,
});

export const into = ({ left, top, scale }: Space, rect: Rect): Rect =>
  outOf({ left: -left / scale, top: -top / scale, scale: 1 / scale }, rect);

const pixels = (length: string): number => parseFloat(length) || 0;

/** How much CSS `zoom` enlarges an element, with that of its ancestors. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  // DOM emulators have no `CSS`, and compute styles slowly.
  [...lineage(globalThis.CSS && element)].reduce((zoom, each) => zoom * (pixels(getComputedStyle(each).zoom) || 1), 1);

/**
 * A client rectangle of an element, or of text in it, in px of its viewport. A browser with no `currentCSSZoom` has
 * divided the place in the page by the element's zoom.
 */
export function rectOf(element: Element, rect: Rect = element.getBoundingClientRect()): Rect {
  const scale = element.currentCSSZoom ? 1 : zoomOf(element);
  const { scrollX, scrollY } = windowOf(element);
  return outOf({ left: scrollX * (scale - 1), top: scrollY * (scale - 1), scale }, rect);
}

/** The content box of a frame or an image, whose scale counts transforms too, and its width in its own px. */
export function contentSpaceOf(element: HTMLElement): Space & { width: number } {
  const { left, top, width } = rectOf(element);
  const scale = width / element.offsetWidth || 1;
  const { paddingLeft, paddingRight, paddingTop } = getComputedStyle(element);
  return {
    left: left + (element.clientLeft + pixels(paddingLeft)) * scale,
    top: top + (element.clientTop + pixels(paddingTop)) * scale,
    width: element.clientWidth - pixels(paddingLeft) - pixels(paddingRight),
    scale,
  };
}

/** The same-origin frames that hold one node and not another, nearest first. */
export function framesAround(node: Node, other: Node): HTMLIFrameElement[] {
  const frame = windowOf(node).frameElement as HTMLIFrameElement | null;
  const holds = (inner: Node | null): boolean => !!inner && (inner === frame || holds(windowOf(inner).frameElement));
  return frame && !holds(other) ? [frame, ...framesAround(frame, other)] : [];
}

function frameSpaceOf(frame: HTMLIFrameElement): Space {
  const space = contentSpaceOf(frame);
  // Browsers differ on whether a frame's zoom enlarges its content or gives that more room.
  return { ...space, scale: space.scale * (space.width / frame.contentWindow!.innerWidth || 1) };
}

/** Takes a rectangle from the viewport of one node to that of another. */
export function betweenViewports(rect: Rect, from: Node, to: Node): Rect {
  for (const frame of framesAround(from, to)) rect = outOf(frameSpaceOf(frame), rect);
  for (const frame of framesAround(to, from).reverse()) rect = into(frameSpaceOf(frame), rect);
  return rect;
}

/** What `left` and `top` mean for a box in the top layer, and the part of that space which the user sees. */
export function topLayerSpaceOf(box: HTMLElement): Space & { visible: Rect } {
  const view = windowOf(box);
  const root = box.ownerDocument.documentElement;
  const scale = zoomOf(box);
  // Only a box's own insets tell the width between scrollbar gutters in every browser.
  const { left, right } = getComputedStyle(box);
  const room = (parseFloat(left) + parseFloat(right) + layoutSizeOf(box).width) * scale || Infinity;
  // A gutter or a scrollbar on the left moves the origin, as it moves the root.
  const start = rectOf(root).left + view.scrollX - pixels(getComputedStyle(root).marginLeft) * zoomOf(root);
  const gutter = start > 0 && start < view.innerWidth - room + 1 ? Math.round(start) : 0;
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = root.clientWidth,
    height = root.clientHeight,
  } = view.visualViewport ?? {};
  const visible = { left: offsetLeft, top: offsetTop, width: width > room + 1 ? room : width, height };
  return { left: gutter, top: 0, scale, visible: into({ left: 0, top: 0, scale }, visible) };
}

/** A box's size in its own px, which a running scale transition does not distort, and which keeps its fractions. */
export function layoutSizeOf(box: HTMLElement): Size {
  const style = getComputedStyle(box);
  const exact = (computed: string, rounded: number): number =>
    Math.abs(parseFloat(computed) - rounded) < 1 ? parseFloat(computed) : rounded;
  return { width: exact(style.width, box.offsetWidth), height: exact(style.height, box.offsetHeight) };
}
