import { combine, type Cleanup } from '../core/cleanup.js';
import { listen } from './events.js';
import { lineage, parentOf } from './flat-tree.js';

/** `layout` is any other reason why an anchor or a box may have moved. */
export type TrackedChange = 'scroll' | 'resize' | 'layout' | 'out-of-sight';

function observeIntersection(
  element: Element,
  options: IntersectionObserverInit,
  callback: (entry: IntersectionObserverEntry) => void,
): Cleanup {
  const observer = new IntersectionObserver((entries) => callback(entries.at(-1)!), options);
  observer.observe(element);
  return () => observer.disconnect();
}

/** Calls back when an element leaves its place, with no polling: it is observed through a frame that just fits it. */
function watchPlace(element: Element, onMove: () => void): Cleanup {
  let stop: Cleanup | undefined;
  const arm = (share: number): void => {
    stop?.();
    const place = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const insets = [place.top, clientWidth - place.right, clientHeight - place.bottom, place.left];
    const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(' ');
    // Part of the element may be clipped, so any change from the share that shows is a sign.
    const threshold = [share - 1e-4, share + 1e-4].filter((ratio) => ratio > 0 && ratio < 1);
    stop = observeIntersection(element, { root: document, rootMargin, threshold }, ({ intersectionRatio }) => {
      const { left, top } = element.getBoundingClientRect();
      const hasMoved = left !== place.left || top !== place.top;
      if (hasMoved || Math.abs(intersectionRatio - share) > 1e-4) arm(intersectionRatio);
      if (hasMoved) onMove();
    });
  };
  arm(1);
  return () => stop?.();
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
  const onEvent = ({ type }: Event): void => report(isSettled ? (type as TrackedChange) : 'layout');
  const onLayout = (): void => report('layout');
  const scrollers = new Set([...lineage(anchor && parentOf(anchor)), ...lineage(parentOf(box))]);

  // Resizing the box from within the observer's callback would be reported as a loop.
  let frame = 0;
  const sizes =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(onLayout);
    });
  for (const element of [box, anchor ?? box]) sizes?.observe(element, { box: 'border-box' });

  const observed = globalThis.IntersectionObserver && anchor;
  return combine(
    ...[...scrollers].map((scroller) => listen(scroller, 'scroll', onEvent)),
    listen(window, 'scroll resize', onEvent),
    // Pinching and the on-screen keyboard change only the visual viewport.
    window.visualViewport && listen(window.visualViewport, 'scroll resize', onLayout),
    observed && watchPlace(observed, onLayout),
    observed && observeIntersection(observed, {}, ({ isIntersecting }) => isIntersecting || report('out-of-sight')),
    () => {
      [firstFrame, frame].forEach(cancelAnimationFrame);
      sizes?.disconnect();
    },
  );
}
