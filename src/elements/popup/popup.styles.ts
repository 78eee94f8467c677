import { css, type CSSResultGroup } from 'lit';
import { presetStyles } from '../base/preset-styles.js';
import { baseStyles, ink, line, radius, shadow, surface } from '../base/theme.js';

export const popupStyles: CSSResultGroup = [
  baseStyles,
  presetStyles,
  css`
    :host {
      display: contents;
    }
    [part~='surface'] {
      inset: auto;
      width: max-content;
      height: auto;
      margin: 0;
      border: 1px solid ${line};
      border-radius: ${radius};
      outline: 0;
      overflow: auto;
      overscroll-behavior: contain;
      background: ${surface};
      color: ${ink};
      box-shadow: ${shadow};
      /* The popup may be written in a table heading, a clipped cell or a disabled toolbar. */
      font-weight: normal;
      text-align: start;
      text-transform: none;
      white-space: normal;
      overflow-wrap: break-word;
      cursor: auto;
      pointer-events: auto;
    }
    :host([inline]) [part~='surface'] {
      max-width: 100%;
    }
  `,
];
