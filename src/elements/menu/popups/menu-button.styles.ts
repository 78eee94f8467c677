import { css, type CSSResultGroup } from 'lit';
import { accent, focusRing, highlight, ink, line, onAccent, radius, shadow, surface } from '../../base/theme.js';
import { rowStyles } from '../items/item.styles.js';

export const buttonStyles: CSSResultGroup = [
  rowStyles,
  css`
    :host {
      display: inline-block;
    }
    /* WebKit does not count an item in a slot with no box, and takes the role from a menu with no items. */
    :host(:state(item)),
    :host(:state(item)) [name='trigger'] {
      display: block;
    }
    .alone {
      display: flex;
      align-items: center;
      justify-content: center;
      width: 100%;
      min-width: var(--_row, max(2.25rem, 24px));
      min-height: var(--_row, max(2.25rem, 24px));
      padding: 0.25rem 0.625rem;
      border: 1px solid ${line};
      border-radius: ${radius};
      background: ${surface};
      color: ${ink};
      font: inherit;
    }
    .alone:is(:hover, [aria-expanded='true']):enabled {
      background: ${highlight};
    }
    .alone:focus-visible {
      outline: ${focusRing};
      outline-offset: 2px;
    }
    .alone:disabled {
      opacity: 0.5;
    }
    .text {
      display: block;
      min-width: 0;
    }
    .spaced {
      margin-inline: 0.25em;
    }
    [name='caret'] {
      flex: none;
      display: flex;
    }
    [part='caret'] {
      width: 0.45em;
      height: 0.45em;
      margin-inline: 0.35em 0.2em;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      translate: 0 -25%;
      rotate: 45deg;
    }
    .aside {
      translate: none;
      rotate: -45deg;
    }
    .aside:dir(rtl) {
      rotate: 135deg;
    }
    :host(:state(floating)) {
      --_edge: max(1rem, env(safe-area-inset-left), env(safe-area-inset-right));
      position: fixed;
      z-index: 1;
      bottom: calc(1rem + env(safe-area-inset-bottom));
      inset-inline-end: var(--_edge);
    }
    :host([floating*='top' i]) {
      inset-block: calc(1rem + env(safe-area-inset-top)) auto;
    }
    :host([floating*='start' i]) {
      inset-inline: var(--_edge) auto;
    }
    :host([floating*='left' i]) {
      left: var(--_edge);
      right: auto;
    }
    :host([floating*='right' i]) {
      left: auto;
      right: var(--_edge);
    }
    :host(:state(floating)) button.alone {
      --_row: 3.5rem;
      padding-inline: 0.875rem;
      border-color: transparent;
      border-radius: 1.75rem;
      background: ${accent};
      color: ${onAccent};
      box-shadow: ${shadow};
    }
  `,
];
