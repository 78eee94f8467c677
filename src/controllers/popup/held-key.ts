import type { Cleanup } from '../../core/cleanup.js';
import { isTab, listen } from '../../dom/events.js';

/**
 * Keeps a key that is held from running on into what has just got focus. Tab and the sideways arrows only travel, and
 * so go on.
 */
export function ignoreHeldKey(target: EventTarget): Cleanup {
  const stop = listen<KeyboardEvent>(
    target,
    'keydown keyup',
    (event) => {
      if (!event.repeat) return stop();
      if (isTab(event) || /^Arrow(Left|Right)/.test(event.key)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    true,
  );
  return stop;
}
