import { define } from '../dom/define.js';
import { MenuItemElement } from '../elements/menu/items/menu-item.js';

define('menu-item', MenuItemElement);

export { MenuItemElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-item': MenuItemElement;
  }
}
