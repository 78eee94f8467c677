import { define } from '../dom/define.js';
import { AriaCheckboxElement } from '../elements/checkbox/aria-checkbox.js';

define('aria-checkbox', AriaCheckboxElement);

export { AriaCheckboxElement };

declare global {
  interface HTMLElementTagNameMap {
    'aria-checkbox': AriaCheckboxElement;
  }
}
