/** An anchor, a box and offsets for which each placement word gives an edge of its own. */
export const ANCHOR = { left: 400, top: 300, width: 120, height: 80 };
export const SIZE = { width: 60, height: 40 };
export const OFFSETS = { offsetX: 3, offsetY: 5 };

const TOPS = { above: 255, 'inner-top': 305, center: 320, 'inner-bottom': 335, below: 385 };
const LEFTS = { left: 337, 'inner-left': 403, center: 430, 'inner-right': 457, right: 523 };

/** The 25 placements, each with the corner that it gives. */
export const PLACEMENTS = Object.entries(TOPS).flatMap(([vertical, top]) =>
  Object.entries(LEFTS).map(([horizontal, left]) => ({ placement: `${vertical} ${horizontal}`, left, top })),
);
