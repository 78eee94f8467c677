import { define } from '../dom/define.js';
import { MenuButtonElement } from '../elements/menu/popups/menu-button.js';

define('menu-button', MenuButtonElement);

export { MenuButtonElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-button': MenuButtonElement;
  }
}
