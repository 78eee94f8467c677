import { rows, times } from '../lib/html.js';

const use = (...names) => names.map((n) => `import '@awesome.me/webawesome/dist/components/${n}/${n}.js';`).join('');

export default {
  imports: {
    checkbox: use('checkbox'),
    tooltip: use('tooltip'),
    menu: use('dropdown', 'dropdown-item'),
    popover: use('popover'),
    theme: `import '@awesome.me/webawesome/dist/styles/themes/default.css';`,
  },
  selectors: { checkbox: 'wa-checkbox', tooltipTrigger: 'button', menuTrigger: '[slot=trigger]' },
  create: (lib, root) => ({
    mountCheckboxes(n) {
      root.innerHTML = rows(n, (i) => `<wa-checkbox>Option ${i}</wa-checkbox>`);
    },
    checkAll() {
      for (const el of root.querySelectorAll('wa-checkbox')) el.checked = true;
    },
    mountTooltips(n) {
      root.innerHTML = rows(
        n,
        (i) => `<button id="b${i}">Button ${i}</button><wa-tooltip for="b${i}">Tip ${i}</wa-tooltip>`,
      );
    },
    mountMenus(n, items) {
      root.innerHTML = rows(
        n,
        () =>
          `<wa-dropdown><button slot="trigger">Actions</button>${times(
            items,
            (j) => `<wa-dropdown-item>Item ${j}</wa-dropdown-item>`,
          )}</wa-dropdown>`,
      );
    },
  }),
};
