import { define } from '../dom/define.js';
import { CollapseTransitionElement } from '../elements/transition/collapse-transition.js';

define('collapse-transition', CollapseTransitionElement);

export { CollapseTransitionElement };

declare global {
  interface HTMLElementTagNameMap {
    'collapse-transition': CollapseTransitionElement;
  }
}
