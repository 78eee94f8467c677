import { define } from '../dom/define.js';
import { ResizeObserverElement } from '../elements/layout/resize-observer.js';

define('resize-observer', ResizeObserverElement);

export { ResizeObserverElement };

declare global {
  interface HTMLElementTagNameMap {
    'resize-observer': ResizeObserverElement;
  }
}
