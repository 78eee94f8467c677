import { define } from '../dom/define.js';
import { MenuGroupElement } from '../elements/menu/items/menu-group.js';

define('menu-group', MenuGroupElement);

export { MenuGroupElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-group': MenuGroupElement;
  }
}
