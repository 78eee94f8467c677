// Generated from custom-elements.json by `npm run manifest`. Do not edit.
import { AriaCheckboxElement } from '../../elements/checkbox/aria-checkbox.js';
import { CheckboxGroupElement } from '../../elements/checkbox/checkbox-group.js';
import { AppPortalElement } from '../../elements/layout/app-portal.js';
import { GridCellElement } from '../../elements/layout/grid-cell.js';
import { GridListElement } from '../../elements/layout/grid-list.js';
import { LayoutGridElement } from '../../elements/layout/layout-grid.js';
import { MediaOnlyElement } from '../../elements/layout/media-only.js';
import { ResizeObserverElement } from '../../elements/layout/resize-observer.js';
import { MenuBarElement } from '../../elements/menu/bar/menu-bar.js';
import { MenuDataElement } from '../../elements/menu/data/menu-data.js';
import { MenuFilterElement } from '../../elements/menu/filter/menu-filter.js';
import { MenuGroupElement } from '../../elements/menu/items/menu-group.js';
import { MenuItemCheckboxElement } from '../../elements/menu/items/menu-item-checkbox.js';
import { MenuItemFileElement } from '../../elements/menu/items/menu-item-file.js';
import { MenuItemRadioElement } from '../../elements/menu/items/menu-item-radio.js';
import { MenuItemSwitchElement } from '../../elements/menu/items/menu-item-switch.js';
import { MenuItemTextElement } from '../../elements/menu/items/menu-item-text.js';
import { MenuItemElement } from '../../elements/menu/items/menu-item.js';
import { MenuSeparatorElement } from '../../elements/menu/items/menu-separator.js';
import { ContextMenuElement } from '../../elements/menu/popups/context-menu.js';
import { MenuButtonElement } from '../../elements/menu/popups/menu-button.js';
import { PopupMenuElement } from '../../elements/menu/popups/popup-menu.js';
import { MenuDefaultsElement } from '../../elements/menu/sheet/menu-defaults.js';
import { FixedPopoverElement } from '../../elements/popover/fixed-popover.js';
import { AppTooltipElement } from '../../elements/tooltip/app-tooltip.js';
import { HoverGroupElement } from '../../elements/tooltip/hover-group.js';
import { CollapseTransitionElement } from '../../elements/transition/collapse-transition.js';
import { CssTransitionElement } from '../../elements/transition/css-transition.js';
import type { Wrapper } from '../react/props.js';
import { wrap } from '../react/wrap.js';
import {
  ariaCheckbox,
  checkboxGroup,
  appPortal,
  gridCell,
  gridList,
  layoutGrid,
  mediaOnly,
  resizeObserver,
  menuBar,
  menuData,
  menuFilter,
  menuGroup,
  menuItemCheckbox,
  menuItemFile,
  menuItemRadio,
  menuItemSwitch,
  menuItemText,
  menuItem,
  menuSeparator,
  contextMenu,
  menuButton,
  popupMenu,
  menuDefaults,
  fixedPopover,
  appTooltip,
  hoverGroup,
  collapseTransition,
  cssTransition,
} from './descriptions.js';

/** A checkbox that scripts, forms and keyboards cannot tell from a native one, and that can stand for a whole group. */
export const AriaCheckbox: Wrapper<'aria-checkbox'> = /* @__PURE__ */ wrap('AriaCheckbox', ariaCheckbox, {
  'aria-checkbox': AriaCheckboxElement,
});

/** A set of checkboxes, at any depth, with one name, one value and Shift-click ranges. Groups nest. */
export const CheckboxGroup: Wrapper<'checkbox-group'> = /* @__PURE__ */ wrap('CheckboxGroup', checkboxGroup, {
  'checkbox-group': CheckboxGroupElement,
});

/** Shows its element children in another place, and takes them back when it is disabled or removed. */
export const AppPortal: Wrapper<'app-portal'> = /* @__PURE__ */ wrap('AppPortal', appPortal, {
  'app-portal': AppPortalElement,
});

/** A cell of a `<layout-grid>`. One that spans more columns than the grid has takes a full row. */
export const GridCell: Wrapper<'grid-cell'> = /* @__PURE__ */ wrap('GridCell', gridCell, {
  'grid-cell': GridCellElement,
});

/** Fills its width with the fewest equal columns that keep its cells at or under a size. */
export const GridList: Wrapper<'grid-list'> = /* @__PURE__ */ wrap('GridList', gridList, {
  'grid-list': GridListElement,
});

/** A grid of equal columns: 4 on a phone, 8 on a tablet and 12 on a desktop. */
export const LayoutGrid: Wrapper<'layout-grid'> = /* @__PURE__ */ wrap('LayoutGrid', layoutGrid, {
  'layout-grid': LayoutGridElement,
});

/** Shows its content at one app size only. It has no box of its own. */
export const MediaOnly: Wrapper<'media-only'> = /* @__PURE__ */ wrap('MediaOnly', mediaOnly, {
  'media-only': MediaOnlyElement,
});

/** A block that reports its size. */
export const ResizeObserver: Wrapper<'resize-observer'> = /* @__PURE__ */ wrap('ResizeObserver', resizeObserver, {
  'resize-observer': ResizeObserverElement,
});

/** A row or a column of menus that is one tab stop, as in a desktop program. After a click, hovering moves between its menus. */
export const MenuBar: Wrapper<'menu-bar'> = /* @__PURE__ */ wrap('MenuBar', menuBar, {
  'menu-bar': MenuBarElement,
  'menu-button': MenuButtonElement,
});

/**
 * Items from an array, among any written ones. A long list is windowed, and arrows, typing, filtering and the announced
 * position still cover all of it. It makes its own children, so give it none.
 */
export const MenuData: Wrapper<'menu-data'> = /* @__PURE__ */ wrap('MenuData', menuData, {
  'menu-data': MenuDataElement,
  'menu-item': MenuItemElement,
  'menu-item-checkbox': MenuItemCheckboxElement,
  'menu-item-switch': MenuItemSwitchElement,
  'menu-item-radio': MenuItemRadioElement,
  'menu-button': MenuButtonElement,
  'menu-group': MenuGroupElement,
  'menu-separator': MenuSeparatorElement,
});

/**
 * A field that filters its menu's items, written or from data, ignoring case and accents. Arrows move into the items,
 * and typing there goes on in the field. It is emptied when the menu has closed.
 */
export const MenuFilter: Wrapper<'menu-filter'> = /* @__PURE__ */ wrap('MenuFilter', menuFilter, {
  'menu-filter': MenuFilterElement,
});

/** A labelled set of items. Radios exclude each other within it, and a `select-all` item in it stands for it. */
export const MenuGroup: Wrapper<'menu-group'> = /* @__PURE__ */ wrap('MenuGroup', menuGroup, {
  'menu-group': MenuGroupElement,
});

/** An item that is checked, unchecked or mixed, and that can stand for all the others. */
export const MenuItemCheckbox: Wrapper<'menu-item-checkbox'> = /* @__PURE__ */ wrap(
  'MenuItemCheckbox',
  menuItemCheckbox,
  { 'menu-item-checkbox': MenuItemCheckboxElement },
);

/** An item that opens the browser's file picker. */
export const MenuItemFile: Wrapper<'menu-item-file'> = /* @__PURE__ */ wrap('MenuItemFile', menuItemFile, {
  'menu-item-file': MenuItemFileElement,
});

/** One of several choices. Radios exclude each other within their group, else between separators. */
export const MenuItemRadio: Wrapper<'menu-item-radio'> = /* @__PURE__ */ wrap('MenuItemRadio', menuItemRadio, {
  'menu-item-radio': MenuItemRadioElement,
});

/** An item that is on or off, shown as a switch. To a screen reader it is a checkbox item, as menus have no switch role. */
export const MenuItemSwitch: Wrapper<'menu-item-switch'> = /* @__PURE__ */ wrap('MenuItemSwitch', menuItemSwitch, {
  'menu-item-switch': MenuItemSwitchElement,
});

/** A text field as an item. Letters, Space, Home, End, Left and Right edit; Up and Down leave it; Enter chooses it. */
export const MenuItemText: Wrapper<'menu-item-text'> = /* @__PURE__ */ wrap('MenuItemText', menuItemText, {
  'menu-item-text': MenuItemTextElement,
});

/** A command in a menu or, with `href`, a real link. */
export const MenuItem: Wrapper<'menu-item'> = /* @__PURE__ */ wrap('MenuItem', menuItem, {
  'menu-item': MenuItemElement,
});

/** A rule between items. It stands upright in a horizontal menu, and it ends a set of radios that have no group. */
export const MenuSeparator: Wrapper<'menu-separator'> = /* @__PURE__ */ wrap('MenuSeparator', menuSeparator, {
  'menu-separator': MenuSeparatorElement,
});

/**
 * A menu that opens at the pointer on right-click or long press, and at the focused element on Shift+F10 or the menu
 * key. Shift with right-click leaves the browser's own menu.
 */
export const ContextMenu: Wrapper<'context-menu'> = /* @__PURE__ */ wrap('ContextMenu', contextMenu, {
  'context-menu': ContextMenuElement,
});

/** A button and its menu. Inside a menu or a bar, it is an item with a submenu. */
export const MenuButton: Wrapper<'menu-button'> = /* @__PURE__ */ wrap('MenuButton', menuButton, {
  'menu-button': MenuButtonElement,
});

/** A menu with no button of its own: for many `<menu-button menu="id">` to share, or for `show()`. */
export const PopupMenu: Wrapper<'popup-menu'> = /* @__PURE__ */ wrap('PopupMenu', popupMenu, {
  'popup-menu': PopupMenuElement,
});

/** Sets the sheet attributes for the menus inside it that have none of their own. It makes no box. */
export const MenuDefaults: Wrapper<'menu-defaults'> = /* @__PURE__ */ wrap('MenuDefaults', menuDefaults, {
  'menu-defaults': MenuDefaultsElement,
});

/** A dialog by its trigger, opened by a click, by hover or by script. */
export const FixedPopover: Wrapper<'fixed-popover'> = /* @__PURE__ */ wrap('FixedPopover', fixedPopover, {
  'fixed-popover': FixedPopoverElement,
});

/**
 * A short description of a control, shown on hover, keyboard focus and long press. It is for one trigger named by id,
 * for the trigger that it wraps, or for many that match a selector.
 */
export const AppTooltip: Wrapper<'app-tooltip'> = /* @__PURE__ */ wrap('AppTooltip', appTooltip, {
  'app-tooltip': AppTooltipElement,
});

/** Gives the tooltips and hover cards inside it a hover mode and a delay of their own. It makes no box. */
export const HoverGroup: Wrapper<'hover-group'> = /* @__PURE__ */ wrap('HoverGroup', hoverGroup, {
  'hover-group': HoverGroupElement,
});

/** Expands and collapses its height and its vertical padding. While it is open, it is as tall as its content. */
export const CollapseTransition: Wrapper<'collapse-transition'> = /* @__PURE__ */ wrap(
  'CollapseTransition',
  collapseTransition,
  { 'collapse-transition': CollapseTransitionElement },
);

/** Shows and hides its content, or another element, with a preset or with your own CSS classes. */
export const CssTransition: Wrapper<'css-transition'> = /* @__PURE__ */ wrap('CssTransition', cssTransition, {
  'css-transition': CssTransitionElement,
});
