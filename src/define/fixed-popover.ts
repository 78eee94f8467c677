import { define } from '../dom/define.js';
import { FixedPopoverElement } from '../elements/popover/fixed-popover.js';

define('fixed-popover', FixedPopoverElement);

export { FixedPopoverElement };

declare global {
  interface HTMLElementTagNameMap {
    'fixed-popover': FixedPopoverElement;
  }
}
