import { combine, type Cleanup } from '../core/cleanup.js';
import { elementOf, type Anchor } from './anchors.js';
import { listen } from './events.js';
import { lineage, parentOf } from './flat-tree.js';
import { observeMutations } from './mutations.js';
import { isElement, nextFrame, windowOf } from './realm.js';
import { framesAround, rectOf } from './spaces.js';

/** `layout` is any other reason why an anchor or a box may have moved. */
export type TrackedChange = 'scroll' | 'resize' | 'layout' | 'out-of-sight' | 'gone';

/** The least change in the share of an element that shows. */
const STEP = 1e-4;

const AREA_CHANGES = { subtree: true, childList: true, attributeFilter: ['coords', 'shape'] };

/**
 * Reports when an element leaves its place, with no polling: it is observed through a window that just fits it. One that
 * is partly clipped can move and still fill as much of that window, which shows only when it is observed with none.
 */
function watchPlace(element: Element, isFitted: boolean, report: (change: TrackedChange) => void): Cleanup | undefined {
  const { IntersectionObserver } = windowOf(element);
  if (!IntersectionObserver) return undefined;
  let observer: IntersectionObserver | undefined;
  // The margins count from the viewport less its gutters, which only a first entry tells.
  let page: DOMRectReadOnly | null | undefined;
  const arm = (share: number): void => {
    observer?.disconnect();
    const { left, top, width, height } = rectOf(element);
    const insets = page
      ? [top - page.top, page.right - left - width, page.bottom - top - height, left - page.left]
      : [0];
    const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(' ');
    const threshold = [share - STEP, share + STEP].filter((ratio) => ratio > 0 && ratio < 1);
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      const { intersectionRatio, rootBounds } = entries.at(-1)!;
      const now = rectOf(element);
      const hasMoved = now.left !== left || now.top !== top;
      const isFirst = isFitted && !page && !!(page = rootBounds);
      if (isFirst || hasMoved || Math.abs(intersectionRatio - share) >= STEP) arm(intersectionRatio);
      if (!isFitted && !intersectionRatio) report('out-of-sight');
      else if (hasMoved) report('layout');
    };
    const root = element.ownerDocument;
    observer = new IntersectionObserver(onChange, { threshold, ...(isFitted && { root, rootMargin }) });
    observer.observe(element);
  };
  arm(1);
  return () => observer?.disconnect();
}

function watchSize(element: Element, callback: () => void): Cleanup {
  const { ResizeObserver } = windowOf(element);
  const observer = ResizeObserver && new ResizeObserver(callback);
  observer?.observe(element, { box: 'border-box' });
  return () => observer?.disconnect();
}

/** Reports whatever may part a box from its anchor, in the frames between them too. Nothing runs while all is still. */
export function trackAnchor(
  given: Anchor | null | undefined,
  box: Element,
  report: (change: TrackedChange) => void,
): Cleanup {
  const anchor = elementOf(given);
  // An image map's area can change or go while its image stays.
  const area = isElement(given) && given !== anchor ? given : undefined;
  const frames = anchor ? [...framesAround(anchor, box), ...framesAround(box, anchor)] : [];
  // WebKit tells nothing of a shape's place, only of its drawing's.
  const drawing = (anchor as SVGElement | undefined)?.ownerSVGElement;
  const movers = [anchor ?? [], drawing ?? [], frames].flat();
  const all = [box, ...movers];
  // Scroll events come a frame late, so those before the first frame are of scrolling that went before.
  let isSettled = false;
  let stopWatching: Cleanup | undefined;
  // The windows have to fit the elements and the viewport as they are now.
  const watch = (): void => {
    stopWatching?.();
    stopWatching = combine(...movers.flatMap((each) => [true, false].map((fit) => watchPlace(each, fit, report))));
  };
  const onEvent = ({ type }: Event): void => {
    if (type === 'resize') watch();
    report(isSettled ? (type as TrackedChange) : 'layout');
  };
  const onLayout = (): void => report('layout');
  // Resizing the box from within an observer's callback would be reported as a loop.
  let stopWaiting: Cleanup | undefined;
  const onSize = (): void => {
    stopWaiting?.();
    stopWaiting = nextFrame(box, () => {
      watch();
      onLayout();
    });
  };
  const scrollers = new Set(all.flatMap((each) => [...lineage(parentOf(each))]));

  watch();
  return combine(
    nextFrame(box, () => (isSettled = true)),
    ...all.map((each) => watchSize(each, onSize)),
    ...[...scrollers].map((scroller) => listen(scroller, 'scroll', onEvent)),
    ...[...new Set(all.map(windowOf))].flatMap((view) => [
      listen(view, 'scroll resize', onEvent),
      // Pinching and the on-screen keyboard change only the visual viewport.
      view.visualViewport && listen(view.visualViewport, 'scroll resize', onLayout),
    ]),
    // A frame that goes to another page takes the anchor with it.
    ...frames.map((frame) => {
      const page = frame.contentDocument;
      return listen(frame, 'load', () => frame.contentDocument === page || report('gone'));
    }),
    area && observeMutations(area.getRootNode(), AREA_CHANGES, () => report(area.isConnected ? 'layout' : 'gone')),
    () => stopWaiting?.(),
    () => stopWatching?.(),
  );
}
