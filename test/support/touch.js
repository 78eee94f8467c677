import { drive, engine } from './driver.js';
import { pointOf } from './mouse.js';
import { frames, until } from './wait.js';

const LONG_PRESS_MS = 1200;

/** Whether this engine's driver can touch. Skip a touch test where it cannot. */
export const hasTouch = engine === 'chromium';

/**
 * Makes `(pointer: coarse)` match for the rest of the test. Touching does not need it. On a machine with no mouse,
 * `(hover)` and `(pointer: fine)` then stay false until the next file, so put such a test last.
 */
export async function useTouchScreen() {
  await drive('setTouchScreen', true);
  await until(() => matchMedia('(pointer: coarse)').matches);
  await frames();
}

/** Puts a finger on an element or a point. */
export async function touchStart(target) {
  await drive('touch', 'touchStart', pointOf(target));
}

/** Moves the finger. */
export const touchMove = async (target) => drive('touch', 'touchMove', pointOf(target));

/** Lifts the finger. */
export async function touchEnd() {
  await drive('touch', 'touchEnd');
  await frames();
}

/** Touches and lifts. */
export async function tap(target) {
  await touchStart(target);
  await touchEnd();
}

/** Touches, and lifts once the condition `until` holds, or else after longer than any long press takes. */
export async function longPress(target, { until: condition } = {}) {
  await touchStart(target);
  await (condition ? until(condition) : new Promise((resolve) => setTimeout(resolve, LONG_PRESS_MS)));
  await touchEnd();
}

/** Drags a finger along a straight line. */
export async function touchDrag(from, to, { steps = 8 } = {}) {
  const [start, end] = [pointOf(from), pointOf(to)];
  await touchStart(start);
  for (let step = 1; step <= steps; step++) {
    const along = (axis) => start[axis] + ((end[axis] - start[axis]) * step) / steps;
    await touchMove({ x: along('x'), y: along('y') });
  }
  await touchEnd();
}
