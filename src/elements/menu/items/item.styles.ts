import { css } from 'lit';
import { danger, focusRing, highlight, line, muted, radius, tick } from '../../base/theme.js';

const itemRadius = css`calc(${radius} * 0.6)`;
const rowSize = css`var(--_row, max(2rem, 24px))`;
const rowPadding = css`var(--roving-item-padding, 0.25rem 0.75rem)`;

/** The layout of one row, whichever element it is. */
const row = css`
  display: flex;
  align-items: center;
  gap: 0.625em;
  box-sizing: border-box;
  width: 100%;
  min-width: ${rowSize};
  min-height: ${rowSize};
  padding: ${rowPadding};
  border: 0;
  border-radius: ${itemRadius};
  outline: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  text-decoration: none;
  cursor: inherit;
`;

const ring = css`
  outline: ${focusRing};
  outline-offset: -2px;
`;

/** An item of ours, or a menu button that is one. `.row` is its one box within the host. */
export const rowStyles = css`
  .row {
    ${row};
  }
  .label {
    flex: auto;
    display: block;
    min-width: 0;
  }
  :host(:focus-visible) .row,
  .row:focus-visible {
    ${ring};
  }
  :host(:focus) .row,
  :host([open]) .row {
    background: ${highlight};
  }
  @media (hover: hover) {
    :host(:not(:focus, [open], [disabled])) .row:hover {
      background: color-mix(in srgb, ${highlight} 60%, transparent);
    }
  }
  :host([danger]) .row {
    color: ${danger};
  }
  :host([disabled]) .row,
  :host .row[aria-disabled] {
    color: color-mix(in srgb, currentColor 45%, transparent);
  }
  .row > [name='icon'] {
    flex: none;
    display: var(--_gutter, contents);
    min-width: 1.125em;
  }
  ::slotted([slot='icon']) {
    display: block;
    flex: none;
    width: 1.125em;
    text-align: center;
  }
  kbd,
  ::slotted(:is([slot='hint'], [slot='description'])) {
    display: block;
    color: ${muted};
    font: inherit;
    font-size: 0.8125em;
  }
  kbd,
  ::slotted([slot='hint']) {
    margin-inline-start: 1.25em;
    white-space: nowrap;
    /* A shortcut reads from the left on a right-to-left page too. */
    unicode-bidi: plaintext;
  }
  @media (forced-colors: active) {
    :host([disabled]) .row,
    :host .row[aria-disabled] {
      color: GrayText;
    }
    :host([open]) .row {
      outline: 1px dashed;
      outline-offset: -2px;
    }
    :host(:focus) .row {
      ${ring};
    }
  }
`;

const plainItem = css`[role^='menuitem']:is(button, a)`;

/** For whatever holds items: the look of its plain buttons, links and rules, and the height of every row. */
export const holderStyles = css`
  ::slotted(${plainItem}) {
    ${row};
    flex: 0 0 content;
    /* A page's reset would outrank it. */
    padding: ${rowPadding} !important;
  }
  ::slotted(${plainItem}:focus) {
    background: ${highlight} !important;
  }
  ::slotted(${plainItem}:focus-visible) {
    outline: ${focusRing} !important;
    outline-offset: -2px;
  }
  ::slotted(${plainItem}:is(:disabled, [aria-disabled='true'])) {
    opacity: 0.45;
  }
  ::slotted(${plainItem})::before {
    ${tick};
    flex: none;
    display: var(--_gutter, none);
    margin-inline: 0.3875em !important;
    visibility: hidden;
  }
  ::slotted(${plainItem}[aria-checked])::before {
    display: block;
  }
  ::slotted(${plainItem}[aria-checked='true'])::before {
    border: solid !important;
    border-width: 0 2px 2px 0 !important;
    visibility: inherit;
  }
  /* A sleeping item has no row, and takes the room of one. */
  ::slotted([data-roving-far]) {
    display: block;
    box-sizing: border-box;
    min-height: ${rowSize};
    padding: ${rowPadding} !important;
    border-inline-start: var(--_indent) solid #0000 !important;
  }
  ::slotted(hr) {
    height: auto !important;
    margin: 0.25rem !important;
    border: solid ${line} !important;
    border-width: 1px 0 0 1px !important;
  }
  ::slotted([hidden]) {
    display: none !important;
  }
  @media (pointer: coarse) {
    slot {
      --_row: 44px;
    }
  }
`;
