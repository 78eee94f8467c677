import { define } from '../dom/define.js';
import { MenuItemCheckboxElement } from '../elements/menu/items/menu-item-checkbox.js';

define('menu-item-checkbox', MenuItemCheckboxElement);

export { MenuItemCheckboxElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-item-checkbox': MenuItemCheckboxElement;
  }
}
