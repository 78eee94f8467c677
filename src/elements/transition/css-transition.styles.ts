import { css, type CSSResultGroup } from 'lit';
import { enterEasing, exitEasing } from '../base/easings.js';
import { baseStyles } from '../base/theme.js';

export const cssTransitionStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      display: block;
    }
    :host(:state(exited):not([keep-visible])) {
      display: none !important;
    }
  `,
];

export const PRESETS = ['fade', 'scale', 'scale-y', 'cross-fade', 'none'] as const;

/** The presets of `<css-transition>`. */
export type TransitionPreset = (typeof PRESETS)[number];

const SCALES: Partial<Record<TransitionPreset, string>> = { scale: '0.9', 'scale-y': '1 0.8' };

/** A preset's rules. They animate the host, so that the box that the page gives it moves with its content. */
export function presetRules(preset: TransitionPreset, enterMs?: number, exitMs?: number): string {
  if (preset === 'none') return '';
  const rises = preset === 'cross-fade';
  const enter = enterMs === undefined ? `var(--roving-enter-duration, ${rises ? 300 : 200}ms)` : `${enterMs}ms`;
  const exit = exitMs === undefined ? 'var(--roving-exit-duration, 150ms)' : `${exitMs}ms`;
  return `
    :host(:state(entering)) { transition: ${enter} ${enterEasing}; }
    :host(:state(exiting)) { transition: ${exit} ${exitEasing}; }
    :host(:is(:state(entering), :state(exiting))) { transition-property: opacity, scale, translate; }
    :host(:is(:state(enter), :state(exiting))) { opacity: 0; scale: ${SCALES[preset] ?? 'none'}; }
    :host(:state(enter)) { translate: ${rises ? '0 1rem' : 'none'}; }`;
}
