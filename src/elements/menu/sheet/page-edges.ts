import { settings } from '../../../core/config.js';
import { words } from '../../../dom/words.js';

/** The header and the footer that `configure` gives one sheet. */
export interface PageEdges {
  header?: unknown;
  footer?: unknown;
}

function edgeFor(menu: HTMLElement, slot: string, make?: (menu: HTMLElement) => unknown): unknown {
  if (!make || [...menu.children].some((child) => child.slot === slot || child.slot === `sheet-${slot}`))
    return undefined;
  try {
    const content = make(menu);
    return (content && typeof content === 'string' ? words(content) : content) || undefined;
  } catch (error) {
    // A fault in the page's function must not cost the whole menu.
    return void reportError(error);
  }
}

export const pageEdgesFor = (menu: HTMLElement): PageEdges => ({
  header: edgeFor(menu, 'header', settings.sheetHeader),
  footer: edgeFor(menu, 'footer', settings.sheetFooter),
});
