import { combine, type Cleanup } from '../core/cleanup.js';
import { listen } from './events.js';
import { lineage, parentOf } from './flat-tree.js';

/** `layout` is any other reason why an anchor or a box may have moved. */
export type TrackedChange = 'scroll' | 'resize' | 'layout' | 'out-of-sight';

/** The least change in the share of an element that shows. */
const STEP = 1e-4;

/**
 * Reports when an element leaves its place, with no polling: it is observed through a frame that just fits it. One that
 * is partly clipped can move and still fill as much of that frame, which shows only when it is observed with none.
 */
function watchPlace(element: Element, isFramed: boolean, report: (change: TrackedChange) => void): Cleanup {
  let observer: IntersectionObserver | undefined;
  const arm = (share: number): void => {
    observer?.disconnect();
    const place = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
    const insets = [place.top, clientWidth - place.right, clientHeight - place.bottom, place.left];
    const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(' ');
    const threshold = [share - STEP, share + STEP].filter((ratio) => ratio > 0 && ratio < 1);
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      const { intersectionRatio } = entries.at(-1)!;
      const { left, top } = element.getBoundingClientRect();
      const hasMoved = left !== place.left || top !== place.top;
      if (hasMoved || Math.abs(intersectionRatio - share) >= STEP) arm(intersectionRatio);
      if (!isFramed && !intersectionRatio) report('out-of-sight');
      else if (hasMoved) report('layout');
    };
    observer = new IntersectionObserver(onChange, {
      threshold,
      ...(isFramed && { root: element.ownerDocument, rootMargin }),
    });
    observer.observe(element);
  };
  arm(1);
  return () => observer?.disconnect();
}

/** Reports whatever may part a box from its anchor. Nothing runs while the page is still. */
export function trackAnchor(
  anchor: Element | undefined,
  box: Element,
  report: (change: TrackedChange) => void,
): Cleanup {
  // Scroll events come a frame late, so those before the first frame are of scrolling that went before.
  let isSettled = false;
  const firstFrame = requestAnimationFrame(() => (isSettled = true));
  let stopWatching: Cleanup | undefined;
  // The frame has to fit the anchor and the viewport as they are now.
  const watch = (): void => {
    stopWatching?.();
    if (anchor && globalThis.IntersectionObserver)
      stopWatching = combine(watchPlace(anchor, true, report), watchPlace(anchor, false, report));
  };
  const onEvent = ({ type }: Event): void => {
    if (type === 'resize') watch();
    report(isSettled ? (type as TrackedChange) : 'layout');
  };
  const onLayout = (): void => report('layout');
  const scrollers = new Set([...lineage(anchor && parentOf(anchor)), ...lineage(parentOf(box))]);

  // Resizing the box from within the observer's callback would be reported as a loop.
  let frame = 0;
  const sizes =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        watch();
        onLayout();
      });
    });
  for (const element of [box, anchor ?? box]) sizes?.observe(element, { box: 'border-box' });

  watch();
  return combine(
    ...[...scrollers].map((scroller) => listen(scroller, 'scroll', onEvent)),
    listen(window, 'scroll resize', onEvent),
    // Pinching and the on-screen keyboard change only the visual viewport.
    window.visualViewport && listen(window.visualViewport, 'scroll resize', onLayout),
    () => {
      [firstFrame, frame].forEach(cancelAnimationFrame);
      sizes?.disconnect();
      stopWatching?.();
    },
  );
}
