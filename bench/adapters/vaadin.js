// Base styles only (no Lumo or Aura). Menu items are data, rendered on first open.
import { range, rows } from '../lib/html.js';

const use = (name) => `import '@vaadin/${name}';`;

export default {
  imports: { checkbox: use('checkbox'), tooltip: use('tooltip'), menu: use('menu-bar'), popover: use('popover') },
  lazy: true,
  selectors: {
    checkbox: 'vaadin-checkbox',
    tooltipTrigger: 'button',
    menuTrigger: 'vaadin-menu-bar-button:not([slot=overflow])',
  },
  create: (lib, root) => ({
    mountCheckboxes(n) {
      root.innerHTML = rows(n, (i) => `<vaadin-checkbox label="Option ${i}"></vaadin-checkbox>`);
    },
    checkAll() {
      for (const el of root.querySelectorAll('vaadin-checkbox')) el.checked = true;
    },
    mountTooltips(n) {
      root.innerHTML = rows(
        n,
        (i) => `<button id="b${i}">Button ${i}</button><vaadin-tooltip for="b${i}" text="Tip ${i}"></vaadin-tooltip>`,
      );
    },
    mountMenus(n, items) {
      root.innerHTML = rows(n, () => '<vaadin-menu-bar></vaadin-menu-bar>');
      for (const bar of root.querySelectorAll('vaadin-menu-bar')) {
        bar.items = [{ text: 'Actions', children: range(items).map((j) => ({ text: `Item ${j}` })) }];
      }
    },
  }),
};
