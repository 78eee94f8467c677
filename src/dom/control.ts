import { combine, type Cleanup } from '../core/cleanup.js';
import { consume, isShortcut, listen } from './events.js';
import { focusTargetOf } from './focus.js';
import { lendAll } from './lend.js';
import { whenDefined } from './registry.js';

/** Sets up what really takes focus for a trigger, and does so again once a custom element has rendered its control. */
export function withControl(trigger: Element, setUp: (control: HTMLElement) => Cleanup): Cleanup {
  let cleanup: Cleanup | undefined = setUp(focusTargetOf(trigger));
  if (trigger.localName.includes('-')) {
    void whenDefined(trigger)
      .then(() => (trigger as { updateComplete?: unknown }).updateComplete)
      .then(() => {
        cleanup?.();
        cleanup &&= setUp(focusTargetOf(trigger));
      });
  }
  return () => {
    cleanup?.();
    cleanup = undefined;
  };
}

/** Whether a key is one that presses a button. */
export const isPressKey = (event: KeyboardEvent): boolean =>
  (event.key === 'Enter' || event.key === ' ') && !isShortcut(event);

/** Makes a control the button of a popup. One that is no button gets a button's role and keys. */
export function actAsPopupButton(control: HTMLElement, popupRole: string, expanded: boolean): Cleanup {
  // One with a role of its own has keys of its own.
  const isPlain = !control.matches('button,input,select,textarea,summary,a[href],[role]');
  control.setAttribute('aria-expanded', String(expanded));
  return combine(
    () => control.removeAttribute('aria-expanded'),
    lendAll(control, {
      'aria-haspopup': popupRole,
      // In a form, a button with no type would submit it.
      type: control.localName === 'button' && 'button',
      role: isPlain && 'button',
      tabindex: isPlain && '0',
    }),
    isPlain &&
      listen<KeyboardEvent>(control, 'keydown', (event) => {
        if (!isPressKey(event) || event.defaultPrevented || event.target !== control) return;
        consume(event);
        if (!event.repeat) control.click();
      }),
  );
}
