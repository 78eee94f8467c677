/** The site's pages, in order. Each has its content in pages/<name>.html, and `tags` are the elements it is about. */
export const SECTIONS = {
  Start: [
    { name: 'index', title: 'Overview', wide: true },
    { name: 'playground', title: 'Positioning playground', wide: true },
    { name: 'menu-playground', title: 'Menu playground', wide: true },
    { name: 'theming', title: 'Theming' },
    { name: 'languages', title: 'Languages' },
  ],
  Checkboxes: [
    { name: 'checkbox', title: 'Checkbox', tags: ['aria-checkbox'] },
    { name: 'checkbox-group', title: 'Checkbox group', tags: ['checkbox-group'] },
  ],
  Menus: [
    { name: 'menu-button', title: 'Menu button', tags: ['menu-button'] },
    {
      name: 'menu-items',
      title: 'Menu items',
      tags: ['menu-item', 'menu-item-checkbox', 'menu-item-radio', 'menu-item-switch', 'menu-group', 'menu-separator'],
    },
    { name: 'menu-fields', title: 'File and text items', tags: ['menu-item-file', 'menu-item-text'] },
    { name: 'submenus', title: 'Submenus and layouts' },
    { name: 'popup-menu', title: 'Shared and context menus', tags: ['popup-menu', 'context-menu'] },
    { name: 'menu-bar', title: 'Menu bar', tags: ['menu-bar'] },
    { name: 'sheets', title: 'Sheets', tags: ['menu-defaults'] },
    { name: 'menu-data', title: 'Data and filtering', tags: ['menu-data', 'menu-filter'] },
  ],
  Overlays: [
    { name: 'popover', title: 'Popover and hover card', tags: ['fixed-popover'] },
    { name: 'tooltip', title: 'Tooltip', tags: ['app-tooltip', 'hover-group'] },
    { name: 'portal', title: 'Portal', tags: ['app-portal'] },
  ],
  'Motion and layout': [
    { name: 'transitions', title: 'Transitions', tags: ['css-transition', 'collapse-transition'] },
    { name: 'sizes', title: 'App and element size', tags: ['media-only', 'resize-observer'] },
    { name: 'grids', title: 'Grids', tags: ['layout-grid', 'grid-cell', 'grid-list'] },
  ],
  'Building blocks': [
    { name: 'search', title: 'Search' },
    { name: 'own-element', title: 'Your own element' },
  ],
};

export const PAGES = Object.values(SECTIONS).flat();
