// Generated from custom-elements.json by `npm run manifest`. Do not edit.
import type { Description } from '../shared/description.js';

export const ariaCheckbox: Description = {
  tag: 'aria-checkbox',
  attributes: {
    value: 'value',
    defaultChecked: 'checked',
    indeterminate: 'indeterminate',
    readOnly: 'readonly',
    selectAll: 'select-all',
    restoreMixed: 'restore-mixed',
    checked: 'checked',
    for: 'for',
    name: 'name',
    disabled: 'disabled',
    required: 'required',
    form: 'form',
    htmlFor: 'for',
  },
  flags: [
    'defaultChecked',
    'indeterminate',
    'readOnly',
    'selectAll',
    'restoreMixed',
    'checked',
    'disabled',
    'required',
  ],
  unserializable: ['type', 'form'],
  events: ['input', 'change'],
  model: { property: 'checked', event: 'change' },
};

export const checkboxGroup: Description = {
  tag: 'checkbox-group',
  attributes: { label: 'label', name: 'name', disabled: 'disabled', required: 'required', form: 'form' },
  flags: ['disabled', 'required'],
  unserializable: ['value', 'form'],
  events: ['value-change'],
  model: { property: 'value', event: 'value-change' },
};

export const appPortal: Description = {
  tag: 'app-portal',
  attributes: { disabled: 'disabled', into: 'into' },
  flags: ['disabled'],
  unserializable: ['into'],
  events: [],
};

export const gridCell: Description = {
  tag: 'grid-cell',
  attributes: { span: 'span', spanPhone: 'span-phone', spanTablet: 'span-tablet', spanDesktop: 'span-desktop' },
  flags: [],
  unserializable: [],
  events: [],
};

export const gridList: Description = {
  tag: 'grid-list',
  attributes: { maxCellSize: 'max-cell-size', cellMargin: 'cell-margin' },
  flags: [],
  unserializable: [],
  events: ['size-change'],
};

export const layoutGrid: Description = {
  tag: 'layout-grid',
  attributes: { columns: 'columns' },
  flags: [],
  unserializable: [],
  events: [],
};

export const mediaOnly: Description = {
  tag: 'media-only',
  attributes: { size: 'size' },
  flags: [],
  unserializable: [],
  events: [],
};

export const resizeObserver: Description = {
  tag: 'resize-observer',
  attributes: {},
  flags: [],
  unserializable: [],
  events: ['size-change'],
};

export const menuBar: Description = {
  tag: 'menu-bar',
  attributes: { label: 'label', openOnHover: 'open-on-hover' },
  flags: ['openOnHover'],
  unserializable: [],
  events: ['choose'],
};

export const menuData: Description = {
  tag: 'menu-data',
  attributes: {},
  flags: [],
  unserializable: ['items', 'checkedValues', 'renderItem'],
  events: ['choose', 'change'],
  model: { property: 'checkedValues', event: 'change' },
};

export const menuFilter: Description = {
  tag: 'menu-filter',
  attributes: { label: 'label', placeholder: 'placeholder' },
  flags: [],
  unserializable: ['value'],
  events: ['input'],
  model: { property: 'value', event: 'input' },
};

export const menuGroup: Description = {
  tag: 'menu-group',
  attributes: { label: 'label' },
  flags: [],
  unserializable: [],
  events: [],
};

export const menuItemCheckbox: Description = {
  tag: 'menu-item-checkbox',
  attributes: {
    indeterminate: 'indeterminate',
    selectAll: 'select-all',
    restoreMixed: 'restore-mixed',
    checked: 'checked',
    closeOnChoose: 'close-on-choose',
    value: 'value',
    disabled: 'disabled',
    danger: 'danger',
    textValue: 'text-value',
    keepOpen: 'keep-open',
  },
  flags: ['indeterminate', 'selectAll', 'restoreMixed', 'checked', 'closeOnChoose', 'disabled', 'danger', 'keepOpen'],
  unserializable: [],
  events: ['input', 'change', 'choose'],
  model: { property: 'checked', event: 'change' },
};

export const menuItemFile: Description = {
  tag: 'menu-item-file',
  attributes: {
    accept: 'accept',
    multiple: 'multiple',
    value: 'value',
    disabled: 'disabled',
    danger: 'danger',
    textValue: 'text-value',
    keepOpen: 'keep-open',
  },
  flags: ['multiple', 'disabled', 'danger', 'keepOpen'],
  unserializable: [],
  events: ['input', 'change', 'choose'],
};

export const menuItemRadio: Description = {
  tag: 'menu-item-radio',
  attributes: {
    checked: 'checked',
    closeOnChoose: 'close-on-choose',
    value: 'value',
    disabled: 'disabled',
    danger: 'danger',
    textValue: 'text-value',
    keepOpen: 'keep-open',
  },
  flags: ['checked', 'closeOnChoose', 'disabled', 'danger', 'keepOpen'],
  unserializable: [],
  events: ['input', 'change', 'choose'],
  model: { property: 'checked', event: 'change' },
};

export const menuItemSwitch: Description = {
  tag: 'menu-item-switch',
  attributes: {
    checked: 'checked',
    closeOnChoose: 'close-on-choose',
    value: 'value',
    disabled: 'disabled',
    danger: 'danger',
    textValue: 'text-value',
    keepOpen: 'keep-open',
  },
  flags: ['checked', 'closeOnChoose', 'disabled', 'danger', 'keepOpen'],
  unserializable: [],
  events: ['input', 'change', 'choose'],
  model: { property: 'checked', event: 'change' },
};

export const menuItemText: Description = {
  tag: 'menu-item-text',
  attributes: {
    label: 'label',
    value: 'value',
    placeholder: 'placeholder',
    disabled: 'disabled',
    keepOpen: 'keep-open',
  },
  flags: ['disabled', 'keepOpen'],
  unserializable: [],
  events: ['change', 'input', 'choose'],
  model: { property: 'value', event: 'input' },
};

export const menuItem: Description = {
  tag: 'menu-item',
  attributes: {
    href: 'href',
    target: 'target',
    rel: 'rel',
    download: 'download',
    commandfor: 'commandfor',
    command: 'command',
    value: 'value',
    disabled: 'disabled',
    danger: 'danger',
    textValue: 'text-value',
    keepOpen: 'keep-open',
  },
  flags: ['disabled', 'danger', 'keepOpen'],
  unserializable: [],
  events: ['choose'],
};

export const menuSeparator: Description = {
  tag: 'menu-separator',
  attributes: {},
  flags: [],
  unserializable: [],
  events: [],
};

export const contextMenu: Description = {
  tag: 'context-menu',
  attributes: {
    selector: 'selector',
    for: 'for',
    menuLabel: 'menu-label',
    menuLabelledby: 'menu-labelledby',
    checkable: 'checkable',
    keepOpen: 'keep-open',
    closeOnChoose: 'close-on-choose',
    sheet: 'sheet',
    sheetPosition: 'sheet-position',
    sheetSize: 'sheet-size',
    horizontal: 'horizontal',
    placement: 'placement',
    offsetX: 'offset-x',
    offsetY: 'offset-y',
    viewportMarginX: 'viewport-margin-x',
    viewportMarginY: 'viewport-margin-y',
    matchWidth: 'match-width',
    preventOverlap: 'prevent-overlap',
    disableSwapping: 'disable-swapping',
    disableVhBounds: 'disable-vh-bounds',
    inline: 'inline',
    closeOnScroll: 'close-on-scroll',
    closeOnResize: 'close-on-resize',
    transition: 'transition',
    open: 'open',
    classNames: 'class-names',
    htmlFor: 'for',
  },
  flags: [
    'keepOpen',
    'closeOnChoose',
    'horizontal',
    'preventOverlap',
    'disableSwapping',
    'disableVhBounds',
    'inline',
    'closeOnScroll',
    'closeOnResize',
    'open',
  ],
  unserializable: ['fixedTo', 'classNames'],
  events: ['choose', 'before-open', 'open', 'after-open', 'before-close', 'close', 'after-close', 'placement-change'],
};

export const menuButton: Description = {
  tag: 'menu-button',
  attributes: {
    label: 'label',
    menu: 'menu',
    textValue: 'text-value',
    noCaret: 'no-caret',
    disabled: 'disabled',
    openOnHover: 'open-on-hover',
    danger: 'danger',
    floating: 'floating',
    menuLabel: 'menu-label',
    menuLabelledby: 'menu-labelledby',
    checkable: 'checkable',
    keepOpen: 'keep-open',
    closeOnChoose: 'close-on-choose',
    sheet: 'sheet',
    sheetPosition: 'sheet-position',
    sheetSize: 'sheet-size',
    horizontal: 'horizontal',
    placement: 'placement',
    offsetX: 'offset-x',
    offsetY: 'offset-y',
    viewportMarginX: 'viewport-margin-x',
    viewportMarginY: 'viewport-margin-y',
    matchWidth: 'match-width',
    preventOverlap: 'prevent-overlap',
    disableSwapping: 'disable-swapping',
    disableVhBounds: 'disable-vh-bounds',
    inline: 'inline',
    closeOnScroll: 'close-on-scroll',
    closeOnResize: 'close-on-resize',
    transition: 'transition',
    open: 'open',
    classNames: 'class-names',
  },
  flags: [
    'noCaret',
    'disabled',
    'openOnHover',
    'danger',
    'keepOpen',
    'closeOnChoose',
    'horizontal',
    'preventOverlap',
    'disableSwapping',
    'disableVhBounds',
    'inline',
    'closeOnScroll',
    'closeOnResize',
    'open',
  ],
  unserializable: ['fixedTo', 'classNames'],
  events: ['choose', 'before-open', 'open', 'after-open', 'before-close', 'close', 'after-close', 'placement-change'],
};

export const popupMenu: Description = {
  tag: 'popup-menu',
  attributes: {
    menuLabel: 'menu-label',
    menuLabelledby: 'menu-labelledby',
    checkable: 'checkable',
    keepOpen: 'keep-open',
    closeOnChoose: 'close-on-choose',
    sheet: 'sheet',
    sheetPosition: 'sheet-position',
    sheetSize: 'sheet-size',
    horizontal: 'horizontal',
    placement: 'placement',
    offsetX: 'offset-x',
    offsetY: 'offset-y',
    viewportMarginX: 'viewport-margin-x',
    viewportMarginY: 'viewport-margin-y',
    matchWidth: 'match-width',
    preventOverlap: 'prevent-overlap',
    disableSwapping: 'disable-swapping',
    disableVhBounds: 'disable-vh-bounds',
    inline: 'inline',
    closeOnScroll: 'close-on-scroll',
    closeOnResize: 'close-on-resize',
    transition: 'transition',
    open: 'open',
    classNames: 'class-names',
  },
  flags: [
    'keepOpen',
    'closeOnChoose',
    'horizontal',
    'preventOverlap',
    'disableSwapping',
    'disableVhBounds',
    'inline',
    'closeOnScroll',
    'closeOnResize',
    'open',
  ],
  unserializable: ['fixedTo', 'classNames'],
  events: ['choose', 'before-open', 'open', 'after-open', 'before-close', 'close', 'after-close', 'placement-change'],
};

export const fixedPopover: Description = {
  tag: 'fixed-popover',
  attributes: {
    label: 'label',
    trigger: 'trigger',
    closeDelay: 'close-delay',
    persistent: 'persistent',
    arrow: 'arrow',
    delay: 'delay',
    for: 'for',
    placement: 'placement',
    offsetX: 'offset-x',
    offsetY: 'offset-y',
    viewportMarginX: 'viewport-margin-x',
    viewportMarginY: 'viewport-margin-y',
    matchWidth: 'match-width',
    preventOverlap: 'prevent-overlap',
    disableSwapping: 'disable-swapping',
    disableVhBounds: 'disable-vh-bounds',
    inline: 'inline',
    closeOnScroll: 'close-on-scroll',
    closeOnResize: 'close-on-resize',
    transition: 'transition',
    open: 'open',
    classNames: 'class-names',
    htmlFor: 'for',
  },
  flags: [
    'persistent',
    'arrow',
    'preventOverlap',
    'disableSwapping',
    'disableVhBounds',
    'inline',
    'closeOnScroll',
    'closeOnResize',
    'open',
  ],
  unserializable: ['fixedTo', 'classNames'],
  events: ['before-open', 'open', 'after-open', 'before-close', 'close', 'after-close', 'placement-change'],
};

export const appTooltip: Description = {
  tag: 'app-tooltip',
  attributes: {
    text: 'text',
    selector: 'selector',
    asLabel: 'as-label',
    dense: 'dense',
    disabled: 'disabled',
    overflowOnly: 'overflow-only',
    arrow: 'arrow',
    delay: 'delay',
    for: 'for',
    placement: 'placement',
    offsetX: 'offset-x',
    offsetY: 'offset-y',
    viewportMarginX: 'viewport-margin-x',
    viewportMarginY: 'viewport-margin-y',
    matchWidth: 'match-width',
    preventOverlap: 'prevent-overlap',
    disableSwapping: 'disable-swapping',
    disableVhBounds: 'disable-vh-bounds',
    inline: 'inline',
    closeOnScroll: 'close-on-scroll',
    closeOnResize: 'close-on-resize',
    transition: 'transition',
    open: 'open',
    classNames: 'class-names',
    htmlFor: 'for',
  },
  flags: [
    'asLabel',
    'dense',
    'disabled',
    'overflowOnly',
    'arrow',
    'preventOverlap',
    'disableSwapping',
    'disableVhBounds',
    'inline',
    'closeOnScroll',
    'closeOnResize',
    'open',
  ],
  unserializable: ['fixedTo', 'classNames'],
  events: ['before-open', 'open', 'after-open', 'before-close', 'close', 'after-close', 'placement-change'],
};

export const hoverGroup: Description = {
  tag: 'hover-group',
  attributes: { delay: 'delay', resetAfter: 'reset-after' },
  flags: [],
  unserializable: [],
  events: [],
};

export const collapseTransition: Description = {
  tag: 'collapse-transition',
  attributes: {
    minHeight: 'min-height',
    minPaddingTop: 'min-padding-top',
    minPaddingBottom: 'min-padding-bottom',
    open: 'open',
    appear: 'appear',
    timeout: 'timeout',
    classNames: 'class-names',
  },
  flags: ['open', 'appear'],
  unserializable: ['timeout', 'classNames'],
  events: ['stage-change'],
};

export const cssTransition: Description = {
  tag: 'css-transition',
  attributes: {
    transition: 'transition',
    keepVisible: 'keep-visible',
    open: 'open',
    appear: 'appear',
    timeout: 'timeout',
    classNames: 'class-names',
  },
  flags: ['keepVisible', 'open', 'appear'],
  unserializable: ['timeout', 'classNames'],
  events: ['stage-change'],
};
