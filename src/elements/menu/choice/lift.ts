import { raiseAgain } from '../../../controllers/layers.js';
import { lifted } from '../../../controllers/popup/block-page.js';
import type { Cleanup } from '../../../core/cleanup.js';
import { listen } from '../../../dom/events.js';
import { isWithin } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import { modalAround } from '../../../dom/layer-of.js';
import { nextFrame } from '../../../dom/realm.js';
import { keepsMenuOpen } from './choose.js';
import { controlOf, isDisabled, levelsOf } from '../list/menu-tree.js';
import { LIST, type List } from '../protocol.js';

/**
 * The page behind a modal dialog is inert, so a handler could focus nothing there. While a choice that will close the
 * menu is being handled, its dialogs are therefore closed. If it stays open after all, they are back by the next paint.
 */
export function liftForChoices(dialog: HTMLElement, list: List): Cleanup {
  const onChoice = (event: Event): void => {
    // A submenu that is no dialog itself is behind this one too.
    let level = list;
    while (!level.itemOf(event) && level.submenu) level = level.submenu.list;
    const item = level.itemOf(event);
    const levels = levelsOf(level);
    if (!item || lifted.has(dialog) || isDisabled(item) || keepsMenuOpen(item, levels)) return;
    // A click on a submenu's item or in a field chooses nothing.
    if (event.type === 'click' && (LIST in item || controlOf(item).localName === 'input')) return;
    lift(levels, item);
  };
  return listen(dialog, 'click choose', onChoice, true);
}

function lift(levels: List[], item: HTMLElement): void {
  const modals = levels
    .filter(({ opening }) => opening!.surface.localName === 'dialog')
    .map((list) => {
      const opening = list.opening!;
      return { list, opening, dialog: opening.surface as HTMLDialogElement, scrollTop: opening.scroller.scrollTop };
    });
  for (const { dialog } of modals) {
    lifted.add(dialog);
    dialog.close?.();
  }

  function restore(): void {
    const open = modals.filter(({ list, opening }) => list.opening === opening).reverse();
    // A handler that keeps the menu open and shows a dialog of its own wants that on top.
    const other = open.length && modalAround(activeElement(item));
    if (other && !isWithin(open[0].dialog, other)) return void listen(other, 'close', restore, { once: true });
    for (const { dialog } of modals) lifted.delete(dialog);
    for (const { dialog, opening, scrollTop } of open) {
      if (dialog.isConnected && !dialog.open) dialog.showModal?.();
      opening.scroller.scrollTop = scrollTop;
    }
    const innermost = open.length ? levels.find(({ opening }) => opening) : undefined;
    for (const level of levels.toReversed()) if (innermost && level.opening) raiseAgain(level.opening.surface);
    if (innermost?.current?.isConnected) innermost.focusItem(innermost.current, false);
    else innermost?.focusAt(0);
  }
  nextFrame(item, restore);
}
