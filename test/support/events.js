import { afterTest } from './teardown.js';
import { until } from './wait.js';

/**
 * Collects events for the rest of the test.
 * @param {EventTarget} target
 * @param {string | string[]} types An array, or names with spaces between.
 * @param {(event: Event) => unknown} [pick] What to keep of each, read while it is dispatched. By default, the event.
 * @returns {unknown[]} An array that grows as the events come.
 */
export function recordEvents(target, types, pick = (event) => event) {
  const records = [];
  const listener = (event) => records.push(pick(event));
  for (const type of Array.isArray(types) ? types : types.split(' ')) {
    target.addEventListener(type, listener);
    afterTest(() => target.removeEventListener(type, listener));
  }
  return records;
}

/** The next event of a type. Call it before the action, and await it after. It rejects if none comes in time. */
export function nextEvent(target, type, { timeout } = {}) {
  let ended = false;
  afterTest(() => (ended = true));
  return new Promise((resolve, reject) => {
    const listener = (event) => {
      ended = true;
      resolve(event);
    };
    target.addEventListener(type, listener, { once: true });
    afterTest(() => target.removeEventListener(type, listener));
    until(() => ended, { message: `a "${type}" event`, timeout }).catch(reject);
  });
}
