import { combine, type Cleanup } from '../../../core/cleanup.js';
import { windowOf } from '../../../dom/realm.js';
import { zoomOf } from '../../../dom/spaces.js';

const locks = new WeakMap<Document, { sheet: CSSStyleSheet; holders: number }>();

function lockRules(page: Document): string {
  const root = page.documentElement;
  const { overflow, paddingRight, scrollbarGutter } = getComputedStyle(root);
  // The viewport takes the body's overflow unless the root has one. Giving the root one would end that.
  const scroller = overflow === 'visible' && getComputedStyle(page.body).overflow !== 'visible' ? 'body' : ':root';
  // The page would shift into the place of its scrollbar. A gutter would stop that too, but no backdrop covers one.
  const scrollbar = scrollbarGutter?.includes('stable') ? 0 : windowOf(page).innerWidth - root.clientWidth;
  const filler =
    scrollbar > 0 ? `:root{padding-right:${parseFloat(paddingRight) + scrollbar / zoomOf(root)}px!important}` : '';
  return `${scroller}{overflow:hidden!important}${filler}`;
}

/**
 * Stops the page from scrolling until every holder has let go. It is a style sheet, because another library's lock may
 * save an inline style of ours, and put it back when we are gone.
 */
export function lockPageScroll(page: Document): Cleanup | undefined {
  // DOM emulators have no such style sheets, and no scrolling.
  if (!page.adoptedStyleSheets) return undefined;
  const lock = locks.get(page) ?? { sheet: new (windowOf(page).CSSStyleSheet)(), holders: 0 };
  locks.set(page, lock);
  if (!lock.holders++) {
    lock.sheet.replaceSync(lockRules(page));
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, lock.sheet];
  }
  return combine(() => {
    if (--lock.holders) return;
    // WebKit goes on applying the old rules of a sheet that is rewritten and adopted again.
    locks.delete(page);
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((sheet) => sheet !== lock.sheet);
  });
}
