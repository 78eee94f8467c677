import { keyed } from 'lit/directives/keyed.js';

/** Visible words for a template. A page translator swaps their text node, after which a plain binding would go stale. */
export const words = (text: string): unknown => keyed(text, text);
