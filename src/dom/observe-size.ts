import type { Cleanup } from '../core/cleanup.js';
import { nextFrame, windowOf } from './realm.js';

/** Calls back before the browser paints an element's first size and each new one. The size is the content box's. */
export function observeSize(element: Element, callback: (width: number, height: number) => void): Cleanup | undefined {
  const { ResizeObserver } = windowOf(element);
  // DOM emulators have no layout.
  if (!ResizeObserver) return undefined;
  let last: DOMRectReadOnly | undefined;
  let stopWaiting: Cleanup | undefined;
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === last?.width && contentRect.height === last.height) return;
    last = contentRect;
    // A callback that resizes the element would raise the "ResizeObserver loop" error, so that waits a frame.
    observer.disconnect();
    stopWaiting = nextFrame(element, () => observer.observe(element));
    callback(last.width, last.height);
  });
  observer.observe(element);
  return () => {
    stopWaiting?.();
    observer.disconnect();
  };
}
