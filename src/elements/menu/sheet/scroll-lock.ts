import { combine, type Cleanup } from '../../../core/cleanup.js';

let holders = 0;
let lock: CSSStyleSheet | undefined;

function lockRules(): string {
  const root = document.documentElement;
  const { overflow, paddingRight, scrollbarGutter } = getComputedStyle(root);
  // The viewport takes the body's overflow unless the root has one. Giving the root one would end that.
  const scroller = overflow === 'visible' && getComputedStyle(document.body).overflow !== 'visible' ? 'body' : ':root';
  // The page would shift into the place of its scrollbar. A gutter would stop that too, but no backdrop covers one.
  const scrollbar = scrollbarGutter?.includes('stable') ? 0 : innerWidth - root.clientWidth;
  const filler = scrollbar > 0 ? `:root{padding-right:${parseFloat(paddingRight) + scrollbar}px!important}` : '';
  return `${scroller}{overflow:hidden!important}${filler}`;
}

/**
 * Stops the page from scrolling until every holder has let go. It is a style sheet, because another library's lock may
 * save an inline style of ours, and put it back when we are gone.
 */
export function lockPageScroll(): Cleanup | undefined {
  // DOM emulators have no such style sheets, and no scrolling.
  if (!document.adoptedStyleSheets) return undefined;
  if (!holders++) {
    lock = new CSSStyleSheet();
    lock.replaceSync(lockRules());
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, lock];
  }
  return combine(() => {
    if (!--holders) document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== lock);
  });
}
