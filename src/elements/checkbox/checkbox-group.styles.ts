import { css, type CSSResultGroup } from 'lit';
import { baseStyles } from '../base/theme.js';

export const groupStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host,
    slot {
      display: block;
    }
    div {
      padding: 0.25em 3px;
      font-weight: 600;
    }
    :host(:state(nested)) > * {
      margin-inline-start: 1.75em;
    }
    :host(:state(nested)) div {
      font-size: 0.875em;
      margin-inline-start: 2em;
    }
    ::slotted([role='checkbox']) {
      display: flex;
      width: fit-content;
    }
  `,
];
