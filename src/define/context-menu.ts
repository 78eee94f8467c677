import { define } from '../dom/define.js';
import { ContextMenuElement } from '../elements/menu/popups/context-menu.js';

define('context-menu', ContextMenuElement);

export { ContextMenuElement };

declare global {
  interface HTMLElementTagNameMap {
    'context-menu': ContextMenuElement;
  }
}
