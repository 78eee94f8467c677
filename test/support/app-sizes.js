import { configure } from '../../src/dom/configure.ts';
import { afterTest } from './teardown.js';

/** Moves the breakpoints for the rest of the test. */
export function useBreakpoints(breakpoints) {
  configure({ breakpoints });
  afterTest(() => configure({ breakpoints: null }));
}
