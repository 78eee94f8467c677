import { claim, MARKER } from '../../dom/claims.js';
import { isMember } from './protocol.js';

/** Whether a checkbox has no label of its own among its children. */
export const isBare = ({ childNodes }: Element): boolean =>
  ![...childNodes].some((node) =>
    node.nodeType === node.TEXT_NODE ? node.nodeValue!.trim() : (node as Element).slot === '',
  );

/** The fallback that the user may have worked. That of a copy has the marker, and nothing to hand over. */
export const fallbackInUse = (children: Element[]): HTMLInputElement | undefined =>
  children.find((child): child is HTMLInputElement => child.matches(`[slot=fallback][type=checkbox]:not([${MARKER}])`));

/** Takes a checkbox's fallback out of the form, or a note out of its name. It lets go of what is neither any more. */
export function claimChild(child: Element): void {
  const slot = isMember(child.parentNode ?? child) && child.slot;
  const isFallback = slot === 'fallback';
  claim(child, claimChild, {
    hidden: isFallback && '',
    disabled: isFallback && '',
    name: isFallback && { over: null },
    // Testing tools do not look into the shadow root.
    'aria-hidden': (slot === 'description' || slot === 'error') && 'true',
  });
}
