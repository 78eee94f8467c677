import { combine, type Cleanup } from '../../core/cleanup.js';
import { distanceTo } from '../../core/geometry.js';
import { listen } from '../../dom/events.js';
import { rectOf } from '../../dom/spaces.js';

/** The dialogs that are closed only for the time of a choice. */
export const lifted = new WeakSet<HTMLElement>();

/** Shows a surface as a modal dialog, and reports the browser's ways out of one. */
export function blockPage(
  dialog: HTMLDialogElement,
  onBackdrop: () => void,
  onCancel: (cancelable: boolean) => void,
): Cleanup {
  let isBackdropPress = false;
  let isEscape = false;
  dialog.showModal?.();
  return combine(
    listen<MouseEvent>(dialog, 'pointerdown click contextmenu', ({ target, type, x, y }) => {
      const isOnBackdrop = target === dialog && distanceTo(rectOf(dialog), { x, y }) > 0;
      // A drag from the dialog to the backdrop ends in a click too.
      if (type === 'pointerdown') isBackdropPress = isOnBackdrop;
      else if (isOnBackdrop && isBackdropPress) onBackdrop();
    }),
    // An Escape that was ours has been cancelled. WebKit asks the dialog to close for one that a popover in it took.
    listen<KeyboardEvent>(dialog, 'keydown pointerdown', ({ key }) => (isEscape = key === 'Escape'), true),
    // Android's Back asks a modal dialog to close, and closes it unasked when it is pressed twice.
    listen(dialog, 'cancel close', (event) => {
      if (event.target !== dialog || (event.type === 'close' && (dialog.open || lifted.has(dialog)))) return;
      event.preventDefault();
      if (!(isEscape && event.cancelable)) onCancel(event.cancelable);
      isEscape = false;
    }),
    () => dialog.close?.(),
    // It exits as a popover, and showing a dialog as one would move focus into it.
    () => (dialog.inert = true),
  );
}
