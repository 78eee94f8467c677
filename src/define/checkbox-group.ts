import { define } from '../dom/define.js';
import { CheckboxGroupElement } from '../elements/checkbox/checkbox-group.js';

define('checkbox-group', CheckboxGroupElement);

export { CheckboxGroupElement };

declare global {
  interface HTMLElementTagNameMap {
    'checkbox-group': CheckboxGroupElement;
  }
}
