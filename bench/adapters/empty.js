// The floor for any custom element: our markup, with tags that do nothing. It can only be mounted and morphed.
import roving from './roving.js';

const TAGS = ['aria-checkbox', 'app-tooltip', 'menu-button', 'menu-item'];

export default {
  imports: {},
  css: 'app-tooltip, menu-item { display: none } menu-button::before { content: attr(label) }',
  selectors: roving.selectors,
  isInert: true,
  create(lib, root) {
    for (const tag of TAGS) customElements.define(tag, class extends HTMLElement {});
    return roving.create(lib, root);
  },
};
