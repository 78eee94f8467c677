import { css, type CSSResultGroup } from 'lit';
import { accent, baseStyles, dash, focusRing, muted, onAccent, tick } from '../base/theme.js';

const size = css`var(--roving-checkbox-size, 1.125em)`;
export const checkboxStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      --_target: max(24px, 1lh, ${size});
      display: inline-flex;
      align-items: start;
      outline: 0;
      cursor: default;
      -webkit-tap-highlight-color: transparent;
    }
    :host(:empty) {
      vertical-align: middle;
    }
    :host(:empty) slot {
      display: none;
    }
    slot {
      display: block;
      align-self: baseline;
      padding-block: calc((var(--_target) - 1lh) / 2);
      padding-inline: 0.3em;
    }
    span {
      flex: none;
      contain: size;
      width: ${size};
      height: ${size};
      margin: calc((var(--_target) - ${size}) / 2);
      border: 1.5px solid ${muted};
      border-radius: 0.25em;
      color: ${onAccent};
    }
    :host(:hover:not(:state(disabled), [readonly])) span {
      border-color: ${accent};
    }
    :host(:focus-visible) span {
      outline: ${focusRing};
      outline-offset: 2px;
    }
    :host(:is(:state(checked), :state(indeterminate))) span {
      border-color: transparent;
      background-color: ${accent};
      background-origin: border-box !important;
      background-repeat: no-repeat !important;
      print-color-adjust: exact;
    }
    /* A mark that is only paint needs no layout. It is important, or a page's background shorthand would wipe it. */
    :host(:state(checked)) span {
      background-image:
        linear-gradient(45deg, #0000 33%, currentColor 38% 62%, #0000 67%),
        linear-gradient(-45deg, #0000 40%, currentColor 43% 57%, #0000 60%) !important;
      background-position: 25% 62%, 68% 51% !important;
      background-size: 28% 28%, 44% 44% !important;
    }
    :host(:state(indeterminate)) span {
      background-image: linear-gradient(currentColor 0 0) !important;
      background-position: center !important;
      background-size: 56% 2px !important;
    }
    :host(:state(disabled)) {
      opacity: 0.5;
    }
    @media (pointer: coarse) {
      :host {
        --_target: max(44px, 1lh, ${size});
      }
    }
    @media (forced-colors: active) {
      :host(:state(disabled)),
      :host(:state(disabled)) span {
        color: GrayText;
        opacity: 1;
      }
      /* Forced colours drop gradients, and keep borders. */
      span {
        display: grid;
        place-content: center;
      }
      :host(:is(:state(checked), :state(indeterminate))) span::after {
        ${tick};
      }
      :host(:state(indeterminate)) span::after {
        ${dash};
      }
    }
  `,
];
