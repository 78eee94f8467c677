import { define } from '../dom/define.js';
import { MediaOnlyElement } from '../elements/layout/media-only.js';

define('media-only', MediaOnlyElement);

export { MediaOnlyElement };

declare global {
  interface HTMLElementTagNameMap {
    'media-only': MediaOnlyElement;
  }
}
