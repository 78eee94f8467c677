import { define } from '../dom/define.js';
import { MenuItemFileElement } from '../elements/menu/items/menu-item-file.js';

define('menu-item-file', MenuItemFileElement);

export { MenuItemFileElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-item-file': MenuItemFileElement;
  }
}
