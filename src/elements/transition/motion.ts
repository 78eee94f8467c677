import { enterEasing, exitEasing } from '../base/easings.js';

export type Direction = 'enter' | 'exit';

/** The time that `--roving-enter-duration` or `--roving-exit-duration` gives an element, in ms. */
export function styledDuration(element: Element, direction: Direction): number | undefined {
  const value = getComputedStyle(element).getPropertyValue(`--roving-${direction}-duration`);
  const time = /^\s*(\d*\.?\d+)(m?)s\s*$/i.exec(value);
  return time ? Number(time[1]) * (time[2] ? 1 : 1000) : undefined;
}

/** Plays a movement that no style sheet of ours can describe. It holds its last frame until it is cancelled. */
export const play = (
  element: Element,
  direction: Direction,
  keyframes: Keyframe[],
  duration: number,
): Animation | undefined =>
  element.animate?.(keyframes, {
    duration,
    easing: (direction === 'enter' ? enterEasing : exitEasing).cssText,
    fill: 'both',
  });
