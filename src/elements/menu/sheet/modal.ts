import { modalAround } from '../../../controllers/layers.js';
import type { Cleanup } from '../../../core/cleanup.js';
import { listen } from '../../../dom/events.js';
import { isWithin } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import { keepsMenuOpen } from '../choice/choose.js';
import { controlOf, isDisabled, levelsOf } from '../list/menu-tree.js';
import { LIST, type List } from '../protocol.js';

const lifted = new WeakSet<HTMLElement>();

/** Whether a sheet's dialog is closed only for the time of a choice. */
export const isLifted = (dialog: HTMLElement): boolean => lifted.has(dialog);

/**
 * The page behind a modal dialog is inert, so a handler could focus nothing there. While a choice that will close the
 * sheet is being handled, its dialogs are therefore closed. If it stays open after all, they are back by the next paint.
 */
export function liftForChoices(dialog: HTMLElement, list: List): Cleanup {
  const onChoice = (event: Event): void => {
    const item = list.itemOf(event);
    const levels = levelsOf(list);
    if (!item || isLifted(dialog) || isDisabled(item) || keepsMenuOpen(item, levels)) return;
    // A click on a submenu's item or in a field chooses nothing.
    if (event.type === 'click' && (LIST in item || controlOf(item).localName === 'input')) return;
    lift(levels, item);
  };
  return listen(dialog, 'click choose', onChoice, true);
}

function lift(levels: List[], item: HTMLElement): void {
  const sheets = levels
    .filter(({ opening }) => opening!.isSheet)
    .map((list) => {
      const opening = list.opening!;
      return { list, opening, dialog: opening.surface as HTMLDialogElement, scrollTop: opening.scroller.scrollTop };
    });
  for (const { dialog } of sheets) {
    lifted.add(dialog);
    dialog.close?.();
  }

  function restore(): void {
    const open = sheets.filter(({ list, opening }) => list.opening === opening).reverse();
    // A handler that keeps the menu open and shows a dialog of its own wants that on top.
    const other = open.length && modalAround(activeElement(item));
    if (other && !isWithin(open[0].dialog, other)) return void listen(other, 'close', restore, { once: true });
    for (const { dialog } of sheets) lifted.delete(dialog);
    for (const { dialog, opening, scrollTop } of open) {
      if (dialog.isConnected && !dialog.open) dialog.showModal?.();
      opening.scroller.scrollTop = scrollTop;
    }
    const innermost = open.at(-1)?.list;
    if (innermost?.current?.isConnected) innermost.focusItem(innermost.current, false);
    else innermost?.focusAt(0);
  }
  requestAnimationFrame(restore);
}
