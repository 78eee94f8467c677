import { combine, type Cleanup } from './cleanup.js';

/**
 * Shares one source among its listeners. The source runs only while there are any. Gives the function that subscribes.
 */
export function broadcast(start: (notify: () => void) => Cleanup): (listener: () => void) => Cleanup {
  // An event target keeps a listener that throws from starving the others.
  let target: EventTarget;
  let stop: Cleanup;
  let count = 0;
  return (listener) => {
    if (!count++) {
      target = new EventTarget();
      stop = start(() => target.dispatchEvent(new Event('change')));
    }
    const subscription = (): void => listener();
    target.addEventListener('change', subscription);
    return combine(() => {
      target.removeEventListener('change', subscription);
      if (!--count) stop();
    });
  };
}
