import { after, combine, type Cleanup } from '../../../core/cleanup.js';
import { listen } from '../../../dom/events.js';
import { OPEN_DELAY_MS, PATIENCE_MS } from '../list/menu-pointer.js';
import { levelsFrom } from '../list/menu-tree.js';
import type { List } from '../protocol.js';

/** Opens a button's menu when a mouse or a pen rests on the button, and closes it when that has left them both. */
export function openOnHover(button: Element, list: () => List, open: () => void): Cleanup {
  let stopWaiting: Cleanup | undefined;

  function closeUnlessHovered(): void {
    // A shared menu is not inside its button.
    const hovered = levelsFrom(list()).find(({ opening }) => opening?.isSheet || opening?.surface.matches(':hover'));
    if (hovered) stopWaiting = listen(hovered.opening!.surface, 'pointerleave', onPointer);
    else if (!button.matches(':hover')) list().opening?.close('leave');
  }

  function onPointer({ type, pointerType }: PointerEvent): void {
    stopWaiting?.();
    if (pointerType === 'touch') return;
    if (type === 'pointerenter') stopWaiting = after(OPEN_DELAY_MS, open);
    if (type === 'pointerleave') stopWaiting = after(PATIENCE_MS, closeUnlessHovered);
  }

  // A key or a press says more than a resting pointer does.
  return combine(() => stopWaiting?.(), listen(button, 'pointerenter pointerleave pointerdown keydown', onPointer));
}
