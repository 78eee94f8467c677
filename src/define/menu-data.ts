import { define } from '../dom/define.js';
import { MenuDataElement } from '../elements/menu/data/menu-data.js';
// The tags that it makes.
import './menu-button.js';
import './menu-group.js';
import './menu-item-checkbox.js';
import './menu-item-radio.js';
import './menu-item-switch.js';
import './menu-item.js';
import './menu-separator.js';

define('menu-data', MenuDataElement);

export { MenuDataElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-data': MenuDataElement;
  }
}
