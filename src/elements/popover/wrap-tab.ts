import { combine, type Cleanup } from '../../core/cleanup.js';
import { isShortcut, isTab, listen } from '../../dom/events.js';
import { tabStopsIn } from '../../dom/focus.js';
import { closest } from '../../dom/flat-tree.js';
import { isModal } from '../../dom/layer-of.js';

/**
 * Past a modal dialog's last stop, browsers go on to their own toolbar. A stop that is there only while Tab is down
 * catches focus instead. That leaves the order to the browser, which alone knows the parts of a date field.
 */
export function wrapTab(dialog: HTMLElement): Cleanup {
  const guard = Object.assign(dialog.ownerDocument.createElement('span'), { tabIndex: 0 });
  let isBackwards = false;
  const wrap = (): void => {
    (
      tabStopsIn(dialog)
        .filter((stop) => stop !== guard)
        .at(isBackwards ? -1 : 0) ?? dialog
    ).focus();
  };
  return combine(
    () => guard.remove(),
    listen(guard, 'focus', wrap),
    listen(dialog, 'keyup', () => guard.remove(), true),
    listen<KeyboardEvent>(
      dialog,
      'keydown',
      (event) => {
        if (!isTab(event) || isShortcut(event) || closest(event.composedPath()[0] as Element, isModal) !== dialog)
          return;
        isBackwards = event.shiftKey;
        dialog[isBackwards ? 'prepend' : 'append'](guard);
        if (!isBackwards || event.composedPath()[0] !== dialog) return;
        event.preventDefault();
        wrap();
      },
      true,
    ),
  );
}
