import { noteBlur } from '../../dom/claims.js';
import { afterDispatch } from '../../dom/events.js';
import { submitImplicitly } from './submission.js';

type Checkbox = HTMLElement & { form: HTMLFormElement | null };

/** The checkboxes on which Space is down, each with its `keydown`. */
const armed = new WeakMap<Checkbox, Event>();

/** A native checkbox's keys, as default actions that any listener can cancel. */
export function handleCheckboxKey(box: Checkbox, event: Event): void {
  const { type, key } = event as KeyboardEvent;
  if (type === 'blur') {
    armed.delete(box);
    noteBlur(event);
  }
  const byDefault = (action: () => unknown): unknown =>
    afterDispatch(event, () => {
      if (event.defaultPrevented) return;
      // A summary or a button around the box would take the key for its own.
      event.preventDefault();
      action();
    });

  if (key === 'Enter' && type === 'keypress') byDefault(() => box.form && submitImplicitly(box.form));
  if (key !== ' ') return;
  if (type === 'keydown') armed.set(box, event);
  // Space would scroll the page.
  else if (type === 'keypress') event.preventDefault();
  else {
    const isArmed = armed.get(box)?.defaultPrevented === false;
    byDefault(() => isArmed && box.click());
    armed.delete(box);
  }
}
