import { css, type CSSResultGroup } from 'lit';
import { baseStyles } from '../base/theme.js';

/** For an element that has no box of its own. */
export const boxlessStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      display: contents;
    }
  `,
];

export const blockStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      display: block;
    }
  `,
];

export const layoutGridStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      display: grid;
      grid-template-columns: repeat(var(--_roving-columns), minmax(0, 1fr));
      gap: var(--roving-grid-gap, 1rem);
    }
  `,
];

export const gridCellStyles: CSSResultGroup = [
  blockStyles,
  css`
    :host {
      grid-column-end: span min(var(--_roving-span), var(--_roving-columns, var(--_roving-span)));
    }
  `,
];

export const gridListStyles: CSSResultGroup = [
  blockStyles,
  css`
    :host {
      container-type: inline-size;
    }
    [part='grid'] {
      display: grid;
      grid-template-columns: repeat(var(--_roving-cells), minmax(0, 1fr));
    }
  `,
];
