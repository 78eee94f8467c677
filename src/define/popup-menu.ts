import { define } from '../dom/define.js';
import { PopupMenuElement } from '../elements/menu/popups/popup-menu.js';

define('popup-menu', PopupMenuElement);

export { PopupMenuElement };

declare global {
  interface HTMLElementTagNameMap {
    'popup-menu': PopupMenuElement;
  }
}
