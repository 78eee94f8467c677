import type { Cleanup } from '../../../core/cleanup.js';
import { listen } from '../../../dom/events.js';
import { windowOf } from '../../../dom/realm.js';
import { zoomOf } from '../../../dom/spaces.js';

/** With no doctype, it is the body that reports it. */
const layoutHeight = (page: Document): number => (page.scrollingElement ?? page.documentElement).clientHeight;

/**
 * Keeps a sheet clear of an on-screen keyboard, which shrinks the visual viewport and leaves fixed boxes beneath it.
 */
export function keepClearOfKeyboard(sheet: HTMLElement): Cleanup | undefined {
  const { style, ownerDocument } = sheet;
  const viewport = windowOf(ownerDocument).visualViewport;
  if (!viewport) return undefined;
  const fit = (): void => {
    const { offsetTop, height, scale } = viewport;
    // Pinching shrinks it too, and is meant to enlarge the sheet.
    const covered = Math.abs(scale - 1) < 0.01 ? Math.floor(layoutHeight(ownerDocument) - height) : 0;
    style.setProperty('--_above', `${covered > 0 ? offsetTop / zoomOf(sheet) : 0}px`);
    style.setProperty('--_below', `${Math.max(covered - offsetTop, 0) / zoomOf(sheet)}px`);
  };
  fit();
  return listen(viewport, 'resize scroll', fit);
}
