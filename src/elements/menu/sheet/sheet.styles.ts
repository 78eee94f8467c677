import { css } from 'lit';
import { enterEasing, exitEasing } from '../../base/easings.js';
import { focusRing, highlight, line, radius } from '../../base/theme.js';

export const sheetStyles = css`
  dialog[part~='sheet'] {
    --_row: 44px;
    --_round: calc(${radius} * 2);
    --_screen: calc(100% - var(--_above, 0px) - var(--_below, 0px));
    position: fixed;
    inset: auto 0 0;
    display: flex;
    flex-direction: column;
    width: auto;
    min-width: 0;
    max-width: none;
    max-height: calc(var(--_screen) - 3.5rem);
    margin: var(--_above, 0) 0 var(--_below, 0);
    padding: 0 env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-color: transparent;
    border-radius: var(--_round) var(--_round) 0 0;
    overflow: hidden;
    visibility: visible;
    --_away: 0 100%;
  }
  dialog[data-edge='top'] {
    --_away: 0 -100%;
    inset: 0 0 auto;
    padding-block: env(safe-area-inset-top) 0;
    border-radius: 0 0 var(--_round) var(--_round);
  }
  dialog[data-size='half'] {
    height: calc(var(--_screen) / 2);
  }
  dialog[data-size='full'],
  dialog:is([data-edge='left'], [data-edge='right']) {
    height: var(--_screen);
    max-height: none;
    padding-block: env(safe-area-inset-top) env(safe-area-inset-bottom);
    border-radius: 0;
  }
  dialog[data-edge='left'] {
    --_away: -100% 0;
    inset: 0 auto 0 0;
  }
  dialog[data-edge='right'] {
    --_away: 100% 0;
    inset: 0 0 0 auto;
  }
  dialog:is([data-edge='left'], [data-edge='right']) {
    width: calc(100% - 3.5rem);
  }
  dialog[data-size='half']:is([data-edge='left'], [data-edge='right']) {
    width: 50%;
  }
  dialog[data-size='full']:is([data-edge='left'], [data-edge='right']) {
    width: 100%;
  }
  dialog[data-covered] {
    visibility: hidden;
  }
  [part~='sheet']::backdrop {
    background: var(--roving-backdrop, #0007);
    visibility: visible;
  }
  dialog[data-nested]::backdrop,
  :host(:state(exiting)) dialog::backdrop {
    background: transparent;
  }
  :host(:is(:state(enter), :state(exiting))) dialog[data-slides] {
    translate: var(--_away);
  }
  :host(:state(entering)) dialog[data-slides] {
    transition: translate var(--roving-enter-duration, 250ms) ${enterEasing};
  }
  :host(:state(exiting)) dialog[data-slides] {
    transition: translate var(--roving-exit-duration, 200ms) ${exitEasing};
  }
  .scroller {
    flex: auto;
    display: flex;
    flex-direction: column;
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding: inherit;
    background: inherit;
  }
  .scroller > *,
  ::slotted([slot='filter']) {
    flex: none;
  }
  [part='sheet-header'] {
    display: flex;
    align-items: center;
    padding: 0.25rem;
    border-bottom: 1px solid ${line};
  }
  [name='sheet-header'] {
    flex: auto;
    display: block;
    padding-inline: 0.75rem;
    font-weight: 600;
  }
  [name='sheet-footer'] {
    display: block;
    padding-inline: 1rem;
  }
  [name='sheet-footer'] > div,
  ::slotted([slot='sheet-footer']) {
    margin-block: 0.75rem;
  }
  [part='sheet-header'] > button {
    flex: none;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.25em;
    min-width: 44px;
    height: 44px;
    padding: 0 0.75rem;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: inherit;
    font: inherit;
  }
  [part='sheet-header'] > button:hover {
    background: ${highlight};
  }
  [part='sheet-header'] > button:focus-visible {
    outline: ${focusRing};
    outline-offset: -2px;
  }
  [part='back-button']::before {
    content: '';
    width: 0.5em;
    height: 0.5em;
    border: solid;
    border-width: 0 0 2px 2px;
    rotate: 45deg;
  }
  [part='back-button']:dir(rtl)::before {
    rotate: -135deg;
  }
  [part='close-button']::before,
  [part='close-button']::after {
    content: '';
    position: absolute;
    width: 1em;
    border-top: 2px solid;
    rotate: 45deg;
  }
  [part='close-button']::after {
    rotate: -45deg;
  }
`;
