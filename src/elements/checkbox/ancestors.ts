import { parentOf, read } from '../../dom/flat-tree.js';
import { isGroup, type Group } from './protocol.js';

/** Whether a node on an event's path is an element that matches a selector. */
export const matches = (node: EventTarget, selector: string): boolean =>
  'getAttribute' in node && read(node, 'matches').call(node, selector);

/** The groups that an element is shown within, nearest first. */
export function groupsAround(element: Element): Group[] {
  const holder = read(element, 'parentElement');
  // Asking for a slot makes the browser assign all of a host's children anew, once for each child that is appended.
  if (isGroup(holder)) return [holder, ...groupsAround(holder)];
  const parent = parentOf(element);
  return parent ? groupsAround(parent) : [];
}
