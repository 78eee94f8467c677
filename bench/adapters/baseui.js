// Unstyled, so it gets a little CSS. Popups are rendered only while open. Only the parts named are bundled.
import { range } from '../lib/html.js';

const use = (name, parts) => `import { ${name} as _${name} } from '@base-ui/react/${name.toLowerCase()}';
  export const ${name} = { ${parts.split(' ').map((p) => `${p}: _${name}.${p}`)} };`;

export default {
  imports: {
    checkbox: use('Checkbox', 'Root Indicator'),
    tooltip: use('Tooltip', 'Provider Root Trigger Portal Positioner Popup Arrow'),
    menu: use(
      'Menu',
      'Root Trigger Portal Positioner Popup Item CheckboxItem CheckboxItemIndicator SubmenuRoot SubmenuTrigger',
    ),
    popover: use('Popover', 'Root Trigger Portal Positioner Popup Arrow'),
  },
  runtime: {
    name: 'React',
    external: ['react', 'react-dom'],
    imports: `export { createElement } from 'react'; export { flushSync } from 'react-dom'; export { createRoot } from 'react-dom/client';`,
  },
  css: `[role=checkbox] { display: inline-flex; width: 16px; height: 16px; border: 1px solid; vertical-align: middle }
    [role=menu] { max-height: var(--available-height); overflow: auto; background: #fff; border: 1px solid }
    [role=menuitem] { padding: 4px 8px } [data-highlighted] { background: #ddd }`,
  selectors: { checkbox: '[role=checkbox]', tooltipTrigger: 'button', menuTrigger: 'button' },
  create({ createElement: h, flushSync, createRoot, Checkbox, Tooltip, Menu }, root) {
    const app = createRoot(root);
    const render = (tree) => flushSync(() => app.render(tree));
    const rows = (n, row) => range(n).map((i) => h('div', { key: i }, row(i)));
    const popup = (C, children) => h(C.Portal, null, h(C.Positioner, null, h(C.Popup, null, children)));
    const checkboxes = (n, checked) =>
      render(
        rows(n, (i) =>
          h('label', null, h(Checkbox.Root, { checked }, h(Checkbox.Indicator, null, '✓')), `Option ${i}`),
        ),
      );
    return {
      mountCheckboxes: (n) => checkboxes(n, false),
      checkAll: (n) => checkboxes(n, true),
      mountTooltips: (n) =>
        render(
          h(
            Tooltip.Provider,
            null,
            rows(n, (i) => h(Tooltip.Root, null, h(Tooltip.Trigger, null, `Button ${i}`), popup(Tooltip, `Tip ${i}`))),
          ),
        ),
      mountMenus: (n, items) =>
        render(
          rows(n, () =>
            h(
              Menu.Root,
              null,
              h(Menu.Trigger, null, 'Actions'),
              popup(
                Menu,
                range(items).map((j) => h(Menu.Item, { key: j }, `Item ${j}`)),
              ),
            ),
          ),
        ),
    };
  },
};
