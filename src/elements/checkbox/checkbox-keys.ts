import { noteBlur } from '../../dom/claims.js';
import { afterDispatch } from '../../dom/events.js';

type Checkbox = HTMLElement & { form: HTMLFormElement | null };

export const KEY_EVENTS = ['keydown', 'keypress', 'keyup', 'blur'];

/** The checkboxes on which Space is down, each with its `keydown`. */
const armed = new WeakMap<Checkbox, Event>();

/** Enter clicks the form's first submit button. With none, it submits a form that has one text field at most. */
function submitImplicitly(form: HTMLFormElement): void {
  // `form.elements` leaves out image buttons.
  const candidates = (form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button,input');
  const controls = [...candidates].filter((control) => control.form === form);
  const button = controls.find(({ type }) => /submit|image/.test(type));
  const fields = controls.filter(({ type }) => !/button|reset|hidden|checkbox|radio|file|range|color/.test(type));
  if (button) button.click();
  else if (fields.length < 2) form.requestSubmit();
}

/** A native checkbox's keys, as default actions that any listener can cancel. One function serves every checkbox. */
export function handleCheckboxKey(this: Checkbox, event: Event): void {
  const { type, key, target } = event as KeyboardEvent;
  if (type === 'blur') {
    armed.delete(this);
    noteBlur(event);
  }
  if (target !== this) return;
  const byDefault = (action: () => unknown): unknown => afterDispatch(event, () => event.defaultPrevented || action());

  if (key === 'Enter' && type === 'keypress') byDefault(() => this.form && submitImplicitly(this.form));
  if (key !== ' ') return;
  if (type === 'keydown') armed.set(this, event);
  // Space would scroll the page.
  else if (type === 'keypress') event.preventDefault();
  else {
    if (armed.get(this)?.defaultPrevented === false) byDefault(() => this.click());
    armed.delete(this);
  }
}
