// Tooltips use sp-overlay: `self-managed` is deprecated, and finds no trigger in a plain <button>.
import { rows, times } from '../lib/html.js';

const use = (...paths) => paths.map((p) => `import '@spectrum-web-components/${p}.js';`).join('');

export default {
  imports: {
    checkbox: use('checkbox/sp-checkbox'),
    tooltip: use('tooltip/sp-tooltip', 'overlay/sp-overlay'),
    menu: use('action-menu/sp-action-menu', 'menu/sp-menu', 'menu/sp-menu-item', 'menu/sp-menu-group'),
    popover: use('popover/sp-popover', 'overlay/sp-overlay'),
    theme: use('theme/sp-theme', 'theme/theme-light', 'theme/scale-medium'),
  },
  body: '<sp-theme system="spectrum" color="light" scale="medium"><div id="root"></div></sp-theme>',
  lazy: true,
  selectors: { checkbox: 'sp-checkbox', tooltipTrigger: 'button', menuTrigger: 'sp-action-menu' },
  create: (lib, root) => ({
    mountCheckboxes(n) {
      root.innerHTML = rows(n, (i) => `<sp-checkbox>Option ${i}</sp-checkbox>`);
    },
    checkAll() {
      for (const el of root.querySelectorAll('sp-checkbox')) el.checked = true;
    },
    mountTooltips(n) {
      root.innerHTML = rows(
        n,
        (i) =>
          `<button id="b${i}">Button ${i}</button>` +
          `<sp-overlay trigger="b${i}@hover" type="hint" placement="top"><sp-tooltip>Tip ${i}</sp-tooltip></sp-overlay>`,
      );
    },
    mountMenus(n, items) {
      root.innerHTML = rows(
        n,
        () =>
          `<sp-action-menu><span slot="label-only">Actions</span>${times(
            items,
            (j) => `<sp-menu-item>Item ${j}</sp-menu-item>`,
          )}</sp-action-menu>`,
      );
    },
  }),
};
