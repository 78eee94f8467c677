import { windowOf } from './realm.js';

type Scoped = Element & { customElementRegistry?: CustomElementRegistry | null };

/** Resolves once an element's tag is defined, in a scoped registry too. */
export const whenDefined = (element: Scoped): Promise<unknown> =>
  (element.customElementRegistry ?? customElements).whenDefined(element.localName);

/** Makes an element from the registry that another one is from. */
export function createBeside(element: Scoped, tag: string): HTMLElement {
  const { customElementRegistry, ownerDocument } = element;
  // The frame or the window that it has been moved to may not know our tags.
  if (ownerDocument !== document && !(customElementRegistry ?? windowOf(element).customElements).get(tag))
    return document.createElement(tag);
  if (customElementRegistry)
    return ownerDocument.createElement(tag, { customElementRegistry } as ElementCreationOptions);
  // The polyfill for scoped registries gives shadow roots this method instead.
  const root = element.getRootNode() as Partial<Document>;
  return root.createElement?.(tag) ?? ownerDocument.createElement(tag);
}
