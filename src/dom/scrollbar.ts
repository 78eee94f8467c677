import { rectOf } from './spaces.js';

/** Whether a press is on the scrollbar of its target. One that lies over the content cannot be told from that. */
export function isOnScrollbar(event: MouseEvent): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  const page = target.ownerDocument;
  if (target === page?.documentElement) {
    const { clientWidth, clientHeight } = page.scrollingElement ?? target;
    return event.x < 0 || event.x >= clientWidth || event.y >= clientHeight;
  }
  if (!target.offsetWidth || !/auto|scroll/.test(getComputedStyle(target).overflow)) return false;
  const { left, top, width } = rectOf(target);
  const scale = width / target.offsetWidth;
  const x = (event.x - left) / scale - target.clientLeft;
  const y = (event.y - top) / scale - target.clientTop;
  return (
    (target.scrollHeight > target.clientHeight && (x < 0 || x >= target.clientWidth)) ||
    (target.scrollWidth > target.clientWidth && y >= target.clientHeight)
  );
}
