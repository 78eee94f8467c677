import { idOf, isMorphUnderWay, isOurs } from './claims.js';

const madeUp = new WeakMap<Element, string>();

/**
 * An element's id, made up if it has none. Morphing libraries pair nodes by what `id` and `getAttribute` say, and would
 * replace one that has an id unknown to the server, with the focused control in it. So these two do not tell of ours,
 * or with `isHidden` only while that holds.
 */
export function unkeyedIdOf(element: Element, isHidden = (): boolean => true): string {
  const written = (): string | null => Element.prototype.getAttribute.call(element, 'id');
  if (madeUp.has(element) && madeUp.get(element) === written()) return written()!;
  idOf(element);
  const id = written()!;
  // DOM emulators, which have no layout, find ids through these very members.
  if (!isOurs(element, 'id') || !element.checkVisibility) return id;
  madeUp.set(element, id);
  const authors = (): string | null => (written() === id && isHidden() ? null : written());
  Object.defineProperties(element, {
    id: { configurable: true, get: () => authors() ?? '', set: (value: string) => element.setAttribute('id', value) },
    getAttribute: {
      configurable: true,
      writable: true,
      value: (name: string) => (name === 'id' ? authors() : Element.prototype.getAttribute.call(element, name)),
    },
  });
  return id;
}

/** A popup's id is the page's to read. A morph shows by what it has stripped before, from the trigger at the least. */
export const popupIdOf = (popup: Element): string => unkeyedIdOf(popup, isMorphUnderWay);
