import { css } from '@lit/reactive-element';

// Each default stands where it is used. Declaring them on every host would cost style work for each element.
export const accent = css`var(--roving-accent, light-dark(#2456d6, #93b4ff))`;
export const onAccent = css`var(--roving-on-accent, light-dark(#fff, #10141c))`;
export const surface = css`var(--roving-surface, light-dark(#fff, #23272f))`;
export const ink = css`var(--roving-text, light-dark(#1b1f27, #eef0f4))`;
export const muted = css`var(--roving-muted, light-dark(#5c6473, #aab2c0))`;
export const line = css`var(--roving-border, light-dark(#d7dbe2, #454c59))`;
export const highlight = css`var(--roving-highlight, light-dark(#e9eefb, #353d4d))`;
export const radius = css`var(--roving-radius, 0.5rem)`;
export const shadow = css`var(--roving-shadow, 0 1px 2px #0000001a, 0 8px 24px #00000026)`;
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
