import { css, type CSSResultGroup } from 'lit';
import { focusRing } from '../base/theme.js';
import { arrowStyles } from '../popup/arrow.js';
import { modalStyles, popupStyles } from '../popup/popup.styles.js';

export const popoverStyles: CSSResultGroup = [
  popupStyles,
  modalStyles,
  arrowStyles,
  css`
    [part~='surface'] {
      max-width: 28rem;
      padding: 1rem;
    }
    :host([modal]) :modal::backdrop {
      background: var(--roving-backdrop, none);
    }
    [part~='surface']:focus-visible {
      outline: ${focusRing};
    }
  `,
];
