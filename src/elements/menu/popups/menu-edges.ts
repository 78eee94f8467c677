import { combine, type Cleanup } from '../../../core/cleanup.js';
import { listen } from '../../../dom/events.js';
import { activeElement, tabStopsIn } from '../../../dom/focus.js';
import { observeSize } from '../../../dom/observe-size.js';
import { controlOf } from '../list/menu-tree.js';
import type { List } from '../protocol.js';

/** A menu's edges are its header and its footer, which stay put while the items scroll. */

const edgesOf = (surface: Element): HTMLSlotElement[] => [...surface.querySelectorAll<HTMLSlotElement>('.edge')];

/** Neither a slot's fallback nor a forwarded slot that is empty fills it. */
const isFilled = (slot: HTMLSlotElement | null): boolean =>
  !!slot?.assignedElements().length && !!slot.assignedNodes({ flatten: true }).length;

/** Shows the edges that have content, unless a sheet has its own. */
export function showEdges(surface: HTMLElement): Cleanup {
  let stopMeasuring: Cleanup;
  const show = (): void => {
    stopMeasuring?.();
    stopMeasuring = combine(
      ...edgesOf(surface).map((edge) => {
        edge.hidden = !isFilled(edge) || isFilled(surface.querySelector(`[name=sheet-${edge.name}]`));
        return !edge.hidden && observeSize(edge, () => measureEdges(surface));
      }),
    );
  };
  show();
  return combine(
    () => stopMeasuring(),
    listen(surface, 'slotchange', () => {
      show();
      measureEdges(surface);
    }),
  );
}

/** An item that scrolls into view must not stop under an edge. */
export function measureEdges(surface: HTMLElement): void {
  for (const edge of edgesOf(surface)) {
    const sticks = !edge.hidden && getComputedStyle(edge).position === 'sticky';
    surface.style.setProperty(`--_${edge.name}`, sticks ? `${edge.offsetHeight}px` : '');
  }
}

/** Where the edges hold controls, moves focus a step through header, items and footer. Gives whether there was one. */
export function tabThroughEdges(list: List, step: number): boolean {
  const [header, footer] = edgesOf(list.opening!.surface).map(tabStopsIn);
  if (!header.length && !footer.length) return false;
  list.makeTabStop();
  const { field, current, container } = list;
  const active = activeElement(container!)!;
  const item = active === container ? container : current && controlOf(current);
  const stops = [...header, field, item, ...footer].filter((stop) => !!stop);
  const next = stops[stops.indexOf(active) + step];
  if (next) list.submenu?.list.opening?.close('tab');
  next?.focus();
  return !!next;
}
