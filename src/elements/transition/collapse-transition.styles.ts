import { css, type CSSResultGroup } from 'lit';
import { baseStyles } from '../base/theme.js';

export const collapseTransitionStyles: CSSResultGroup = [
  baseStyles,
  css`
    :host {
      /* It holds its children's margins at every stage, so that nothing jumps when clipping starts. */
      display: flow-root;
      box-sizing: border-box;
    }
    /* The browser finds nothing in an element with no box, so this one takes no room instead. */
    :host([findable][hidden='until-found']) {
      display: flow-root !important;
    }
    :host([findable][hidden='until-found']:state(exited)) {
      position: absolute !important;
      height: 0 !important;
      min-height: 0 !important;
      padding: 0 !important;
      border: 0 !important;
      box-shadow: none !important;
    }
    :host(:not(:state(entered))) {
      /* Unlike a hidden overflow, this cannot be scrolled by focus. */
      overflow: clip !important;
    }
  `,
];

/** The values that a collapse animates. */
export type Extent = Record<'maxHeight' | 'paddingTop' | 'paddingBottom', string>;

/** The rule for a collapsed element. It has to win over the padding that the page gives the open one. */
export const collapsedRule = (preview: Extent | undefined): string =>
  preview
    ? `:host(:state(exited)) {
        max-height: ${preview.maxHeight} !important;
        padding-top: ${preview.paddingTop} !important;
        padding-bottom: ${preview.paddingBottom} !important;
      }`
    : ":host(:state(exited):not([findable][hidden='until-found'])) { display: none !important; }";
