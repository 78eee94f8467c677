const BUTTON_SLOTS = ['trigger', 'label', 'icon', 'description', 'hint', 'caret'];

const CLOSED_CONTENT = [
  ...['fixed-popover', 'popup-menu', 'context-menu', 'app-tooltip[for]'].map((tag) => `${tag}:not([open])`),
  `menu-button:not([open]) > ${BUTTON_SLOTS.map((name) => `:not([slot="${name}"])`).join('')}`,
  'css-transition:not([open]):not([keep-visible])',
  'collapse-transition:not([open]):not([min-height])',
];

/**
 * Popups and transitions hide their children from inside their shadow roots. Testing Library and `toBeVisible` look
 * only at a node's parents, and would find the items of a closed menu. A rule in the page is one that they see.
 */
export function hideClosedContent(): void {
  const style = document.createElement('style');
  style.textContent = `${CLOSED_CONTENT.join()} { display: none !important; }`;
  document.head.append(style);
}
