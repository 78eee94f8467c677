import { broadcast } from '../core/broadcast.js';
import { combine, type Cleanup } from '../core/cleanup.js';
import { observeMutations } from './mutations.js';

/** A fieldset disables only form controls, and none in a shadow root. These are for elements that hold one there. */

function fieldsetsAround(element: Element): HTMLFieldSetElement[] {
  const fieldset = element.parentElement?.closest('fieldset');
  return fieldset ? [fieldset, ...fieldsetsAround(fieldset)] : [];
}

/** As in HTML, a fieldset spares what is in its first legend. */
export const isInDisabledFieldset = (element: Element): boolean =>
  fieldsetsAround(element).some(
    (fieldset) => fieldset.disabled && !fieldset.querySelector(':scope > legend')?.contains(element),
  );

const watches = new WeakMap<Element, (callback: () => void) => Cleanup>();

/** Calls back when a fieldset around an element is disabled or enabled. Each fieldset has one observer. */
export const watchFieldsets = (element: Element, callback: () => void): Cleanup =>
  combine(
    ...fieldsetsAround(element).map((fieldset) => {
      const watch =
        watches.get(fieldset) ??
        broadcast((notify) => observeMutations(fieldset, { attributeFilter: ['disabled'] }, notify));
      watches.set(fieldset, watch);
      return watch(callback);
    }),
  );
