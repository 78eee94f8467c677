import { combine, type Cleanup } from '../core/cleanup.js';
import { writeAttribute } from './attributes.js';
import { idOf } from './lend.js';

function addReference(control: Element, attribute: string, id: string): Cleanup {
  const ids = (): string[] => control.getAttribute(attribute)?.match(/\S+/g) ?? [];
  if (ids().includes(id)) return combine();
  control.setAttribute(attribute, [...ids(), id].join(' '));
  return () => {
    const others = ids().filter((other) => other !== id);
    writeAttribute(control, attribute, others.join(' ') || null);
  };
}

/** Whether an id reference from a control can carry an element's text, with all that the control says already. */
export const canReference = (control: Element, source: Element): boolean =>
  control.getRootNode() === source.getRootNode() && !control.hasAttribute('aria-description') && !/\s/.test(source.id);

/** Describes or names a control by an element or a text, and keeps the descriptions that it has. */
export function describe(control: Element, content: Element | string, asLabel: boolean): Cleanup {
  const reference = asLabel ? 'aria-labelledby' : 'aria-describedby';
  if (typeof content !== 'string') return addReference(control, reference, idOf(content));

  if (control.hasAttribute(reference)) {
    // A reference outranks a text attribute, so the text needs an element that a reference can reach.
    const copy = Object.assign(document.createElement('span'), { hidden: true, textContent: content });
    const root = control.getRootNode() as Document | ShadowRoot;
    ('body' in root ? root.body : root).append(copy);
    return combine(addReference(control, reference, idOf(copy)), () => copy.remove());
  }

  // The text is not lent, since a control's own element may lend, and take back, the same attribute.
  const attribute = asLabel ? 'aria-label' : 'aria-description';
  const before = control.getAttribute(attribute);
  if (asLabel && before) return combine();
  const joined = before ? `${before} ${content}` : content;
  control.setAttribute(attribute, joined);
  return () => {
    const now = control.getAttribute(attribute);
    // Another tooltip may have added or removed its own text since.
    const rest = now === joined ? before : ` ${now ?? ''} `.replace(` ${content} `, ' ').trim();
    writeAttribute(control, attribute, rest || null);
  };
}
