import { css, type CSSResultGroup } from 'lit';
import { accent, baseStyles, danger, dash, focusRing, muted, onAccent, tick } from '../base/theme.js';
import { noteStyles } from './notes.js';

// base.css repeats the measures, for the time before the element is defined.
const size = css`var(--roving-checkbox-size, 1.125em)`;
export const checkboxStyles: CSSResultGroup = [
  baseStyles,
  noteStyles,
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
    :host(:empty) .text {
      display: none;
    }
    .text {
      display: block;
      align-self: baseline;
      padding: calc((var(--_target) - 1lh) / 2) 0.3em;
    }
    div > [part='label'] {
      display: block;
    }
    /* With slotted children, base.css cannot tell whether there is a label, and so cannot pad its end. */
    .tight {
      padding-inline-end: 0;
    }
    .bare {
      padding-inline: 0;
    }
    .bare > slot::before {
      content: '';
      display: inline-block;
    }
    /* The label is beside the element, so the notes run under it. */
    .bare > div {
      width: max-content;
      max-width: min(30em, 75vw);
      margin-inline: 0.3em -100vw;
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
    :host(:state(user-invalid)) span {
      border-color: ${danger};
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
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
    /* A mark that is only paint needs no layout. It is important, or a page's background shorthand would wipe it. */
    :host(:state(checked)) [part='box'] {
      background-image:
        linear-gradient(45deg, #0000 33%, currentColor 38% 62%, #0000 67%),
        linear-gradient(-45deg, #0000 40%, currentColor 43% 57%, #0000 60%) !important;
      background-position: 25% 62%, 68% 51% !important;
      background-size: 28% 28%, 44% 44% !important;
    }
    :host(:state(indeterminate)) [part='box'] {
      background-image: linear-gradient(currentColor 0 0) !important;
      background-position: center !important;
      background-size: 56% 2px !important;
    }
    [part='track'] {
      display: flex;
      align-items: center;
      width: calc(${size} * 1.75);
      border-radius: ${size};
    }
    :host(:not(:state(checked))) [part='track'] {
      color: ${muted};
    }
    /* Forced colours and printers keep a border. */
    b {
      margin-inline-start: calc(${size} * 0.2 - 1px);
      border: calc(${size} * 0.3) solid;
      border-radius: 50%;
    }
    :host(:state(checked)) b {
      margin-inline-start: calc(${size} * 0.95 - 1px);
    }
    @media (prefers-reduced-motion: no-preference) {
      b {
        transition: margin 0.15s;
      }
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
    /* Forced colours drop gradients, and so do some printers. Both keep borders. */
    @media print, (forced-colors: active) {
      :host(:is(:state(checked), :state(indeterminate))) [part='box'] {
        display: grid;
        place-content: center;
        background-image: none !important;
      }
      :host(:is(:state(checked), :state(indeterminate))) [part='box']::after {
        ${tick};
      }
      :host(:state(indeterminate)) [part='box']::after {
        ${dash};
      }
    }
  `,
];
