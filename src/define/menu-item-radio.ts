import { define } from '../dom/define.js';
import { MenuItemRadioElement } from '../elements/menu/items/menu-item-radio.js';

define('menu-item-radio', MenuItemRadioElement);

export { MenuItemRadioElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-item-radio': MenuItemRadioElement;
  }
}
