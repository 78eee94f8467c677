import { css, type CSSResultGroup } from 'lit';
import { baseStyles } from '../base/theme.js';
import { noteStyles } from './notes.js';

// base.css repeats the measures, for the time before the element is defined.
export const groupStyles: CSSResultGroup = [
  baseStyles,
  noteStyles,
  css`
    :host,
    slot {
      display: block;
    }
    [part='label'] {
      padding: 0.25em 3px;
      font-weight: 600;
    }
    [name='description'],
    [part='error'] {
      padding-inline: 3px;
    }
    :host(:state(nested)) > * {
      margin-inline-start: 1.75em;
    }
    :host(:state(nested)) [part='label'] {
      font-size: 0.875em;
      margin-inline-start: 2em;
    }
    ::slotted(:is([role='checkbox'], [role='switch'])) {
      display: flex;
      width: fit-content;
    }
  `,
];
