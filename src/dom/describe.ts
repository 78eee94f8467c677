import { combine, type Cleanup } from '../core/cleanup.js';
import { claimAll, idOf, MORPHED, type Owner } from './claims.js';

/** Marks the hidden element that carries a text for a reference. */
const CARRIER = 'data-roving-text';

const carriers = new WeakSet<Element>();

/** Whether an id reference from a control can carry an element's text, with all that the control says already. */
export const canReference = (control: Element, source: Element): boolean =>
  control.getRootNode() === source.getRootNode() && !control.hasAttribute('aria-description') && !/\s/.test(source.id);

function addCarrier(control: Element, text: string): Element {
  const root = control.getRootNode() as Document | ShadowRoot;
  const parent = 'body' in root ? root.body : root;
  // Those that were copied with the page belong to nobody.
  for (const old of [...parent.children]) if (old.hasAttribute(CARRIER) && !carriers.has(old)) old.remove();
  const carrier = Object.assign(control.ownerDocument.createElement('span'), { hidden: true, textContent: text });
  carrier.setAttribute(CARRIER, '');
  carriers.add(carrier);
  return parent.appendChild(carrier);
}

/** Describes or names a control by an element or a text, and keeps the descriptions that it has. */
export function describe(control: Element, content: Element | string, asLabel: boolean): Cleanup {
  const reference = asLabel ? 'aria-labelledby' : 'aria-describedby';
  let undo: Cleanup | undefined;
  // A morph may have changed what the control says by itself, or removed the carrier.
  const owner: Owner = { [MORPHED]: apply };

  function apply(): void {
    undo?.();
    if (typeof content !== 'string') {
      undo = claimAll(control, { [reference]: { add: idOf(content) } }, owner);
    } else if (control.hasAttribute(reference)) {
      // A reference outranks a text attribute, so the text needs an element that a reference can reach.
      const carrier = addCarrier(control, content);
      undo = combine(claimAll(control, { [reference]: { add: idOf(carrier) } }, owner), () => carrier.remove());
    } else {
      undo = claimAll(control, asLabel ? { 'aria-label': content } : { 'aria-description': { add: content } }, owner);
    }
  }

  apply();
  return () => {
    // Another owner may end this in the middle of a repair, which would then bring it back.
    delete owner[MORPHED];
    undo?.();
  };
}
