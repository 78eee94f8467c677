import { after, combine, type Cleanup } from '../core/cleanup.js';
import { consume, listen } from './events.js';
import { windowOf } from './realm.js';

const HOLD_MS = 500;
/** How far a finger may drift, in px, before it is scrolling. */
const DRIFT = 10;
/** Browsers may send the click some time after the finger lifts. */
const CLICK_WAIT_MS = 400;

/** Follows a touch from its `pointerdown`, and calls back if it is held. A held touch is no tap. */
export function awaitLongPress(press: PointerEvent, callback: () => void): Cleanup {
  const view = windowOf(press.target as Node);
  const stop = combine(
    after(HOLD_MS, () => {
      stop();
      swallowRelease(view);
      callback();
    }),
    listen<PointerEvent>(
      view,
      'pointermove pointerup pointercancel pointerdown',
      ({ type, clientX, clientY }) => {
        if (type !== 'pointermove' || Math.hypot(clientX - press.clientX, clientY - press.clientY) > DRIFT) stop();
      },
      true,
    ),
  );
  return stop;
}

function swallowRelease(view: Window): void {
  const stop = combine(
    listen(view, 'contextmenu mousedown click', consume, true),
    listen(view, 'pointerdown keydown', () => stop(), true),
    listen(view, 'pointerup pointercancel', () => after(CLICK_WAIT_MS, stop), true),
  );
}
