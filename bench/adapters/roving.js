import { range, rows, times } from '../lib/html.js';

const use = (...tags) => tags.map((tag) => `import 'roving-elements/${tag}.js';`).join('');

export default {
  imports: {
    checkbox: use('aria-checkbox'),
    tooltip: use('app-tooltip'),
    menu: use('menu-button', 'menu-item', 'menu-item-checkbox'),
    popover: use('fixed-popover'),
    growth: use('checkbox-group', 'menu-data', 'menu-filter'),
  },
  lazy: true,
  selectors: { checkbox: 'aria-checkbox', tooltipTrigger: 'button', menuTrigger: 'menu-button' },
  create: (lib, root) => ({
    mountCheckboxes(n) {
      root.innerHTML = rows(n, (i) => `<aria-checkbox>Option ${i}</aria-checkbox>`);
    },
    checkAll() {
      for (const el of root.querySelectorAll('aria-checkbox')) el.checked = true;
    },
    mountTooltips(n) {
      root.innerHTML = rows(
        n,
        (i) => `<button id="b${i}">Button ${i}</button><app-tooltip for="b${i}">Tip ${i}</app-tooltip>`,
      );
    },
    mountMenus(n, items) {
      root.innerHTML = rows(
        n,
        () => `<menu-button label="Actions">${times(items, (j) => `<menu-item>Item ${j}</menu-item>`)}</menu-button>`,
      );
    },
    tableRow: (i) =>
      `<aria-checkbox>Option ${i}</aria-checkbox><button id="b${i}">Info</button><app-tooltip for="b${i}">Tip ${i}</app-tooltip>` +
      `<menu-button label="Actions">${times(3, (j) => `<menu-item>Item ${j}</menu-item>`)}</menu-button>`,

    // For the growth scenarios.
    mountGroup(n) {
      const members = rows(n, (i) => `<aria-checkbox value="${i}">Option ${i}</aria-checkbox>`);
      root.innerHTML = `<checkbox-group name="options"><aria-checkbox select-all>All</aria-checkbox>${members}</checkbox-group>`;
    },
    selectAll: () => root.querySelector('[select-all]').click(),
    countSelected: () => root.querySelector('checkbox-group').value.length,
    mountData(n, hasFilter) {
      root.innerHTML = `<menu-button label="Items">${hasFilter ? '<menu-filter></menu-filter>' : ''}<menu-data></menu-data></menu-button>`;
      root.querySelector('menu-data').items = range(n).map((i) => `Item ${i}`);
    },
    mountOpenPopover() {
      root.innerHTML = '<button id="info">Info</button><fixed-popover for="info" open>Popover 1</fixed-popover>';
    },
  }),
};
