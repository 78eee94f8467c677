import { combine, type Cleanup } from '../../../core/cleanup.js';
import { listen } from '../../../dom/events.js';
import { isShown, walk } from '../../../dom/flat-tree.js';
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

/** Tab stops in these more often, or less, than their markup shows. */
const IRREGULAR =
  'input:is([type*=date],[type=time],[type=month],[type=week],[type=radio]),audio,video,iframe,details,[contenteditable]';

function hasIrregularStops(edge: Element): boolean {
  let has = false;
  const scrolls = (box: Element): boolean =>
    (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth) &&
    /auto|scroll/.test(getComputedStyle(box).overflow);
  walk(edge, (box) => (has ||= isShown(box) && (box.matches(IRREGULAR) || scrolls(box))), true);
  return has;
}

/** Whether a Tab may find another stop among a menu's header, items and footer. It finds none if the edges hold none. */
export function mayTabWithin(list: List, isBackwards: boolean): boolean {
  const edges = edgesOf(list.opening!.surface);
  const [header, footer] = edges.map(tabStopsIn);
  const isIrregular = edges.some(hasIrregularStops);
  if (!header.length && !footer.length && !isIrregular) return false;
  list.makeTabStop();
  const { field, current, container } = list;
  const active = activeElement(container!)!;
  const item = active === container ? container : current && controlOf(current);
  const stops = [...header, field, item, ...footer].filter((stop) => !!stop);
  return isIrregular || active !== stops.at(isBackwards ? 0 : -1);
}
