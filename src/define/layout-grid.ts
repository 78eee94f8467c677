import { define } from '../dom/define.js';
import { LayoutGridElement } from '../elements/layout/layout-grid.js';

define('layout-grid', LayoutGridElement);

export { LayoutGridElement };

declare global {
  interface HTMLElementTagNameMap {
    'layout-grid': LayoutGridElement;
  }
}
