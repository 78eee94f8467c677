import { walk } from '../../dom/flat-tree.js';

/** In px. It is above the errors of rounding to a browser's finest step, which is about 1/60. */
const NOISE = 0.02;

/** `scrollWidth` is in whole px, but a fraction too much is enough for an ellipsis. A range measures that. */
function overflowsByFraction(element: Element): boolean {
  const style = getComputedStyle(element);
  if (style.textOverflow === 'clip' || style.overflowX === 'visible' || !element.clientWidth) return false;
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
  element.scrollWidth > element.clientWidth ||
  (element.scrollHeight > element.clientHeight + 1 && getComputedStyle(element).overflowY !== 'visible') ||
  overflowsByFraction(element);

/** Whether an element, or one within it, has more text than it shows. */
export function isCutOff(trigger: Element): boolean {
  let isCut = overflows(trigger);
  walk(trigger, (inner) => (isCut ||= inner.clientWidth > 1 && overflows(inner)), true);
  return isCut;
}
