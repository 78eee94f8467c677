import { afterDispatch } from '../../dom/events.js';
import { matches } from './ancestors.js';

type Field = HTMLInputElement | HTMLButtonElement;

const isSubmitButton = ({ type }: Field): boolean => /submit|image/.test(type);

/** What Enter in a form works: its first submit button or, with none and one text field at most, the form itself. */
function submitterOf(form: HTMLFormElement): Field | HTMLFormElement | undefined {
  // `form.elements` leaves out image buttons.
  const candidates = (form.getRootNode() as ParentNode).querySelectorAll<Field>('button,input');
  const controls = [...candidates].filter((control) => control.form === form);
  const fields = controls.filter(({ type }) => !/button|reset|hidden|checkbox|radio|file|range|color/.test(type));
  return controls.find(isSubmitButton) ?? (fields.length < 2 ? form : undefined);
}

/** Does what Enter on a native checkbox does. */
export function submitImplicitly(form: HTMLFormElement): void {
  const submitter = submitterOf(form);
  if (submitter === form) form.requestSubmit();
  else submitter?.click();
}

export const SUBMIT_EVENTS = 'click keypress submit';

/**
 * Calls back, before the browser validates, if an event is an attempt to submit a form. An invalid form fires only
 * `invalid`, as it does for `checkValidity()`, so the attempt has to be told from the click or the key.
 */
export function onSubmitAttempt(event: Event, callback: (form: EventTarget) => void): void {
  if (event.type === 'submit') return callback(event.target!);
  const isClick = event.type === 'click';
  if (!isClick && (event as KeyboardEvent).key !== 'Enter') return;
  const selector = isClick ? 'button,input' : 'input:not([type=button],[type=reset]),[role=checkbox],[role=switch]';
  const field = event.composedPath().find((node) => matches(node, selector)) as Field | undefined;
  const form = field?.form;
  if (form && (isClick ? isSubmitButton(field) : submitterOf(form) === form)) {
    afterDispatch(event, () => event.defaultPrevented || callback(form));
  }
}
