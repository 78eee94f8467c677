/** Only the browser knows every tab stop, such as the parts of a date field. So it moves focus, and we catch the ends. */
import { combine, type Cleanup } from '../core/cleanup.js';
import { isShortcut, isTab, listen } from './events.js';
import { closest } from './flat-tree.js';
import { tabStopsIn } from './focus.js';
import { isModal } from './layer-of.js';

/**
 * Call this on the `keydown` of a Tab. It calls back if that key leaves a container, by way of a stop that is at the
 * end until the key is up. A frame keeps its keys to itself, so there the stop stays until focus has come out.
 */
export function catchTab(container: Element, { shiftKey }: KeyboardEvent, onEnd: () => void): Cleanup {
  const guard = Object.assign(container.ownerDocument.createElement('span'), { tabIndex: 0 });
  guard.style.position = 'fixed';
  container[shiftKey ? 'prepend' : 'append'](guard);
  const stop = combine(
    listen(guard, 'focus', () => {
      guard.tabIndex = -1;
      onEnd();
      stop();
    }),
    listen(container, 'keyup', () => stop(), true),
    () => guard.remove(),
  );
  return stop;
}

/** Past a modal dialog's last stop, browsers go on to their own toolbar. This goes round instead. */
export function wrapTab(dialog: HTMLElement): Cleanup {
  let stopCatching: Cleanup | undefined;
  return combine(
    () => stopCatching?.(),
    listen<KeyboardEvent>(
      dialog,
      'keydown',
      (event) => {
        const target = event.composedPath()[0] as Element;
        if (!isTab(event) || isShortcut(event) || closest(target, isModal) !== dialog) return;
        const wrap = (): void => (tabStopsIn(dialog).at(event.shiftKey ? -1 : 0) ?? dialog).focus();
        stopCatching?.();
        if (!event.shiftKey || target !== dialog) return void (stopCatching = catchTab(dialog, event, wrap));
        event.preventDefault();
        wrap();
      },
      true,
    ),
  );
}
