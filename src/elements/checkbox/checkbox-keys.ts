import { noteBlur } from '../../dom/claims.js';
import { afterDispatch } from '../../dom/events.js';
import { submitImplicitly } from './submission.js';

type Checkbox = HTMLElement & { form: HTMLFormElement | null };

export const KEY_EVENTS = ['keydown', 'keypress', 'keyup', 'blur'];

/** The checkboxes on which Space is down, each with its `keydown`. */
const armed = new WeakMap<Checkbox, Event>();

/** A native checkbox's keys, as default actions that any listener can cancel. One function serves every checkbox. */
export function handleCheckboxKey(this: Checkbox, event: Event): void {
  const { type, key, target } = event as KeyboardEvent;
  if (type === 'blur') {
    armed.delete(this);
    noteBlur(event);
  }
  if (target !== this) return;
  const byDefault = (action: () => unknown): unknown =>
    afterDispatch(event, () => {
      if (event.defaultPrevented) return;
      // A summary or a button around the box would take the key for its own.
      event.preventDefault();
      action();
    });

  if (key === 'Enter' && type === 'keypress') byDefault(() => this.form && submitImplicitly(this.form));
  if (key !== ' ') return;
  if (type === 'keydown') armed.set(this, event);
  // Space would scroll the page.
  else if (type === 'keypress') event.preventDefault();
  else {
    const isArmed = armed.get(this)?.defaultPrevented === false;
    byDefault(() => isArmed && this.click());
    armed.delete(this);
  }
}
