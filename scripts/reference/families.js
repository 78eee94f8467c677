/**
 * The reference's pages. An element, a class or a type is on the first page whose `source` matches its file. `shared`
 * heads what all heirs of a base class have in common, which then stands only there.
 */
export const FAMILIES = [
  {
    page: 'checkboxes',
    title: 'Checkboxes',
    guides: { Checkboxes: 'checkboxes', Forms: 'forms' },
    source: /elements\/checkbox\//,
    shared: { FormControlElement: 'Every form control' },
  },
  {
    page: 'popups',
    title: 'Popups, popovers and tooltips',
    guides: { Popovers: 'popovers', Tooltips: 'tooltips', Positioning: 'positioning' },
    source: /elements\/(popup|popover|tooltip)\/|core\/placement/,
    shared: { PopupElement: 'Every popup' },
  },
  {
    page: 'menu-items',
    title: 'Menu items',
    guides: { Menus: 'menus', 'Data, filters and fields': 'menu-data' },
    source: /elements\/menu\/(items\/|data\/|menu-filter|choose-event)/,
    shared: { ItemElement: 'Every item', CheckableItemElement: 'Every item with a mark' },
  },
  {
    page: 'menus',
    title: 'Menus',
    guides: { Menus: 'menus', 'Menu bars': 'menu-bar', 'Context menus': 'context-menu', Sheets: 'sheets' },
    source: /elements\/menu\//,
    shared: { MenuElement: 'Every menu' },
  },
  {
    page: 'transitions',
    title: 'Transitions',
    guides: { Transitions: 'transitions' },
    source: /elements\/transition\//,
    shared: { TransitionElement: 'Every transition' },
  },
  { page: 'layout', title: 'Layout', guides: { Layout: 'layout' }, source: /elements\/layout\// },
  {
    page: 'controllers',
    title: 'Controllers',
    guides: { 'Your own elements': 'controllers' },
    source: /controllers\/(?!app-size)|core\/(check-state|fixed-position|geometry)/,
  },
  {
    page: 'utilities',
    title: 'Settings and utilities',
    guides: { Configuration: 'configuration', Search: 'utilities', 'App size': 'layout' },
    source: /./,
  },
];
