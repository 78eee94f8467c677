import { define } from '../dom/define.js';
import { GridCellElement } from '../elements/layout/grid-cell.js';

define('grid-cell', GridCellElement);

export { GridCellElement };

declare global {
  interface HTMLElementTagNameMap {
    'grid-cell': GridCellElement;
  }
}
