import { css, type CSSResultGroup } from '@lit/reactive-element';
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
      background: ${accent};
    }
    :host(:is(:state(checked), :state(indeterminate))) span::after {
      ${tick};
      display: block;
      margin: calc(${size} / 2 - 1.5px - 0.325em) auto 0;
      font-size: calc(${size} * 0.95);
    }
    :host(:is(:state(indeterminate))) span::after {
      ${dash};
      margin-top: calc(${size} / 2 - 2.5px);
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
    }
  `,
];
