import { broadcast } from '../core/broadcast.js';
import { combine, type Cleanup } from '../core/cleanup.js';
import { listen } from './events.js';

/** The options of `watchResize`. */
export interface WatchResizeOptions {
  /** Also calls back at once. */
  immediate?: boolean;
}

const onResize = /* @__PURE__ */ broadcast((notify) => {
  let frame = 0;
  const schedule = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      notify();
    });
  };
  return combine(listen(window, 'resize', schedule), () => frame && cancelAnimationFrame(frame));
});

/**
 * Calls back with the window's inner size when it is resized, at most once a frame, and never on a server. Gives a
 * function that stops it.
 */
export function watchResize(
  callback: (size: { width: number; height: number }) => void,
  { immediate }: WatchResizeOptions = {},
): Cleanup {
  if (typeof window === 'undefined') return combine();
  const report = (): void => callback({ width: window.innerWidth, height: window.innerHeight });
  if (immediate) report();
  return onResize(report);
}
