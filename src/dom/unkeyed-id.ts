/**
 * Morphing libraries pair nodes by what `id` and `getAttribute` say. They would replace one that has an id unknown to the
 * server, with the focused control in it, so those two keep an id that we made up from them.
 */
import { idOf, isMorphUnderWay, isOurs } from './claims.js';

const getAttribute = globalThis.Element?.prototype.getAttribute;
const read = (element: Element, name: string): string | null => getAttribute.call(element, name);

function hideId(target: object, isHidden: (element: Element) => boolean): void {
  const shown = (element: Element): string | null => (isHidden(element) ? null : read(element, 'id'));
  Object.defineProperties(target, {
    id: {
      configurable: true,
      get(this: Element) {
        return shown(this) ?? '';
      },
      set(this: Element, id: string) {
        this.setAttribute('id', id);
      },
    },
    getAttribute: {
      configurable: true,
      writable: true,
      value(this: Element, name: string) {
        return name === 'id' ? shown(this) : read(this, name);
      },
    },
  });
}

const madeUp = new WeakMap<Element, string>();

/** An element's id, made up if it has none. One that is made up never shows. */
export function unkeyedIdOf(element: Element): string {
  if (madeUp.get(element) === read(element, 'id')) return madeUp.get(element)!;
  const id = idOf(element);
  // DOM emulators, which have no layout, find ids through these very members.
  if (!isOurs(element, 'id') || !element.checkVisibility) return id;
  madeUp.set(element, id);
  hideId(element, () => madeUp.get(element) === read(element, 'id'));
  return id;
}

/** A popup's id is the page's to read, and hides only in a morph. That shows by what it has stripped, as from the trigger. */
export function hideIdFromMorphs({ prototype }: { prototype: object }): void {
  if (globalThis.Element?.prototype.checkVisibility === undefined) return;
  hideId(prototype, (popup) => isOurs(popup, 'id') && isMorphUnderWay());
}
