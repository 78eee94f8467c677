import { define } from '../dom/define.js';
import { HoverGroupElement } from '../elements/tooltip/hover-group.js';

define('hover-group', HoverGroupElement);

export { HoverGroupElement };

declare global {
  interface HTMLElementTagNameMap {
    'hover-group': HoverGroupElement;
  }
}
