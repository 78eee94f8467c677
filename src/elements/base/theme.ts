import { css } from 'lit';

// Each default stands where it is used. Declaring them on every host would cost style work for each element.

/** Checked marks, the floating button and the focus ring. */
export const accent = css`var(--roving-accent, light-dark(#2456d6, #93b4ff))`;
/** What is drawn on the accent: a tick, or the floating button's label. */
export const onAccent = css`var(--roving-on-accent, light-dark(#fff, #10141c))`;
/** The background of menus, popovers and menu buttons. */
export const surface = css`var(--roving-surface, light-dark(#fff, #23272f))`;
/** The text of menus, popovers and menu buttons. */
export const ink = css`var(--roving-text, light-dark(#1b1f27, #eef0f4))`;
/** Hints, descriptions, headings in menus, and the outlines of fields and unchecked marks. */
export const muted = css`var(--roving-muted, light-dark(#5c6473, #aab2c0))`;
/** The text of a `danger` item and of an error message, and the outline of an invalid box. */
export const danger = css`var(--roving-danger, light-dark(#b3261e, #ffb4ab))`;
/** Borders and separators. */
export const line = css`var(--roving-border, light-dark(#d7dbe2, #454c59))`;
/** The background of a focused item, and of a hovered or expanded button. */
export const highlight = css`var(--roving-highlight, light-dark(#e9eefb, #353d4d))`;
/** The corners of popups and buttons. Those of items and sheets are in proportion to it. */
export const radius = css`var(--roving-radius, 0.5rem)`;
/** The `box-shadow` of menus, popovers and the floating button. */
export const shadow = css`var(--roving-shadow, 0 1px 2px #0000001a, 0 8px 24px #00000026)`;
/** The `outline` that shows keyboard focus. */
export const focusRing = css`var(--roving-focus-ring, 2px solid ${accent})`;

/** A tick, for a pseudo-element. It is drawn with borders, which forced colours keep. */
export const tick = css`
  content: '';
  box-sizing: border-box;
  width: 0.35em;
  height: 0.65em;
  border: solid;
  border-width: 0 2px 2px 0;
  transform: translateY(-12%) rotate(45deg);
`;

/** Turns a tick into a dash. */
export const dash = css`
  width: 0.6em;
  height: 0;
  border-width: 0 0 2px;
  transform: none;
`;

export const baseStyles = css`
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
`;
