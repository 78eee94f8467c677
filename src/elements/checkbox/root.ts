import { combine } from '../../core/cleanup.js';
import { listen } from '../../dom/events.js';
import { read } from '../../dom/flat-tree.js';
import { observeMutations } from '../../dom/mutations.js';
import { CONTENT_CHANGED, TARGETED, USED, type Control } from './protocol.js';
import { shared } from './shared.js';
import { onSubmitAttempt, SUBMIT_EVENTS } from './submission.js';

/** A slot for each name in each checkbox would cost far more than watching the root does. */
const CONTENT = { subtree: true, childList: true, characterData: true, attributeFilter: ['slot'] };

/** Tells the controls of a document or a shadow root of their keys and focus, their content and their form's submission. */
export const joinRoot = shared((root: Node, controls: Set<Control>) =>
  combine(
    observeMutations(root, CONTENT, (records) => {
      const changed = new Set<Control | null>();
      for (const { target } of records) {
        let node = target as Control | null;
        while (node && !controls.has(node)) node = read(node, 'parentNode') as Control | null;
        changed.add(node);
      }
      for (const control of changed) control?.[CONTENT_CHANGED]();
    }),
    listen(
      root,
      SUBMIT_EVENTS,
      (event) => onSubmitAttempt(event, (form) => controls.forEach((each) => each.form === form && each[USED]())),
      true,
    ),
    listen(
      root,
      'keydown keypress keyup focus blur',
      (event) => controls.has(event.target as Control) && (event.target as Control)[TARGETED]?.(event),
      true,
    ),
  ),
);
