import { combine, type Cleanup } from '../core/cleanup.js';
import { claimAll, noteBlur, restoreCopy } from './claims.js';
import { consume, isShortcut, listen } from './events.js';
import { focusTargetOf } from './focus.js';
import { whenDefined } from './registry.js';

/** Sets up what really takes focus for a trigger, and does so again once a custom element has rendered its control. */
export function withControl(trigger: Element, setUp: (control: HTMLElement) => Cleanup): Cleanup {
  const start = (): Cleanup => {
    restoreCopy(trigger);
    const control = focusTargetOf(trigger);
    restoreCopy(control);
    return setUp(control);
  };
  let cleanup: Cleanup | undefined = start();
  if (trigger.localName.includes('-')) {
    void whenDefined(trigger)
      .then(() => (trigger as { updateComplete?: unknown }).updateComplete)
      .then(() => {
        cleanup?.();
        cleanup &&= start();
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

/** Clicks a control for a key. An SVG shape has no `click()`. */
export function clickOn(control: HTMLElement): void {
  if (control.click) control.click();
  else control.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
}

/** Puts an element that takes no focus by itself in the tab order. */
export const makeTabStop = (element: Element): Cleanup =>
  combine(claimAll(element, { tabindex: '0' }), listen(element, 'blur', noteBlur));

/** Makes a control the button of a popup. One that is no button gets a button's role and keys. */
export function actAsPopupButton(control: HTMLElement, popupRole: string): Cleanup {
  // One with a role of its own has keys of its own.
  const isPlain = !control.matches('button,input,select,textarea,summary,a[href],area[href],[role]');
  return combine(
    claimAll(control, {
      'aria-haspopup': popupRole,
      // In a form, a button with no type would submit it.
      type: control.localName === 'button' && 'button',
      role: isPlain && 'button',
    }),
    isPlain && makeTabStop(control),
    isPlain &&
      listen<KeyboardEvent>(control, 'keydown', (event) => {
        if (!isPressKey(event) || event.defaultPrevented || event.target !== control) return;
        consume(event);
        if (!event.repeat) clickOn(control);
      }),
  );
}

/** Says that a trigger's popup is open, over whatever it says by itself. */
export const showExpanded = (trigger: Element): Cleanup =>
  claimAll(focusTargetOf(trigger), { 'aria-expanded': { over: 'true' } });
