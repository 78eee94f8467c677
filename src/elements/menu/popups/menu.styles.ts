import { css, type CSSResultGroup } from 'lit';
import { line } from '../../base/theme.js';
import { modalStyles, popupStyles } from '../../popup/popup.styles.js';
import { holderStyles } from '../items/item.styles.js';

export const menuStyles: CSSResultGroup = [
  popupStyles,
  modalStyles,
  holderStyles,
  css`
    [part~='surface'] {
      min-width: 10rem;
      padding: 0;
      --_header: 0px;
      --_footer: 0px;
      scroll-padding: calc(var(--_header) + var(--_sticky, 0.25rem)) 0.25rem calc(var(--_footer) + 0.25rem);
      cursor: default;
      -webkit-user-select: none;
      user-select: none;
      -webkit-tap-highlight-color: transparent;
    }
    /* A list that has to scroll only fades, as a browser paints every row of a box while it scales. */
    :host(:not([transition])) [data-transition][style*='max-height'] {
      scale: none !important;
    }
    [name='filter'] {
      background: inherit;
    }
    ::slotted([slot='filter']) {
      top: var(--_header);
    }
    .edge {
      display: block;
      inset-block: 0;
      z-index: 1;
      padding: 0.5rem 1rem;
      border: 0 solid ${line};
      background: inherit;
    }
    /* On a lower screen they would leave no room for the items. */
    @media (height > 20rem) {
      .edge {
        position: sticky;
      }
    }
    [name='header'] {
      border-bottom-width: 1px;
    }
    [name='footer'] {
      margin-top: auto;
      border-top-width: 1px;
    }
    [role='menu'] {
      --_flow: block;
      --_gutter: initial;
      --_indent: 0;
      padding: 0.25rem;
      outline: 0;
    }
    /* Some item has an icon or a mark, and the others leave room for it. */
    .gutter:not([aria-orientation]) {
      --_gutter: block;
      --_indent: 1.75em;
    }
    [aria-orientation] {
      --_flow: flex;
      display: flex;
      width: max-content;
    }
  `,
];

/**
 * For a menu with no button. WebKit takes the role from a list whose host has no box, so there it gets an empty one.
 */
export const buttonlessStyles: CSSResultGroup = [
  menuStyles,
  css`
    @supports (-webkit-backdrop-filter: none) {
      :host {
        display: block;
      }
      :host(:not([inline])) {
        position: absolute;
      }
    }
  `,
];
