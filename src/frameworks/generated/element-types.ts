// Generated from custom-elements.json by `npm run manifest`. Do not edit.
import type { AriaCheckboxElement } from '../../elements/checkbox/aria-checkbox.js';
import type { CheckboxGroupElement } from '../../elements/checkbox/checkbox-group.js';
import type { ValueChangeEvent } from '../../elements/checkbox/value-change-event.js';
import type { AppPortalElement } from '../../elements/layout/app-portal.js';
import type { GridCellElement } from '../../elements/layout/grid-cell.js';
import type { GridListElement } from '../../elements/layout/grid-list.js';
import type { GridSizeChangeEvent } from '../../elements/layout/size-events.js';
import type { LayoutGridElement } from '../../elements/layout/layout-grid.js';
import type { MediaOnlyElement } from '../../elements/layout/media-only.js';
import type { ResizeObserverElement } from '../../elements/layout/resize-observer.js';
import type { SizeChangeEvent } from '../../elements/layout/size-events.js';
import type { MenuBarElement } from '../../elements/menu/bar/menu-bar.js';
import type { ChooseEvent } from '../../elements/menu/choice/choose-event.js';
import type { MenuDataElement } from '../../elements/menu/data/menu-data.js';
import type { LoadErrorEvent } from '../../elements/menu/data/load-error-event.js';
import type { MenuFilterElement } from '../../elements/menu/filter/menu-filter.js';
import type { MenuGroupElement } from '../../elements/menu/items/menu-group.js';
import type { MenuItemCheckboxElement } from '../../elements/menu/items/menu-item-checkbox.js';
import type { MenuItemFileElement } from '../../elements/menu/items/menu-item-file.js';
import type { MenuItemRadioElement } from '../../elements/menu/items/menu-item-radio.js';
import type { MenuItemSwitchElement } from '../../elements/menu/items/menu-item-switch.js';
import type { MenuItemTextElement } from '../../elements/menu/items/menu-item-text.js';
import type { MenuItemElement } from '../../elements/menu/items/menu-item.js';
import type { MenuSeparatorElement } from '../../elements/menu/items/menu-separator.js';
import type { ContextMenuElement } from '../../elements/menu/popups/context-menu.js';
import type { PopupEvent } from '../../controllers/popup/popup-event.js';
import type { MenuButtonElement } from '../../elements/menu/popups/menu-button.js';
import type { PopupMenuElement } from '../../elements/menu/popups/popup-menu.js';
import type { MenuDefaultsElement } from '../../elements/menu/sheet/menu-defaults.js';
import type { FixedPopoverElement } from '../../elements/popover/fixed-popover.js';
import type { AppTooltipElement } from '../../elements/tooltip/app-tooltip.js';
import type { HoverGroupElement } from '../../elements/tooltip/hover-group.js';
import type { CollapseTransitionElement } from '../../elements/transition/collapse-transition.js';
import type { StageChangeEvent } from '../../elements/transition/stage-change-event.js';
import type { CssTransitionElement } from '../../elements/transition/css-transition.js';

/** For each tag: its class, what can be set, the attributes that differ in name, its events and its model. */
export interface ElementTypes {
  'aria-checkbox': {
    element: AriaCheckboxElement;
    properties:
      | 'value'
      | 'defaultChecked'
      | 'indeterminate'
      | 'readOnly'
      | 'switch'
      | 'selectAll'
      | 'restoreMixed'
      | 'checked'
      | 'uncheckedValue'
      | 'type'
      | 'for'
      | 'name'
      | 'disabled'
      | 'required'
      | 'form'
      | 'htmlFor';
    attributes: {
      readonly: 'readOnly';
      'select-all': 'selectAll';
      'restore-mixed': 'restoreMixed';
      'unchecked-value': 'uncheckedValue';
    };
    events: { input: Event; change: Event };
    model: 'checked';
  };
  'checkbox-group': {
    element: CheckboxGroupElement;
    properties: 'label' | 'min' | 'max' | 'value' | 'name' | 'disabled' | 'required' | 'form';
    attributes: object;
    events: { 'value-change': ValueChangeEvent };
    model: 'value';
  };
  'app-portal': {
    element: AppPortalElement;
    properties: 'disabled' | 'into';
    attributes: object;
    events: object;
    model: never;
  };
  'grid-cell': {
    element: GridCellElement;
    properties: 'span' | 'spanPhone' | 'spanTablet' | 'spanDesktop';
    attributes: { 'span-phone': 'spanPhone'; 'span-tablet': 'spanTablet'; 'span-desktop': 'spanDesktop' };
    events: object;
    model: never;
  };
  'grid-list': {
    element: GridListElement;
    properties: 'maxCellSize' | 'cellMargin';
    attributes: { 'max-cell-size': 'maxCellSize'; 'cell-margin': 'cellMargin' };
    events: { 'size-change': GridSizeChangeEvent };
    model: never;
  };
  'layout-grid': {
    element: LayoutGridElement;
    properties: 'columns';
    attributes: object;
    events: object;
    model: never;
  };
  'media-only': {
    element: MediaOnlyElement;
    properties: 'size';
    attributes: object;
    events: object;
    model: never;
  };
  'resize-observer': {
    element: ResizeObserverElement;
    properties: never;
    attributes: object;
    events: { 'size-change': SizeChangeEvent };
    model: never;
  };
  'menu-bar': {
    element: MenuBarElement;
    properties: 'label' | 'openOnHover' | 'shortcutsWhenClosed' | 'vertical' | 'overflow';
    attributes: { 'open-on-hover': 'openOnHover'; 'shortcuts-when-closed': 'shortcutsWhenClosed' };
    events: { choose: ChooseEvent };
    model: never;
  };
  'menu-data': {
    element: MenuDataElement;
    properties: 'items' | 'load' | 'itemOptions' | 'checkedValues' | 'renderItem';
    attributes: object;
    events: { choose: ChooseEvent; change: Event; 'load-error': LoadErrorEvent };
    model: 'checkedValues';
  };
  'menu-filter': {
    element: MenuFilterElement;
    properties: 'label' | 'placeholder' | 'manual' | 'delay' | 'value';
    attributes: object;
    events: { input: Event };
    model: 'value';
  };
  'menu-group': {
    element: MenuGroupElement;
    properties: 'label';
    attributes: object;
    events: object;
    model: never;
  };
  'menu-item-checkbox': {
    element: MenuItemCheckboxElement;
    properties:
      | 'indeterminate'
      | 'selectAll'
      | 'restoreMixed'
      | 'checked'
      | 'closeOnChoose'
      | 'value'
      | 'disabled'
      | 'danger'
      | 'textValue'
      | 'keepOpen'
      | 'shortcut';
    attributes: {
      'select-all': 'selectAll';
      'restore-mixed': 'restoreMixed';
      'close-on-choose': 'closeOnChoose';
      'text-value': 'textValue';
      'keep-open': 'keepOpen';
    };
    events: { input: Event; change: Event; choose: ChooseEvent };
    model: 'checked';
  };
  'menu-item-file': {
    element: MenuItemFileElement;
    properties: 'accept' | 'multiple' | 'value' | 'disabled' | 'danger' | 'textValue' | 'keepOpen' | 'shortcut';
    attributes: { 'text-value': 'textValue'; 'keep-open': 'keepOpen' };
    events: { input: Event; change: Event; choose: ChooseEvent };
    model: never;
  };
  'menu-item-radio': {
    element: MenuItemRadioElement;
    properties: 'checked' | 'closeOnChoose' | 'value' | 'disabled' | 'danger' | 'textValue' | 'keepOpen' | 'shortcut';
    attributes: { 'close-on-choose': 'closeOnChoose'; 'text-value': 'textValue'; 'keep-open': 'keepOpen' };
    events: { input: Event; change: Event; choose: ChooseEvent };
    model: 'checked';
  };
  'menu-item-switch': {
    element: MenuItemSwitchElement;
    properties: 'checked' | 'closeOnChoose' | 'value' | 'disabled' | 'danger' | 'textValue' | 'keepOpen' | 'shortcut';
    attributes: { 'close-on-choose': 'closeOnChoose'; 'text-value': 'textValue'; 'keep-open': 'keepOpen' };
    events: { input: Event; change: Event; choose: ChooseEvent };
    model: 'checked';
  };
  'menu-item-text': {
    element: MenuItemTextElement;
    properties: 'label' | 'value' | 'placeholder' | 'disabled' | 'keepOpen';
    attributes: { 'keep-open': 'keepOpen' };
    events: { change: Event; input: Event; choose: ChooseEvent };
    model: 'value';
  };
  'menu-item': {
    element: MenuItemElement;
    properties:
      | 'href'
      | 'target'
      | 'rel'
      | 'download'
      | 'commandfor'
      | 'command'
      | 'value'
      | 'disabled'
      | 'danger'
      | 'textValue'
      | 'keepOpen'
      | 'shortcut';
    attributes: { 'text-value': 'textValue'; 'keep-open': 'keepOpen' };
    events: { choose: ChooseEvent };
    model: never;
  };
  'menu-separator': {
    element: MenuSeparatorElement;
    properties: never;
    attributes: object;
    events: object;
    model: never;
  };
  'context-menu': {
    element: ContextMenuElement;
    properties:
      | 'selector'
      | 'for'
      | 'menuLabel'
      | 'menuLabelledby'
      | 'checkable'
      | 'keepOpen'
      | 'closeOnChoose'
      | 'shortcutsWhenClosed'
      | 'initialFocus'
      | 'lazy'
      | 'sheet'
      | 'sheetPosition'
      | 'sheetSize'
      | 'horizontal'
      | 'placement'
      | 'offsetX'
      | 'offsetY'
      | 'viewportMarginX'
      | 'viewportMarginY'
      | 'matchWidth'
      | 'preventOverlap'
      | 'disableSwapping'
      | 'disableVhBounds'
      | 'inline'
      | 'closeOnScroll'
      | 'closeOnResize'
      | 'alsoInside'
      | 'transition'
      | 'open'
      | 'fixedTo'
      | 'classNames'
      | 'htmlFor';
    attributes: {
      'menu-label': 'menuLabel';
      'menu-labelledby': 'menuLabelledby';
      'keep-open': 'keepOpen';
      'close-on-choose': 'closeOnChoose';
      'shortcuts-when-closed': 'shortcutsWhenClosed';
      'initial-focus': 'initialFocus';
      'sheet-position': 'sheetPosition';
      'sheet-size': 'sheetSize';
      'offset-x': 'offsetX';
      'offset-y': 'offsetY';
      'viewport-margin-x': 'viewportMarginX';
      'viewport-margin-y': 'viewportMarginY';
      'match-width': 'matchWidth';
      'prevent-overlap': 'preventOverlap';
      'disable-swapping': 'disableSwapping';
      'disable-vh-bounds': 'disableVhBounds';
      'close-on-scroll': 'closeOnScroll';
      'close-on-resize': 'closeOnResize';
      'also-inside': 'alsoInside';
      'class-names': 'classNames';
    };
    events: {
      choose: ChooseEvent;
      'before-open': PopupEvent;
      open: PopupEvent;
      'after-open': PopupEvent;
      'before-close': PopupEvent;
      close: PopupEvent;
      'after-close': PopupEvent;
      'placement-change': PopupEvent;
    };
    model: never;
  };
  'menu-button': {
    element: MenuButtonElement;
    properties:
      | 'label'
      | 'menu'
      | 'textValue'
      | 'noCaret'
      | 'disabled'
      | 'openOnHover'
      | 'danger'
      | 'floating'
      | 'menuLabel'
      | 'menuLabelledby'
      | 'checkable'
      | 'keepOpen'
      | 'closeOnChoose'
      | 'shortcutsWhenClosed'
      | 'initialFocus'
      | 'lazy'
      | 'sheet'
      | 'sheetPosition'
      | 'sheetSize'
      | 'horizontal'
      | 'placement'
      | 'offsetX'
      | 'offsetY'
      | 'viewportMarginX'
      | 'viewportMarginY'
      | 'matchWidth'
      | 'preventOverlap'
      | 'disableSwapping'
      | 'disableVhBounds'
      | 'inline'
      | 'closeOnScroll'
      | 'closeOnResize'
      | 'alsoInside'
      | 'transition'
      | 'open'
      | 'fixedTo'
      | 'classNames';
    attributes: {
      'text-value': 'textValue';
      'no-caret': 'noCaret';
      'open-on-hover': 'openOnHover';
      'menu-label': 'menuLabel';
      'menu-labelledby': 'menuLabelledby';
      'keep-open': 'keepOpen';
      'close-on-choose': 'closeOnChoose';
      'shortcuts-when-closed': 'shortcutsWhenClosed';
      'initial-focus': 'initialFocus';
      'sheet-position': 'sheetPosition';
      'sheet-size': 'sheetSize';
      'offset-x': 'offsetX';
      'offset-y': 'offsetY';
      'viewport-margin-x': 'viewportMarginX';
      'viewport-margin-y': 'viewportMarginY';
      'match-width': 'matchWidth';
      'prevent-overlap': 'preventOverlap';
      'disable-swapping': 'disableSwapping';
      'disable-vh-bounds': 'disableVhBounds';
      'close-on-scroll': 'closeOnScroll';
      'close-on-resize': 'closeOnResize';
      'also-inside': 'alsoInside';
      'class-names': 'classNames';
    };
    events: {
      choose: ChooseEvent;
      'before-open': PopupEvent;
      open: PopupEvent;
      'after-open': PopupEvent;
      'before-close': PopupEvent;
      close: PopupEvent;
      'after-close': PopupEvent;
      'placement-change': PopupEvent;
    };
    model: never;
  };
  'popup-menu': {
    element: PopupMenuElement;
    properties:
      | 'menuLabel'
      | 'menuLabelledby'
      | 'checkable'
      | 'keepOpen'
      | 'closeOnChoose'
      | 'shortcutsWhenClosed'
      | 'initialFocus'
      | 'lazy'
      | 'sheet'
      | 'sheetPosition'
      | 'sheetSize'
      | 'horizontal'
      | 'placement'
      | 'offsetX'
      | 'offsetY'
      | 'viewportMarginX'
      | 'viewportMarginY'
      | 'matchWidth'
      | 'preventOverlap'
      | 'disableSwapping'
      | 'disableVhBounds'
      | 'inline'
      | 'closeOnScroll'
      | 'closeOnResize'
      | 'alsoInside'
      | 'transition'
      | 'open'
      | 'fixedTo'
      | 'classNames';
    attributes: {
      'menu-label': 'menuLabel';
      'menu-labelledby': 'menuLabelledby';
      'keep-open': 'keepOpen';
      'close-on-choose': 'closeOnChoose';
      'shortcuts-when-closed': 'shortcutsWhenClosed';
      'initial-focus': 'initialFocus';
      'sheet-position': 'sheetPosition';
      'sheet-size': 'sheetSize';
      'offset-x': 'offsetX';
      'offset-y': 'offsetY';
      'viewport-margin-x': 'viewportMarginX';
      'viewport-margin-y': 'viewportMarginY';
      'match-width': 'matchWidth';
      'prevent-overlap': 'preventOverlap';
      'disable-swapping': 'disableSwapping';
      'disable-vh-bounds': 'disableVhBounds';
      'close-on-scroll': 'closeOnScroll';
      'close-on-resize': 'closeOnResize';
      'also-inside': 'alsoInside';
      'class-names': 'classNames';
    };
    events: {
      choose: ChooseEvent;
      'before-open': PopupEvent;
      open: PopupEvent;
      'after-open': PopupEvent;
      'before-close': PopupEvent;
      close: PopupEvent;
      'after-close': PopupEvent;
      'placement-change': PopupEvent;
    };
    model: never;
  };
  'menu-defaults': {
    element: MenuDefaultsElement;
    properties: 'sheet' | 'sheetPosition' | 'sheetSize';
    attributes: { 'sheet-position': 'sheetPosition'; 'sheet-size': 'sheetSize' };
    events: object;
    model: never;
  };
  'fixed-popover': {
    element: FixedPopoverElement;
    properties:
      | 'label'
      | 'trigger'
      | 'closeDelay'
      | 'persistent'
      | 'modal'
      | 'selector'
      | 'lazy'
      | 'arrow'
      | 'delay'
      | 'for'
      | 'placement'
      | 'offsetX'
      | 'offsetY'
      | 'viewportMarginX'
      | 'viewportMarginY'
      | 'matchWidth'
      | 'preventOverlap'
      | 'disableSwapping'
      | 'disableVhBounds'
      | 'inline'
      | 'closeOnScroll'
      | 'closeOnResize'
      | 'alsoInside'
      | 'transition'
      | 'open'
      | 'fixedTo'
      | 'classNames'
      | 'htmlFor';
    attributes: {
      'close-delay': 'closeDelay';
      'offset-x': 'offsetX';
      'offset-y': 'offsetY';
      'viewport-margin-x': 'viewportMarginX';
      'viewport-margin-y': 'viewportMarginY';
      'match-width': 'matchWidth';
      'prevent-overlap': 'preventOverlap';
      'disable-swapping': 'disableSwapping';
      'disable-vh-bounds': 'disableVhBounds';
      'close-on-scroll': 'closeOnScroll';
      'close-on-resize': 'closeOnResize';
      'also-inside': 'alsoInside';
      'class-names': 'classNames';
    };
    events: {
      'before-open': PopupEvent;
      open: PopupEvent;
      'after-open': PopupEvent;
      'before-close': PopupEvent;
      close: PopupEvent;
      'after-close': PopupEvent;
      'placement-change': PopupEvent;
    };
    model: never;
  };
  'app-tooltip': {
    element: AppTooltipElement;
    properties:
      | 'text'
      | 'selector'
      | 'asLabel'
      | 'dense'
      | 'disabled'
      | 'overflowOnly'
      | 'arrow'
      | 'delay'
      | 'for'
      | 'placement'
      | 'offsetX'
      | 'offsetY'
      | 'viewportMarginX'
      | 'viewportMarginY'
      | 'matchWidth'
      | 'preventOverlap'
      | 'disableSwapping'
      | 'disableVhBounds'
      | 'inline'
      | 'closeOnScroll'
      | 'closeOnResize'
      | 'alsoInside'
      | 'transition'
      | 'open'
      | 'fixedTo'
      | 'classNames'
      | 'htmlFor';
    attributes: {
      'as-label': 'asLabel';
      'overflow-only': 'overflowOnly';
      'offset-x': 'offsetX';
      'offset-y': 'offsetY';
      'viewport-margin-x': 'viewportMarginX';
      'viewport-margin-y': 'viewportMarginY';
      'match-width': 'matchWidth';
      'prevent-overlap': 'preventOverlap';
      'disable-swapping': 'disableSwapping';
      'disable-vh-bounds': 'disableVhBounds';
      'close-on-scroll': 'closeOnScroll';
      'close-on-resize': 'closeOnResize';
      'also-inside': 'alsoInside';
      'class-names': 'classNames';
    };
    events: {
      'before-open': PopupEvent;
      open: PopupEvent;
      'after-open': PopupEvent;
      'before-close': PopupEvent;
      close: PopupEvent;
      'after-close': PopupEvent;
      'placement-change': PopupEvent;
    };
    model: never;
  };
  'hover-group': {
    element: HoverGroupElement;
    properties: 'delay' | 'resetAfter';
    attributes: { 'reset-after': 'resetAfter' };
    events: object;
    model: never;
  };
  'collapse-transition': {
    element: CollapseTransitionElement;
    properties:
      'minHeight' | 'minPaddingTop' | 'minPaddingBottom' | 'findable' | 'open' | 'appear' | 'timeout' | 'classNames';
    attributes: {
      'min-height': 'minHeight';
      'min-padding-top': 'minPaddingTop';
      'min-padding-bottom': 'minPaddingBottom';
      'class-names': 'classNames';
    };
    events: { 'stage-change': StageChangeEvent };
    model: never;
  };
  'css-transition': {
    element: CssTransitionElement;
    properties: 'transition' | 'keepVisible' | 'for' | 'open' | 'appear' | 'timeout' | 'classNames' | 'htmlFor';
    attributes: { 'keep-visible': 'keepVisible'; 'class-names': 'classNames' };
    events: { 'stage-change': StageChangeEvent };
    model: never;
  };
}
