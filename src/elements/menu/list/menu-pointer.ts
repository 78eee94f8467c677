import { after, combine, type Cleanup } from '../../../core/cleanup.js';
import type { Point } from '../../../core/geometry.js';
import { headsToward } from '../../../core/safe-area.js';
import { listen } from '../../../dom/events.js';
import { isWithin } from '../../../dom/flat-tree.js';
import { activeElement, isTextField } from '../../../dom/focus.js';
import { rectOf } from '../../../dom/spaces.js';
import { EXPAND, type List, type Part } from '../protocol.js';

/** A pointer that only passes over an item opens nothing. */
export const OPEN_DELAY_MS = 120;
/** A pointer that stops this long is no longer on its way. */
export const PATIENCE_MS = 300;
/** The direction of a hand shows only over several moves. */
const TRAIL_LENGTH = 4;

/** Lets a mouse or a pen move focus over a list's items and open their submenus. */
export function followPointer(list: List, container: HTMLElement): Cleanup {
  const { owner } = list;
  const isBar = !list.opening;
  /** The last points on the item whose submenu is open, or is about to. */
  let trail: Point[] = [];
  let last = list.opening?.pointer;
  let hovered: Part | undefined;
  let stopWaiting: Cleanup | undefined;

  const closeSubmenu = (): unknown => list.submenu?.list.opening?.close('leave');

  function restOn(item: Part): void {
    stopWaiting?.();
    hovered = item;
    trail = [];
    const opens = isBar ? list.submenu || owner.openOnHover : !list.opening?.isSheet;
    const active = activeElement(owner);
    const hasFocus = isWithin(active, owner) || isWithin(active, list.submenu?.list.owner);
    if (isBar ? opens && hasFocus : !(hasFocus && isTextField(active))) list.focusItem(item, false);
    if (!opens || item === list.submenu?.item) return;
    // A bar stays active over an item with no menu, so its open menu waits for the next one.
    if (!isBar) closeSubmenu();
    if (isBar && list.submenu) item[EXPAND]?.(false);
    else stopWaiting = after(OPEN_DELAY_MS, () => item[EXPAND]?.(false));
  }

  function onMove(event: PointerEvent): void {
    // Browsers send a move when the list scrolls or opens under a pointer that is at rest.
    if (event.pointerType === 'touch' || (event.x === last?.x && event.y === last.y)) return;
    last = { x: event.x, y: event.y };
    const item = list.itemOf(event);
    const goal = list.submenu?.list.opening?.surface;
    if (!item) return forget();
    if (item !== hovered && item !== list.submenu?.item && goal && trail[0]) {
      if (headsToward(trail[0], last, rectOf(goal))) {
        forget();
        stopWaiting = after(PATIENCE_MS, () => restOn(item));
        return;
      }
    }
    if (item !== hovered || (!isBar && item !== list.current)) restOn(item);
    trail = [...trail, last].slice(-TRAIL_LENGTH);
  }

  function forget(): void {
    stopWaiting?.();
    hovered = undefined;
  }

  return combine(
    forget,
    listen(container, 'pointermove', onMove),
    // A key or a press says more than a resting pointer does.
    listen(container, 'keydown pointerdown', () => stopWaiting?.(), true),
    listen<PointerEvent>(container, 'pointerleave', ({ pointerType }) => {
      forget();
      if (!isBar || !owner.openOnHover || pointerType === 'touch') return;
      stopWaiting = after(PATIENCE_MS, () => list.submenu?.list.opening?.surface.matches(':hover') || closeSubmenu());
    }),
  );
}
