import { define } from '../dom/define.js';
import { MenuDefaultsElement } from '../elements/menu/sheet/menu-defaults.js';

define('menu-defaults', MenuDefaultsElement);

export { MenuDefaultsElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-defaults': MenuDefaultsElement;
  }
}
