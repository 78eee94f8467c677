import { css, type CSSResultGroup } from 'lit';
import { baseStyles, muted } from '../../base/theme.js';
import { fieldStyles } from '../items/field.styles.js';

export const filterStyles: CSSResultGroup = [
  baseStyles,
  fieldStyles,
  css`
    :host {
      position: sticky;
      top: 0;
      z-index: 1;
      display: grid;
      background: inherit;
    }
    input {
      margin: 0.5rem 0.5rem 0.25rem;
      appearance: none;
    }
    slot {
      display: block;
      padding: 0.75rem 1rem 0.5rem;
      color: ${muted};
    }
    .unseen {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  `,
];
