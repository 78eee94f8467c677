import { unsafeCSS, type CSSResult, type CSSResultGroup } from 'lit';
import { RovingElement } from '../../elements/base/roving-element.js';

/** Markup cannot hold a custom state, so until the element is defined its attributes stand in. */
const STAND_INS: Record<string, string> = {
  checked: '[checked]',
  indeterminate: '[indeterminate]',
  disabled: '[disabled]',
  exited: ':not([open])',
};

const withStandIns = (rules: string): string =>
  rules.replace(/:state\((\w+)\)/g, (selector, state: string) =>
    STAND_INS[state] ? `:is(${selector},:where(${STAND_INS[state]}:not(:defined)))` : selector,
  );

/** Fits the styles that the server writes to a page with no script. */
export function fitStyles(): void {
  const { finalizeStyles } = RovingElement as unknown as { finalizeStyles(styles?: CSSResultGroup): CSSResult[] };
  Object.assign(RovingElement, {
    finalizeStyles(styles?: CSSResultGroup): CSSResult[] {
      return finalizeStyles.call(this, styles).map(({ cssText }) => unsafeCSS(withStandIns(cssText)));
    },
  });
  // base.css draws what is not there yet, and no selector tells that an element has a shadow root.
  RovingElement.addInitializer((element) => element.setAttribute('data-roving-drawn', ''));
}
