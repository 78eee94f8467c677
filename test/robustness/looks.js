// Measures what WCAG 2.2 asks about: colours as they are painted, targets and focus rings.
import { deepElements, isVisible, nameOf } from './sample.js';

const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
const painter = canvas.getContext('2d', { willReadFrequently: true });

/** The colour that results from painting some over one another. */
function paint(...colors) {
  for (const color of ['#fff', ...colors]) {
    painter.fillStyle = color;
    painter.fillRect(0, 0, 1, 1);
  }
  return [...painter.getImageData(0, 0, 1, 1).data];
}

function luminance(channels) {
  const linear = channels
    .map((byte) => byte / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

export const shownParent = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode.host;

const backgrounds = (element) =>
  element ? [...backgrounds(shownParent(element)), getComputedStyle(element).backgroundColor] : [];

/** The contrast ratio of a colour that is painted on an element. */
export function contrastOn(element, color) {
  const behind = backgrounds(element);
  const [dark, light] = [paint(...behind), paint(...behind, color)].map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

/** What the library draws under an element and makes a target: a page's own buttons and fields are not its. */
export const controlsIn = (parent) =>
  [...deepElements(parent), ...(parent.shadowRoot ? deepElements(parent.shadowRoot) : [])].filter(
    (each) => each.matches('[role^=menuitem], [role=checkbox], :is(button, input)[part]') && isVisible(each),
  );

export const targetsSmallerThan = (size, parent) =>
  controlsIn(parent).flatMap((control) => {
    const { width, height } = control.getBoundingClientRect();
    return Math.min(width, height) < size - 0.01 ? `${nameOf(control)} is ${width} by ${height}` : [];
  });

/** The best contrast of an outline, 2 px or wider, on a focused control or in it. It is 0 if there is none. */
export function ringContrast(control) {
  const rings = [control, ...(control.shadowRoot ? deepElements(control.shadowRoot) : [])].map((element) => {
    const { outlineStyle, outlineWidth, outlineColor, outlineOffset } = getComputedStyle(element);
    if (outlineStyle === 'none' || parseFloat(outlineWidth) < 2) return 0;
    const outside = contrastOn(shownParent(element), outlineColor);
    return parseFloat(outlineOffset) < 0 ? Math.min(outside, contrastOn(element, outlineColor)) : outside;
  });
  return Math.max(...rings);
}
