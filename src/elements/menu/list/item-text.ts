import { SHOWS_CHILDREN } from '../../../dom/flat-tree.js';
import { referencedText } from '../../../dom/names.js';
import { LIST, type Part } from '../protocol.js';
import { showsApart } from './shows-apart.js';

const ariaNameOf = (element: Element): string | undefined =>
  referencedText(element, element.getAttribute('aria-labelledby')) || element.getAttribute('aria-label')?.trim();

/** A node's text as it is written, or with `isHeard` as a screen reader says it. */
function readNode(node: Node, isHeard: boolean): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
  const element = node as HTMLSlotElement;
  if (element.matches('[hidden],[aria-hidden=true],style') || showsApart(element)) return '';
  if (isHeard) {
    if (getComputedStyle(element).display === 'none' && element.localName !== 'title') return '';
    const name = ariaNameOf(element) || element.getAttribute('alt');
    if (name) return ` ${name} `;
  }
  const assigned = element.assignedNodes?.();
  const { childNodes } = (isHeard && !(SHOWS_CHILDREN in node) && element.shadowRoot) || element;
  return [...(assigned?.length ? assigned : childNodes)].map((child) => readNode(child, isHeard)).join('');
}

function readSlots(item: Element, slots: string[], isHeard: boolean): string {
  const nodes = [...item.childNodes].filter((node) => slots.includes((node as Element).slot ?? ''));
  const texts = nodes.map((node) => readNode(node, isHeard));
  return texts.join('').replace(/\s+/g, ' ').trim();
}

// The unslotted children of an item with a submenu are that menu's items.
const labelOf = (item: Element, isHeard: boolean): string | null =>
  readSlots(item, LIST in item ? ['label', 'trigger'] : [''], isHeard) || item.getAttribute('label');

/** The text that an item is found by: its accessible name, less its description, its hint and an icon beside a label. */
export const textOf = (item: Part): string =>
  item.textValue || ariaNameOf(item) || labelOf(item, true) || readSlots(item, ['icon'], true) || item.title;

/** What tells an item from its siblings, and finds the element that has replaced it. */
export const keyOf = (item: Part): string =>
  item.getAttribute('value') ?? (item.textValue || labelOf(item, false) || textOf(item));
