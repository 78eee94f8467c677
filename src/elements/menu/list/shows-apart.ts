import type { TriggerHost } from '../../../controllers/popup/trigger-controller.js';
import { isLayer } from '../../../dom/layer-of.js';
import { LIST } from '../protocol.js';

/**
 * Whether an element's children show in a layer of their own, and so are none of the menu that they are written in.
 * That holds for a dialog, a popover and any popup of ours but a tooltip around its trigger, even before it has opened.
 */
export const showsApart = (element: Element & Partial<TriggerHost>): boolean =>
  'requestOpen' in element ? LIST in element || !!element.for || !element.ownTrigger : isLayer(element);
