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
      text-indent: 0;
      white-space: normal;
      overflow-wrap: break-word;
      cursor: auto;
      pointer-events: auto;
    }
    /* It may also be written in a vertical heading, or among row actions that show only on hover. */
    :where(:host(:not([inline]))) [part~='surface'] {
      writing-mode: horizontal-tb;
      visibility: visible;
    }
    :where(.own-size) {
      font-size: 1rem;
    }
    :where(.own-height) {
      line-height: normal;
    }
    :host([inline]) [part~='surface'] {
      max-width: 100%;
    }
  `,
];

/** For popups that can be modal, and can hold dialogs. */
export const modalStyles: CSSResultGroup = css`
  dialog {
    display: block;
    max-width: none;
    max-height: none;
  }
  ::backdrop {
    background: none;
  }
  .unseen {
    position: fixed !important;
    visibility: hidden !important;
  }
`;
