// Material has no tooltip, popover or checkbox menu item, and the page wires up the menu button.
import { rows, times } from '../lib/html.js';

const use = (...paths) => paths.map((p) => `import '@material/web/${p}.js';`).join('');

export default {
  imports: { checkbox: use('checkbox/checkbox'), menu: use('menu/menu', 'menu/menu-item', 'menu/sub-menu') },
  selectors: { checkbox: 'md-checkbox', menuTrigger: 'button' },
  create: (lib, root) => ({
    mountCheckboxes(n) {
      root.innerHTML = rows(n, (i) => `<label><md-checkbox aria-label="Option ${i}"></md-checkbox>Option ${i}</label>`);
    },
    checkAll() {
      for (const el of root.querySelectorAll('md-checkbox')) el.checked = true;
    },
    mountMenus(n, items) {
      root.innerHTML = rows(
        n,
        (i) =>
          `<button id="b${i}">Actions</button><md-menu anchor="b${i}" positioning="popover">${times(
            items,
            (j) => `<md-menu-item><div slot="headline">Item ${j}</div></md-menu-item>`,
          )}</md-menu>`,
      );
      root.onclick = ({ target }) => {
        if (target.localName === 'button') target.nextElementSibling.open = !target.nextElementSibling.open;
      };
    },
  }),
};
