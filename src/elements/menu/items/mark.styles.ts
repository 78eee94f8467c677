import { css } from 'lit';
import { accent, muted, onAccent } from '../../base/theme.js';

/** The outline that checkbox, radio and switch items share. It is as wide as an icon, so that labels line up. */
export const markStyles = css`
  [name='icon'] {
    --_gutter: initial;
  }
  [part='mark'] {
    flex: none;
    display: grid;
    place-content: center;
    width: 1.125em;
    height: 1.125em;
    border: 1.5px solid ${muted};
    border-radius: 0.25em;
    color: ${onAccent};
  }
  :host(:not([aria-checked='false'])) [part='mark'] {
    border-color: transparent;
    background: ${accent};
  }
  :host([disabled]) [part='mark'] {
    opacity: 0.45;
  }
`;
