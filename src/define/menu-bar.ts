import { define } from '../dom/define.js';
import { MenuBarElement } from '../elements/menu/bar/menu-bar.js';
// The tag that it makes.
import './menu-button.js';

define('menu-bar', MenuBarElement);

export { MenuBarElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-bar': MenuBarElement;
  }
}
