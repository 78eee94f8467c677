import { writeAttribute } from '../../dom/attributes.js';
import { AriaCheckboxElement } from '../../elements/checkbox/aria-checkbox.js';
import { AppPortalElement } from '../../elements/layout/app-portal.js';
import { MenuDataElement } from '../../elements/menu/data/menu-data.js';

/** Makes a property keep what it is given, and do nothing but `write` it. */
function keep<Host extends HTMLElement>(
  { prototype }: { prototype: Host },
  name: keyof Host & string,
  write?: (host: Host, value: unknown) => void,
): void {
  const { get } = Object.getOwnPropertyDescriptor(prototype, name)!;
  const values = new WeakMap<Host, unknown>();
  Object.defineProperty(prototype, name, {
    get(this: Host): unknown {
      return values.get(this) ?? get!.call(this);
    },
    set(this: Host, value: unknown) {
      values.set(this, value);
      write?.(this, value);
    },
  });
}

/** A server has no DOM to make rows in or to move children to, and only attributes reach its markup. */
export function fitProperties(): void {
  keep(AriaCheckboxElement, 'checked', (box, checked) => box.toggleAttribute('checked', !!checked));
  keep(AppPortalElement, 'into', (portal, into) =>
    writeAttribute(portal, 'into', typeof into === 'string' ? into : null),
  );
  keep(MenuDataElement, 'items');
}
