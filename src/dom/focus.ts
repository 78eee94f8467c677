import { hostOf, isShown, walk } from './flat-tree.js';

export const FOCUSABLE =
  'a[href],area[href],button,input:not([type=hidden]),select,textarea,details>summary:first-of-type,iframe,' +
  'audio[controls],video[controls],[tabindex]:not([tabindex=""]),[contenteditable]:not([contenteditable=false])';

/** The element that has focus, inside shadow roots too. `near` finds it in the closed roots around itself. */
export function activeElement(near: Node): HTMLElement | null {
  const root = near.getRootNode() as Node & Partial<ShadowRoot>;
  const host = hostOf(root);
  let active =
    root.activeElement ?? (host ? activeElement(host) : (near.ownerDocument ?? (near as Document)).activeElement);
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

/** Whether focus has fallen to the body, as it does when its element is removed or hidden. */
export const isFocusLost = ({ ownerDocument }: Element): boolean => ownerDocument.activeElement === ownerDocument.body;

/** What takes focus for an element: itself, or the first control that it shows. */
export function focusTargetOf(element: Element): HTMLElement {
  let target = element.matches(FOCUSABLE) ? element : undefined;
  if (!target) walk(element, (inner) => (target ??= inner.matches(FOCUSABLE) ? inner : undefined), true);
  return (target ?? element) as HTMLElement;
}

const isRadio = (element: Element): element is HTMLInputElement => element.matches('input[type=radio][name]');

/** The tab stops that an element shows, in the order that Tab takes. */
export function tabStopsIn(container: Element): HTMLElement[] {
  const stops: HTMLElement[] = [];
  walk(
    container,
    (element) => {
      const isStop = element.matches(FOCUSABLE) && !element.matches(':disabled,[tabindex^="-"],[inert]');
      if (isStop && isShown(element)) stops.push(element);
      return element.inert;
    },
    true,
  );
  // Of a group of radios with a choice, only that is a stop.
  const chosen = stops.filter(isRadio).filter(({ checked }) => checked);
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : Number.MAX_SAFE_INTEGER);
  return stops
    .filter((stop) => !isRadio(stop) || stop.checked || !chosen.some(({ name }) => name === stop.name))
    .sort((one, other) => rank(one) - rank(other));
}

/** Whether letters and the horizontal keys edit text in an element. */
export const isTextField = (element: Element | null): boolean => !!element?.matches(':read-write');
