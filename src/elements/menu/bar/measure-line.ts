import { walk } from '../../../dom/flat-tree.js';

const pixels = (length: string): number => parseFloat(length) || 0;

/** The width of a flex line with all the room that it wants, and what some of its parts take of that with their gaps. */
export function measureLine(line: HTMLElement, parts: Element[]): { total: number; widths: number[] } {
  line.classList.add('loose');
  const { width, columnGap } = getComputedStyle(line);
  const total = pixels(width);
  // Rectangles count zoom and transforms, and `offsetWidth` is rounded.
  const scale = line.getBoundingClientRect().width / total || 1;

  function widthOf(part: Element): number {
    const { display, marginLeft, marginRight } = getComputedStyle(part);
    if (display === 'contents') {
      let sum = 0;
      walk(part, (child) => ((sum += widthOf(child)), true));
      return sum;
    }
    const [box] = part.getClientRects();
    return box ? box.width / scale + pixels(marginLeft) + pixels(marginRight) + pixels(columnGap) : 0;
  }

  const widths = parts.map(widthOf);
  line.classList.remove('loose');
  return { total, widths };
}
