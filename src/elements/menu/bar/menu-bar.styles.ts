import { css, type CSSResultGroup } from 'lit';
import { baseStyles } from '../../base/theme.js';
import { holderStyles } from '../items/item.styles.js';

export const barStyles: CSSResultGroup = [
  baseStyles,
  holderStyles,
  css`
    :host {
      --_flow: flex;
      display: flex;
      flex-wrap: wrap;
      cursor: default;
    }
    :host([vertical]) {
      --_flow: block;
      flex-flow: column;
    }
    .gutter {
      --_gutter: block;
      --_indent: 1.75em;
    }
    :host([overflow]) {
      min-width: 0;
    }
    .frame,
    .line {
      gap: inherit;
      justify-content: inherit;
      align-items: inherit;
    }
    .frame {
      flex: auto;
      min-width: 0;
      overflow-x: clip;
    }
    /* A bar that takes its width from its content asks for that of all its items, or it would never grow again. */
    .frame::after {
      content: '';
      display: grid;
      grid-template-columns: minmax(0, var(--_full, 0));
    }
    .line {
      display: flex;
      contain: inline-size;
    }
    .line ::slotted(*),
    [part='more'] {
      flex-shrink: 0;
    }
    .loose {
      width: max-content;
      contain: none;
    }
  `,
];
