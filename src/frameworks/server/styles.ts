import { unsafeCSS, type CSSResult, type CSSResultGroup } from 'lit';
import { RovingElement } from '../../elements/base/roving-element.js';

/** Markup cannot hold a custom state, so until the element is defined its attributes stand in. */
const STAND_INS: Record<string, string> = {
  checked: '[checked]',
  indeterminate: '[indeterminate]',
  disabled: '[disabled]',
  exited: ':not([open])',
};

/** base.css draws a label for a button that is not there yet. Here, it is there. */
const NO_PLACEHOLDER = ':host(menu-button:not(:defined))::before{content:none!important}';

const withStandIns = (rules: string): string =>
  rules.replace(/:state\((\w+)\)/g, (selector, state: string) =>
    STAND_INS[state] ? `:is(${selector},:where(${STAND_INS[state]}:not(:defined)))` : selector,
  );

/** Fits the styles that the server writes to a page with no script. */
export function fitStyles(): void {
  const { finalizeStyles } = RovingElement as unknown as { finalizeStyles(styles?: CSSResultGroup): CSSResult[] };
  Object.assign(RovingElement, {
    finalizeStyles(styles?: CSSResultGroup): CSSResult[] {
      const rules = finalizeStyles.call(this, styles).map(({ cssText }) => withStandIns(cssText));
      return [...rules, NO_PLACEHOLDER].map(unsafeCSS);
    },
  });
}
