import type { CSSResultGroup } from 'lit';
import type { OpenRequest } from '../../../controllers/popup/open-request.js';
import { isElement } from '../../../dom/realm.js';
import { MenuElement } from './menu-element.js';
import { buttonlessStyles } from './menu.styles.js';

/**
 * A menu with no button of its own: for many `<menu-button menu="id">` to share, or for `show()`.
 *
 * @tag popup-menu
 */
export class PopupMenuElement extends MenuElement {
  static override styles: CSSResultGroup = buttonlessStyles;

  /** @internal */
  get defaultRequest(): OpenRequest {
    return { source: isElement(this.fixedTo) ? this.fixedTo : null };
  }
}
