import { define } from '../dom/define.js';
import { GridListElement } from '../elements/layout/grid-list.js';

define('grid-list', GridListElement);

export { GridListElement };

declare global {
  interface HTMLElementTagNameMap {
    'grid-list': GridListElement;
  }
}
