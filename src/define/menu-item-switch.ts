import { define } from '../dom/define.js';
import { MenuItemSwitchElement } from '../elements/menu/items/menu-item-switch.js';

define('menu-item-switch', MenuItemSwitchElement);

export { MenuItemSwitchElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-item-switch': MenuItemSwitchElement;
  }
}
