// What the browser has built in. No menu semantics or collision handling; ArrowDown is one line of script.
import { rows, times } from '../lib/html.js';

export default {
  imports: {},
  css: '[popover] { position-area: bottom span-right; margin: 0; max-height: 700px } [popover] button { display: block }',
  selectors: { checkbox: 'input', tooltipTrigger: 'button[title]', menuTrigger: '[popovertarget]' },
  tooltipInDom: false,
  create: (lib, root) => ({
    mountCheckboxes(n) {
      root.innerHTML = rows(n, (i) => `<label><input type="checkbox">Option ${i}</label>`);
    },
    checkAll() {
      for (const el of root.querySelectorAll('input')) el.checked = true;
    },
    mountTooltips(n) {
      root.innerHTML = rows(n, (i) => `<button title="Tip ${i}">Button ${i}</button>`);
    },
    mountMenus(n, items) {
      root.innerHTML = rows(
        n,
        (i) =>
          `<button popovertarget="m${i}">Actions</button><div popover id="m${i}">${times(
            items,
            (j) => `<button${j ? '' : ' autofocus'}>Item ${j}</button>`,
          )}</div>`,
      );
      root.onkeydown = (e) => {
        if (e.key !== 'ArrowDown') return;
        e.preventDefault();
        e.target.nextElementSibling?.focus();
      };
    },
    tableRow: (i) =>
      `<label><input type="checkbox">Option ${i}</label><button id="b${i}" title="Tip ${i}">Info</button>` +
      `<button popovertarget="m${i}">Actions</button><div popover id="m${i}">${times(3, (j) => `<button${j ? '' : ' autofocus'}>Item ${j}</button>`)}</div>`,
  }),
};
