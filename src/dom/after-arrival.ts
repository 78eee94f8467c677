import { combine, type Cleanup } from '../core/cleanup.js';
import { listen } from './events.js';
import { nextFrame, windowOf } from './realm.js';

/** An element that has kept its place for this many frames is not being scrolled into view. */
const REST_FRAMES = 8;

/** Calls back if an element moves now, once it has come to rest. What the user does in the meantime calls it off. */
export function afterArrival(element: Element, callback: () => void): Cleanup {
  let stopWaiting: Cleanup;
  let hasMoved = false;
  const stop = combine(
    listen(windowOf(element), 'keydown pointerdown wheel', () => stop(), { capture: true, passive: true }),
    () => stopWaiting(),
  );
  const check = (stillFor: number, last?: DOMRect): void => {
    const place = element.getBoundingClientRect();
    if (last && (place.x !== last.x || place.y !== last.y)) {
      hasMoved = true;
      stillFor = 0;
    }
    stopWaiting = nextFrame(element, () => check(stillFor + 1, place));
    if (stillFor < REST_FRAMES) return;
    stop();
    if (hasMoved) callback();
  };
  check(0);
  return stop;
}
