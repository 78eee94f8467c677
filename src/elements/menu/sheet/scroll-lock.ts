import { combine, type Cleanup } from '../../../core/cleanup.js';

let holders = 0;
let unlock: Cleanup | undefined;

/** Stops the page from scrolling until every holder has let go. */
export function lockPageScroll(): Cleanup {
  if (!holders++) {
    const root = document.documentElement;
    const { style } = root;
    const { overflow, scrollbarGutter } = style;
    // Without the gutter, the page would shift into the place of its scrollbar.
    if (innerWidth > root.clientWidth) style.scrollbarGutter = 'stable';
    style.overflow = 'hidden';
    unlock = () => {
      Object.assign(style, { overflow, scrollbarGutter });
      if (!root.getAttribute('style')) root.removeAttribute('style');
    };
  }
  return combine(() => --holders || unlock?.());
}
