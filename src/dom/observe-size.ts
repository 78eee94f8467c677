import type { Cleanup } from '../core/cleanup.js';

/** Calls back before the browser paints an element's first size and each new one. The size is the content box's. */
export function observeSize(element: Element, callback: (width: number, height: number) => void): Cleanup | undefined {
  // DOM emulators have no layout.
  if (!globalThis.ResizeObserver) return undefined;
  let last: DOMRectReadOnly | undefined;
  let frame = 0;
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === last?.width && contentRect.height === last.height) return;
    last = contentRect;
    // A callback that resizes the element would raise the "ResizeObserver loop" error, so that waits a frame.
    observer.disconnect();
    frame = requestAnimationFrame(() => observer.observe(element));
    callback(last.width, last.height);
  });
  observer.observe(element);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
