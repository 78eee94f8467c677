import { css } from 'lit';
import { enterEasing, exitEasing } from './easings.js';

/**
 * The transition presets, for an element that has `data-transition` in the shadow root of a staged element. A reversal
 * goes on from where it is, because these are CSS transitions.
 */
export const presetStyles = css`
  :host(:state(entering)) [data-transition] {
    transition: var(--roving-enter-duration, 200ms) ${enterEasing};
  }
  :host(:state(exiting)) [data-transition] {
    transition: var(--roving-exit-duration, 150ms) ${exitEasing};
  }
  :host(:is(:state(entering), :state(exiting))) [data-transition] {
    transition-property: opacity, scale;
  }
  :host(:is(:state(enter), :state(exiting))) [data-transition] {
    opacity: 0;
  }
  :host(:is(:state(enter), :state(exiting))) [data-transition='scale'] {
    scale: 0.9;
  }
  :host(:is(:state(enter), :state(exiting))) [data-transition='scale-y'] {
    scale: 1 0.8;
  }
`;
