import { css, type CSSResultGroup } from 'lit';
import { enterEasing, exitEasing } from '../base/easings.js';
import { baseStyles } from '../base/theme.js';
import type { Direction } from './motion.js';

export const cssTransitionStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      display: block;
    }
    :host([for]:not([for=''])) {
      display: contents;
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

export const presetDuration = (preset: TransitionPreset, direction: Direction): number =>
  direction === 'exit' ? 150 : preset === 'cross-fade' ? 300 : 200;

/** What a preset enters from, or exits to. */
export const presetFrame = (preset: TransitionPreset, direction: Direction): Record<string, string> => ({
  opacity: '0',
  ...(SCALES[preset] && { scale: SCALES[preset] }),
  ...(preset === 'cross-fade' && direction === 'enter' && { translate: '0 1rem' }),
});

/** A preset's rules. They animate the host, so that the box that the page gives it moves with its content. */
export function presetRules(preset: TransitionPreset, enterMs?: number, exitMs?: number): string {
  if (preset === 'none') return '';
  const { scale = 'none', translate = 'none' } = presetFrame(preset, 'enter');
  const timeOf = (direction: Direction, ms?: number): string =>
    ms === undefined ? `var(--roving-${direction}-duration, ${presetDuration(preset, direction)}ms)` : `${ms}ms`;
  return `
    :host(:state(entering)) { transition: ${timeOf('enter', enterMs)} ${enterEasing}; }
    :host(:state(exiting)) { transition: ${timeOf('exit', exitMs)} ${exitEasing}; }
    :host(:is(:state(entering), :state(exiting))) { transition-property: opacity, scale, translate; }
    :host(:is(:state(enter), :state(exiting))) { opacity: 0; scale: ${scale}; }
    :host(:state(enter)) { translate: ${translate}; }`;
}
