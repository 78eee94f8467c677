import { hideClosedContent } from './testing/closed-content.js';
import { mendHappyDom } from './testing/happy-dom.js';

// One set-up file may also serve tests in plain Node and in a browser, which need none of this.
const isEmulated = globalThis.document?.documentElement.getBoundingClientRect().width === 0;

if (isEmulated) {
  mendHappyDom();
  hideClosedContent();
}
