import { css, type CSSResultGroup } from 'lit';
import { arrowStyles } from '../popup/arrow.js';
import { popupStyles } from '../popup/popup.styles.js';

export const tooltipStyles: CSSResultGroup = [
  popupStyles,
  arrowStyles,
  css`
    [part~='surface'] {
      max-width: 15rem;
      padding: 0.375rem 0.625rem;
      border-color: transparent;
      border-radius: var(--roving-radius, 0.375rem);
      background: var(--roving-tooltip-surface, light-dark(#23272f, #e6e9ef));
      color: var(--roving-tooltip-text, light-dark(#fff, #1b1f27));
      box-shadow: none;
      font-size: 0.8125rem;
      line-height: 1.35;
    }
    :host([dense]) [part~='surface'] {
      padding: 0.125rem 0.375rem;
      font-size: 0.75rem;
    }
  `,
];
