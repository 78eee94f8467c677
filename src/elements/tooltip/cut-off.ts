import { walk } from '../../dom/flat-tree.js';

/** In px. It is above the errors of rounding to a browser's finest step, which is about 1/60. */
const NOISE = 0.02;

function isTooWide(element: Element): boolean {
  const excess = element.scrollWidth - element.clientWidth;
  const style = getComputedStyle(element);
  const hasEllipsis = element.clientWidth && style.textOverflow !== 'clip' && style.overflowX !== 'visible';
  if (excess > 1 || !hasEllipsis) return excess > 0;
  // Those widths are rounded, but a fraction of a px too much is enough for an ellipsis. A range measures that.
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth, width, boxSizing } = style;
  const edges = [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth].reduce(
    (sum, each) => sum + parseFloat(each),
    0,
  );
  const outer = parseFloat(width) + (boxSizing === 'border-box' ? 0 : edges);
  // Zoom and transforms enlarge both rectangles alike.
  const share = range.getBoundingClientRect().width / element.getBoundingClientRect().width;
  return share * outer > outer - edges + NOISE;
}

const overflows = (element: Element): boolean =>
  isTooWide(element) ||
  (element.scrollHeight > element.clientHeight + 1 && getComputedStyle(element).overflowY !== 'visible');

/** Whether an element, or one within it, has more text than it shows. */
export function isCutOff(trigger: Element): boolean {
  let isCut = overflows(trigger);
  walk(trigger, (inner) => (isCut ||= inner.clientWidth > 1 && overflows(inner)), true);
  return isCut;
}
