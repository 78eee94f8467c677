import { define } from '../dom/define.js';
import { MenuSeparatorElement } from '../elements/menu/items/menu-separator.js';

define('menu-separator', MenuSeparatorElement);

export { MenuSeparatorElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-separator': MenuSeparatorElement;
  }
}
