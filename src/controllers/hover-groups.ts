import { settings } from '../core/config.js';
import { closest } from '../dom/flat-tree.js';

/** Marks an element whose tooltips and hover cards share a hover mode of their own. */
export const HOVER_GROUP = Symbol.for('roving.hoverGroup');

const DELAY_MS = 1000;
const RESET_AFTER_MS = 1000;

type HoverGroup = Element & { delay: number; resetAfter: number };

export const groupAround = (element?: Element): HoverGroup | undefined =>
  closest(element, (ancestor): ancestor is HoverGroup => HOVER_GROUP in ancestor);

/** The delay for an element that sets none. */
export const inheritedHoverDelay = (element?: Element): number =>
  groupAround(element)?.delay ?? settings.hoverDelay ?? DELAY_MS;

/** How long hover mode outlasts the last popup, at an element. */
export const inheritedResetAfter = (element?: Element): number =>
  groupAround(element)?.resetAfter ?? settings.hoverResetAfter ?? RESET_AFTER_MS;
