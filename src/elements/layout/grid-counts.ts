import { minWidthQuery } from '../../core/breakpoints.js';
import { formatted } from '../../dom/attributes.js';

/** A number of columns. */
export const count = (fallback?: number): ReturnType<typeof formatted> =>
  formatted(
    {
      parse: (value) => (/^\s*[1-9]\d{0,3}\s*$/.test(value) ? Number(value) : undefined),
      choices: 'a whole number from 1 to 9999',
    },
    fallback,
  );

/** The rules that give a custom property of the host one value for each app size. */
export const rulesByAppSize = (property: string, phone: number, tablet: number, desktop: number): string => `
  :host { ${property}: ${phone}; }
  @media ${minWidthQuery('tablet')} { :host { ${property}: ${tablet}; } }
  @media ${minWidthQuery('desktop')} { :host { ${property}: ${desktop}; } }`;
