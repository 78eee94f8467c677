/** Which layer something is in: one of our surfaces, or one of the browser's own. */
import { closest, hostOf, lineage, read, SHOWS_CHILDREN } from './flat-tree.js';
import { activeElement } from './focus.js';
import { isElement } from './realm.js';

// DOM emulators have no `part` property.
export const isSurface = (element: Element): boolean =>
  read(element, 'matches').call(element, '[part~=surface]') && SHOWS_CHILDREN in (hostOf(element.getRootNode()) ?? {});

/**
 * Whether what is in an element shows apart from what is around it: a surface of ours, a dialog, a popover, an open
 * `<select>` or the fullscreen element. The first three count while closed too, as a listener may just have closed them.
 */
export function isLayer(node: EventTarget): node is Element {
  if (!isElement(node)) return false;
  const matches = (selector: string): boolean => read(node, 'matches').call(node, selector);
  if (matches('dialog,[popover]') || isSurface(node)) return true;
  // A browser without `:open` has only pickers of its own, which take their events with them.
  if (matches('select')) return !!globalThis.CSS?.supports?.('selector(:open)') && matches(':open');
  return !!read(node, 'ownerDocument').fullscreenElement && matches(':fullscreen');
}

/** Whether an event comes from a layer that is written inside an element, and so is none of that element's business. */
export function isFromLayerIn(event: Event, scope: EventTarget): boolean {
  const path = event.composedPath();
  return path.slice(0, Math.max(path.indexOf(scope), 0)).some(isLayer);
}

export const isModal = (element: Element): boolean => element.localName === 'dialog' && element.matches(':modal');

export const modalAround = (element: Element | null): Element | undefined => closest(element, isModal);

/** Whether an element is one of the page's own popovers, and shows. */
export const isOpenPopover = (element: Element): boolean =>
  !!(element as HTMLElement).popover && element.matches(':popover-open') && !isSurface(element);

/**
 * The browser's open layers, our modal surfaces among them. No list of them exists, so they are sought in the roots
 * around an element and around focus.
 */
export function nativeLayersNear(element: Element): Element[] {
  const active = activeElement(element);
  const roots = new Set([...lineage(element), ...lineage(active)].map((each) => read(each, 'getRootNode').call(each)));
  const layers = [...roots]
    .flatMap((root) => [...(root as ParentNode).querySelectorAll<HTMLDialogElement>('dialog[open],[popover]')])
    .filter((layer) => layer.open || isOpenPopover(layer));
  const select = closest(active, (each) => each.localName === 'select' && isLayer(each));
  const fullscreen = [...roots].map((root) => (root as Document).fullscreenElement).find(Boolean);
  return [...layers, select, fullscreen].filter((layer) => !!layer);
}
