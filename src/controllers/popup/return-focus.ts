import { listen } from '../../dom/events.js';
import { closest, isWithin } from '../../dom/flat-tree.js';
import { activeElement, isFocusLost } from '../../dom/focus.js';
import { isModal, isOpenPopover } from '../../dom/layer-of.js';
import type { Layer } from '../layers.js';

function focusFirst(candidates: Layer['returnTo'] = []): void {
  for (const candidate of candidates) {
    if (!candidate || candidate === candidate.ownerDocument.body) continue;
    candidate.focus?.({ preventScroll: true });
    if (isWithin(activeElement(candidate), candidate)) return;
  }
}

/** Hands focus from a closing popup to the first candidate that takes it, unless a handler has put it elsewhere. */
export function returnFocus({ surface, returnTo }: Layer, tookFocus: boolean, alsoInside: string): void {
  const isInside = (each: Element): unknown =>
    each === surface || (tookFocus && alsoInside && each.matches(alsoInside));
  const hasNoBetterPlace = (): boolean =>
    !!closest(activeElement(surface), isInside) || (tookFocus && isFocusLost(surface));
  // A dialog or a popover that was opened from the popup will hand focus back to an element that is hidden by then.
  const layer = closest(activeElement(surface), (each) => isModal(each) || isOpenPopover(each));
  if (layer && !isWithin(surface, layer) && (tookFocus || isWithin(layer, surface))) {
    const stop = listen<ToggleEvent>(layer, 'close toggle', ({ newState }) => {
      if (newState === 'open') return;
      stop();
      if (hasNoBetterPlace() || isWithin(activeElement(layer), layer)) focusFirst(returnTo);
    });
  } else if (hasNoBetterPlace()) {
    focusFirst(returnTo);
  }
}
