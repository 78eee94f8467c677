import { define } from '../dom/define.js';
import { MenuFilterElement } from '../elements/menu/filter/menu-filter.js';

define('menu-filter', MenuFilterElement);

export { MenuFilterElement };

declare global {
  interface HTMLElementTagNameMap {
    'menu-filter': MenuFilterElement;
  }
}
