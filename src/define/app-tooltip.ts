import { define } from '../dom/define.js';
import { AppTooltipElement } from '../elements/tooltip/app-tooltip.js';

define('app-tooltip', AppTooltipElement);

export { AppTooltipElement };

declare global {
  interface HTMLElementTagNameMap {
    'app-tooltip': AppTooltipElement;
  }
}
