import { drive, engine } from './driver.js';

/** Whether this engine's driver can click the right and middle buttons. */
export const canRightClick = engine !== 'webkit';

/** @typedef {Element | { x: number, y: number }} Target An element's centre, or a point in the viewport. */

/** The middle of an element's box, in the viewport. */
export function centerOf(element) {
  if (!element.getClientRects().length) throw new Error(`<${element.localName}> has no box to point at.`);
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** Where to point for a target. It never scrolls, since scrolling closes popups. */
export function pointOf(target) {
  if (!target) throw new TypeError(`Expected an element or a point, not ${target}.`);
  const { x, y } = target.getClientRects ? centerOf(target) : target;
  if (!(x >= 0 && y >= 0 && x < innerWidth && y < innerHeight)) throw new Error(`${x}, ${y} is outside the viewport.`);
  return { x: Math.floor(x), y: Math.floor(y) };
}

/**
 * Clicks with the real mouse.
 * @param {Target} target
 * @param {{ button?: 'left' | 'middle' | 'right', modifiers?: string[], count?: number }} [options]
 */
export const click = async (target, options = {}) => drive('click', pointOf(target), options);

/** Moves the mouse to a target along a straight line, in `steps` moves. */
export const moveMouse = async (target, { steps = 1 } = {}) => drive('moveMouse', pointOf(target), steps);

/** Puts the mouse on a target. */
export const hover = (target) => moveMouse(target);

/** Holds a button down on a target, or where the mouse is. */
export async function mouseDown(target, { button = 'left' } = {}) {
  if (target) await hover(target);
  await drive('mouseDown', button);
}

/** Lets go of a button on a target, or where the mouse is. */
export async function mouseUp(target, { button = 'left' } = {}) {
  if (target) await hover(target);
  await drive('mouseUp', button);
}

/** Turns the wheel over a target. The scrolling follows later, so wait for it with `until`. */
export async function wheel(target, { deltaX = 0, deltaY = 0 }) {
  await hover(target);
  await drive('wheel', { deltaX, deltaY });
}
