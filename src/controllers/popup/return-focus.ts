import { listen } from '../../dom/events.js';
import { isWithin } from '../../dom/flat-tree.js';
import { activeElement, isFocusLost } from '../../dom/focus.js';
import { modalAround } from '../layers.js';

type Candidates = (HTMLElement | null | undefined)[];

function focusFirst(candidates: Candidates): void {
  for (const candidate of candidates) {
    if (!candidate || candidate === document.body) continue;
    candidate.focus?.({ preventScroll: true });
    if (isWithin(activeElement(candidate), candidate)) return;
  }
}

/** Hands focus from a closing popup to the first candidate that takes it, unless a handler has put it elsewhere. */
export function returnFocus(surface: HTMLElement, tookFocus: boolean, candidates: Candidates): void {
  const hasNoBetterPlace = (): boolean =>
    isWithin(activeElement(surface), surface) || (tookFocus && isFocusLost(surface));
  if (hasNoBetterPlace()) return focusFirst(candidates);
  // A dialog that was opened from the popup will hand focus back to an element that is hidden by then.
  const dialog = tookFocus && modalAround(activeElement(surface));
  if (dialog && !isWithin(surface, dialog)) {
    const rescue = (): unknown =>
      (hasNoBetterPlace() || isWithin(activeElement(dialog), dialog)) && focusFirst(candidates);
    listen(dialog, 'close', rescue, { once: true });
  }
}
