import { define } from '../dom/define.js';
import { AppPortalElement } from '../elements/layout/app-portal.js';

define('app-portal', AppPortalElement);

export { AppPortalElement };

declare global {
  interface HTMLElementTagNameMap {
    'app-portal': AppPortalElement;
  }
}
