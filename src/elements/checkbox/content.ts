import { claim, MARKER } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { windowOf } from '../../dom/realm.js';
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

function onLeaveOrReturn(this: Window, { type }: Event): void {
  for (const fallback of this.document.querySelectorAll('[slot=fallback]')) {
    if (type === 'pageshow') claimChild(fallback);
    else claim(fallback, claimChild, { name: null });
  }
}

/**
 * On Back, Chromium and WebKit know a form by the names of its first controls, and restore none of it if those differ.
 * Where the script comes after parsing, they have seen the fallbacks' names, so the page must be left with these too.
 */
export function keepFormRestorable(fallback: Element): void {
  if (fallback.ownerDocument.readyState !== 'loading')
    listen(windowOf(fallback), 'beforeunload pageshow', onLeaveOrReturn);
}
