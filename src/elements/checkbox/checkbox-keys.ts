import { afterDispatch } from '../../dom/events.js';

type Checkbox = HTMLElement & { form: HTMLFormElement | null };

export const KEY_EVENTS = ['keydown', 'keyup', 'blur'];

/** The checkboxes on which Space is down. */
const armed = new WeakSet<Checkbox>();

function submitImplicitly(form: HTMLFormElement): void {
  // `form.elements` leaves out image buttons.
  const candidates = (form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button,input');
  const button = [...candidates].find((each) => each.form === form && /submit|image/.test(each.type));
  if (button) button.click();
  else form.requestSubmit();
}

/** A native checkbox's keys, as default actions that any listener can cancel. One function serves every checkbox. */
export function handleCheckboxKey(this: Checkbox, event: Event): void {
  const { type, key } = event as KeyboardEvent;
  const wasArmed = (type === 'blur' || (type === 'keyup' && key === ' ')) && armed.delete(this);
  if (event.target !== this || (key !== ' ' && key !== 'Enter')) return;

  afterDispatch(event, () => {
    if (event.defaultPrevented) return;
    if (type === 'keyup') {
      if (wasArmed) this.click();
    } else if (key === ' ') {
      // Space would scroll the page.
      event.preventDefault();
      armed.add(this);
    } else if (this.form) submitImplicitly(this.form);
  });
}
