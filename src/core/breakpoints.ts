import { settings, type Breakpoints } from './config.js';

export const DEFAULT_BREAKPOINTS: Breakpoints = { tablet: 768, desktop: 1025, largeDesktop: 1280 };

const PX_PER_EM = 16;

/** The media query for an app size and up. It is in em, so that it follows the reader's font size. */
export const minWidthQuery = (size: keyof Breakpoints): string =>
  `(min-width: ${(settings.breakpoints?.[size] ?? DEFAULT_BREAKPOINTS[size]) / PX_PER_EM}em)`;
