import { css, type CSSResultGroup } from 'lit';
import { focusRing } from '../base/theme.js';
import { arrowStyles } from '../popup/arrow.js';
import { popupStyles } from '../popup/popup.styles.js';

export const popoverStyles: CSSResultGroup = [
  popupStyles,
  arrowStyles,
  css`
    [part~='surface'] {
      max-width: 28rem;
      padding: 1rem;
    }
    [part~='surface']:focus-visible {
      outline: ${focusRing};
    }
  `,
];
