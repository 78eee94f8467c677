import { combine, type Cleanup } from '../../../core/cleanup.js';

let holders = 0;
let lock: CSSStyleSheet | undefined;

/**
 * Stops the page from scrolling until every holder has let go. It is a style sheet, because another library's lock may
 * save an inline style of ours, and put it back when we are gone.
 */
export function lockPageScroll(): Cleanup | undefined {
  // DOM emulators have no such style sheets, and no scrolling.
  if (!document.adoptedStyleSheets) return undefined;
  if (!holders++) {
    const root = document.documentElement;
    // The viewport takes the body's overflow unless the root has one. Giving the root one would end that.
    const [ofRoot, ofBody] = [root, document.body].map((box) => getComputedStyle(box).overflow !== 'visible');
    const scroller = ofBody && !ofRoot ? 'body' : ':root';
    // Without the gutter, the page would shift into the place of its scrollbar.
    const gutter = innerWidth > root.clientWidth ? ':root{scrollbar-gutter:stable}' : '';
    lock = new CSSStyleSheet();
    lock.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, lock];
  }
  return combine(() => {
    if (!--holders) document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== lock);
  });
}
