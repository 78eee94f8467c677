export type { Anchor } from './controllers/position.js';
export type { SheetMode, SheetPosition, SheetSize } from './core/config.js';
export type { MatchWidth } from './core/fixed-position.js';
export type { ActualPlacement, Placement } from './core/placement.js';
export { AriaCheckboxElement } from './elements/checkbox/aria-checkbox.js';
export { CheckboxGroupElement } from './elements/checkbox/checkbox-group.js';
export { ValueChangeEvent } from './elements/checkbox/value-change-event.js';
export { ChooseEvent } from './elements/menu/choice/choose-event.js';
export { ContextMenuElement } from './elements/menu/popups/context-menu.js';
export type {
  ItemOptions,
  ItemOptionsOf,
  LoadEntries,
  LoadRequest,
  MenuEntry,
  MenuEntryObject,
} from './elements/menu/data/entries.js';
export { LoadErrorEvent } from './elements/menu/data/load-error-event.js';
export { MenuDataElement } from './elements/menu/data/menu-data.js';
export type { RenderItem } from './elements/menu/data/row-elements.js';
export { MenuGroupElement } from './elements/menu/items/menu-group.js';
export { MenuItemCheckboxElement } from './elements/menu/items/menu-item-checkbox.js';
export { MenuItemFileElement } from './elements/menu/items/menu-item-file.js';
export { MenuItemRadioElement } from './elements/menu/items/menu-item-radio.js';
export { MenuItemSwitchElement } from './elements/menu/items/menu-item-switch.js';
export { MenuItemTextElement } from './elements/menu/items/menu-item-text.js';
export { MenuItemElement } from './elements/menu/items/menu-item.js';
export { MenuSeparatorElement } from './elements/menu/items/menu-separator.js';
export { MenuBarElement } from './elements/menu/bar/menu-bar.js';
export { MenuButtonElement, type FloatingCorner } from './elements/menu/popups/menu-button.js';
export { MenuDefaultsElement } from './elements/menu/sheet/menu-defaults.js';
export { MenuFilterElement } from './elements/menu/filter/menu-filter.js';
export { PopupMenuElement } from './elements/menu/popups/popup-menu.js';
export { FixedPopoverElement, type PopoverTrigger } from './elements/popover/fixed-popover.js';
export type { PopupTransition } from './elements/popup/popup-element.js';
export type { ShowOptions } from './controllers/popup/open-request.js';
export { PopupEvent, type CloseReason } from './controllers/popup/popup-event.js';
export { AppTooltipElement } from './elements/tooltip/app-tooltip.js';
export { HoverGroupElement } from './elements/tooltip/hover-group.js';
export type { TransitionClassNames, TransitionStage, TransitionTimeout } from './controllers/transition.js';
export { AppPortalElement, type PortalTarget } from './elements/layout/app-portal.js';
export { GridCellElement } from './elements/layout/grid-cell.js';
export { GridListElement } from './elements/layout/grid-list.js';
export { LayoutGridElement } from './elements/layout/layout-grid.js';
export { MediaOnlyElement, type MediaSize } from './elements/layout/media-only.js';
export { ResizeObserverElement } from './elements/layout/resize-observer.js';
export { GridSizeChangeEvent, SizeChangeEvent } from './elements/layout/size-events.js';
export { CollapseTransitionElement } from './elements/transition/collapse-transition.js';
export { CssTransitionElement } from './elements/transition/css-transition.js';
export type { TransitionPreset } from './elements/transition/css-transition.styles.js';
export { StageChangeEvent } from './elements/transition/stage-change-event.js';
