import { define } from '../dom/define.js';
import { MenuItemTextElement } from '../elements/menu/items/menu-item-text.js';

define('menu-item-text', MenuItemTextElement);

export { MenuItemTextElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-item-text': MenuItemTextElement;
  }
}
