import { define } from '../dom/define.js';
import { CssTransitionElement } from '../elements/transition/css-transition.js';

define('css-transition', CssTransitionElement);

export { CssTransitionElement };

declare global {
  interface HTMLElementTagNameMap {
    'css-transition': CssTransitionElement;
  }
}
