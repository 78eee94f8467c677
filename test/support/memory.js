import { drive, driveOn, engine } from './driver.js';
import { frames } from './wait.js';

/** Whether `collectGarbage` and `listenersOn` work in this engine. */
export const canInspectMemory = engine === 'chromium';

/** Runs a full garbage collection, after which a `WeakRef` to anything unreachable is empty. */
export async function collectGarbage() {
  // Layout holds on to removed elements until the next frame.
  await frames();
  await drive('collectGarbage');
}

/** The type of each listener on a target, such as `window`, sorted. Compare it with an earlier list. */
export const listenersOn = (target) => driveOn(target, 'listeners');
