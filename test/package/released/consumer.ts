// Written by `npm run record-release`. Do not edit: it stands for the programs of users, and must go on compiling.
/* eslint-disable */
declare function given<Value>(): Value;
declare function takes<Value>(value: Value): void;

import {
  Anchor,
  SheetMode,
  SheetPosition,
  SheetSize,
  MatchWidth,
  ActualPlacement,
  Placement,
  AriaCheckboxElement,
  CheckboxGroupElement,
  ValueChangeEvent,
  ChooseEvent,
  ContextMenuElement,
  MenuEntry,
  MenuEntryObject,
  MenuDataElement,
  RenderItem,
  MenuGroupElement,
  MenuItemCheckboxElement,
  MenuItemFileElement,
  MenuItemRadioElement,
  MenuItemSwitchElement,
  MenuItemTextElement,
  MenuItemElement,
  MenuSeparatorElement,
  MenuBarElement,
  MenuButtonElement,
  FloatingCorner,
  MenuFilterElement,
  PopupMenuElement,
  FixedPopoverElement,
  PopoverTrigger,
  PopupTransition,
  ShowOptions,
  PopupEvent,
  CloseReason,
  AppTooltipElement,
  HoverGroupElement,
  TransitionClassNames,
  TransitionStage,
  TransitionTimeout,
  AppPortalElement,
  PortalTarget,
  GridCellElement,
  GridListElement,
  LayoutGridElement,
  MediaOnlyElement,
  MediaSize,
  ResizeObserverElement,
  GridSizeChangeEvent,
  SizeChangeEvent,
  CollapseTransitionElement,
  CssTransitionElement,
  TransitionPreset,
  StageChangeEvent,
} from 'roving-elements/classes.js';
import {
  ItemModel,
  PositionController,
  PositionChange,
  PositionOptions,
  RovingFocusController,
  RovingFocusOptions,
  TriStateController,
  TriStateOptions,
  Checkable,
  CheckChange,
  CheckState,
  computeFixedPosition,
  FixedPosition,
  FixedPositionOptions,
  AppSizeController,
  watchAppSize,
  AppSize,
  TransitionController,
  TransitionOptions,
  caseInsensitiveSearch,
  SearchOptions,
  configure,
  watchResize,
  WatchResizeOptions,
} from 'roving-elements/controllers.js';
import { Breakpoints, Settings, Strings } from 'roving-elements';

declare const HORIZONTAL: readonly ['left', 'inner-left', 'center', 'inner-right', 'right'];
declare const LOGICAL: readonly ['start', 'inner-start', 'center', 'inner-end', 'end'];
declare const MATCH_WIDTHS: readonly ['auto', 'equal', 'min'];
declare const POPUP_TRANSITIONS: readonly ['scale', 'scale-y', 'fade', 'none'];
declare const PRESETS: readonly ['fade', 'scale', 'scale-y', 'cross-fade', 'none'];
declare const SHEET_MODES: readonly ['never', 'phone', 'always'];
declare const SHEET_POSITIONS: readonly ['bottom', 'top', 'left', 'right', 'start', 'end'];
declare const SHEET_SIZES: readonly ['touch', 'half', 'full'];
declare const TRIGGERS: readonly ['click', 'hover', 'hover click', 'click hover', 'manual'];
declare const TYPES: readonly ['filter', 'search'];
declare const VERTICAL: readonly ['above', 'inner-top', 'center', 'inner-bottom', 'below'];
declare const VERTICAL_ALIASES: readonly ['top', 'inner-top', 'center', 'inner-bottom', 'bottom'];
declare const WHITESPACE_MODES: readonly ['keep', 'trim', 'ignore'];
import type { ReactiveControllerHost } from 'lit';
interface PopupEvents {
  'before-open': PopupEvent;
  open: PopupEvent;
  'after-open': PopupEvent;
  'before-close': PopupEvent;
  close: PopupEvent;
  'after-close': PopupEvent;
}
interface Rect extends Size {
  left: number;
  top: number;
}
interface Size {
  width: number;
  height: number;
}
type Checkability = 'one' | 'many' | '';
type Cleanup = () => void;
type Fold = (text: string) => string;
type Horizontal = (typeof HORIZONTAL)[number];
type HorizontalWord = Horizontal | (typeof LOGICAL)[number];
type Phase = 'appear' | 'enter' | 'exit';
type Vertical = (typeof VERTICAL)[number];
type VerticalWord = Vertical | (typeof VERTICAL_ALIASES)[number];

(it: Anchor) => {
  interface Released {
    getBoundingClientRect(): Rect;
  }
  takes<typeof it>(given<Released>());
  takes<Rect>(it.getBoundingClientRect());
};

(it: SheetMode) => {
  type Released = (typeof SHEET_MODES)[number];
  takes<typeof it>(given<Released>());
};

(it: SheetPosition) => {
  type Released = (typeof SHEET_POSITIONS)[number];
  takes<typeof it>(given<Released>());
};

(it: SheetSize) => {
  type Released = (typeof SHEET_SIZES)[number];
  takes<typeof it>(given<Released>());
};

(it: MatchWidth) => {
  type Released = (typeof MATCH_WIDTHS)[number];
  takes<typeof it>(given<Released>());
};

(it: ActualPlacement) => {
  type Released = `${Vertical} ${Horizontal}`;
  takes<typeof it>(given<Released>());
};

(it: Placement) => {
  type Released =
    VerticalWord | HorizontalWord | `${VerticalWord} ${HorizontalWord}` | `${HorizontalWord} ${VerticalWord}`;
  takes<typeof it>(given<Released>());
};

(it: AriaCheckboxElement) => {
  new AriaCheckboxElement();
  takes<string>(it.value);
  it.value = given<string>();
  takes<boolean>(it.defaultChecked);
  it.defaultChecked = given<boolean>();
  takes<boolean>(it.indeterminate);
  it.indeterminate = given<boolean>();
  takes<boolean>(it.readOnly);
  it.readOnly = given<boolean>();
  takes<boolean>(it.selectAll);
  it.selectAll = given<boolean>();
  takes<boolean>(it.restoreMixed);
  it.restoreMixed = given<boolean>();
  takes<string>(it.for);
  it.for = given<string>();
  takes<string>(it.htmlFor);
  it.htmlFor = given<string>();
  takes<boolean>(it.checked);
  it.checked = given<boolean | null | undefined>();
  takes<string>(it.type);
  it.type = given<string>();
  it.click();
  takes<string>(it.name);
  it.name = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<boolean>(it.required);
  it.required = given<boolean>();
  takes<HTMLFormElement | null>(it.form);
  it.form = given<string | HTMLFormElement | null | undefined>();
  takes<NodeList>(it.labels);
  takes<ValidityState>(it.validity);
  takes<string>(it.validationMessage);
  takes<boolean>(it.willValidate);
  takes<boolean>(it.checkValidity());
  takes<boolean>(it.reportValidity());
  it.setCustomValidity(given<string>());
  takes<AriaCheckboxElement>(document.createElement('aria-checkbox'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-aria-checkbox',
    class extends AriaCheckboxElement {
      static override styles = [AriaCheckboxElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('input', (event) => takes<Event>(event));
  it.addEventListener('change', (event) => takes<Event>(event));
};

(it: CheckboxGroupElement) => {
  new CheckboxGroupElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<string[]>(it.value);
  it.value = given<readonly (string | number)[] | null | undefined>();
  takes<string>(it.name);
  it.name = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<boolean>(it.required);
  it.required = given<boolean>();
  takes<HTMLFormElement | null>(it.form);
  it.form = given<string | HTMLFormElement | null | undefined>();
  takes<NodeList>(it.labels);
  takes<ValidityState>(it.validity);
  takes<string>(it.validationMessage);
  takes<boolean>(it.willValidate);
  takes<boolean>(it.checkValidity());
  takes<boolean>(it.reportValidity());
  it.setCustomValidity(given<string>());
  takes<CheckboxGroupElement>(document.createElement('checkbox-group'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-checkbox-group',
    class extends CheckboxGroupElement {
      static override styles = [CheckboxGroupElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('value-change', (event) => takes<ValueChangeEvent>(event));
};

(it: ValueChangeEvent) => {
  new ValueChangeEvent(given<string[]>());
  takes<string[]>(it.value);
};

<Value = string, Data = unknown>(it: ChooseEvent<Value, Data>) => {
  new ChooseEvent<Value, Data>(
    given<{ item: HTMLElement; value: Value; source: Element | null; data?: Data | undefined }>(),
  );
  takes<HTMLElement>(it.item);
  takes<Value>(it.value);
  takes<Element | null>(it.source);
  takes<Data | undefined>(it.data);
};

(it: ContextMenuElement) => {
  new ContextMenuElement();
  takes<string>(it.for);
  it.for = given<string>();
  takes<string>(it.htmlFor);
  it.htmlFor = given<string>();
  takes<string>(it.selector);
  it.selector = given<string>();
  takes<string>(it.menuLabel);
  it.menuLabel = given<string>();
  takes<string>(it.menuLabelledby);
  it.menuLabelledby = given<string>();
  takes<string>(it.checkable);
  it.checkable = given<Checkability>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<boolean>(it.closeOnChoose);
  it.closeOnChoose = given<boolean>();
  takes<string>(it.sheet);
  it.sheet = given<'never' | 'phone' | 'always'>();
  takes<string>(it.sheetPosition);
  it.sheetPosition = given<'bottom' | 'top' | 'left' | 'right' | 'start' | 'end'>();
  takes<string>(it.sheetSize);
  it.sheetSize = given<'touch' | 'half' | 'full'>();
  takes<boolean>(it.horizontal);
  it.horizontal = given<boolean | null | undefined>();
  takes<boolean>(it.open);
  it.open = given<boolean | null | undefined>();
  takes<Anchor | null>(it.fixedTo);
  it.fixedTo = given<Anchor | null | undefined>();
  takes<string | undefined>(it.actualPlacement);
  it.show(given<ShowOptions | undefined>());
  it.show();
  it.close();
  it.toggle(given<ShowOptions | undefined>());
  it.toggle();
  it.reposition();
  takes<Placement>(it.placement);
  it.placement = given<Placement>();
  takes<number>(it.offsetX);
  it.offsetX = given<number>();
  takes<number>(it.offsetY);
  it.offsetY = given<number>();
  takes<number>(it.viewportMarginX);
  it.viewportMarginX = given<number>();
  takes<number>(it.viewportMarginY);
  it.viewportMarginY = given<number>();
  takes<string>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min'>();
  takes<boolean>(it.preventOverlap);
  it.preventOverlap = given<boolean>();
  takes<boolean>(it.disableSwapping);
  it.disableSwapping = given<boolean>();
  takes<boolean>(it.disableVhBounds);
  it.disableVhBounds = given<boolean>();
  takes<boolean>(it.inline);
  it.inline = given<boolean>();
  takes<boolean>(it.closeOnScroll);
  it.closeOnScroll = given<boolean>();
  takes<boolean>(it.closeOnResize);
  it.closeOnResize = given<boolean>();
  takes<string>(it.transition);
  it.transition = given<'scale' | 'scale-y' | 'fade' | 'none'>();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<ContextMenuElement>(document.createElement('context-menu'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-context-menu',
    class extends ContextMenuElement {
      static override styles = [ContextMenuElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
  it.addEventListener('before-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('open', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('before-close', (event) => takes<PopupEvent>(event));
  it.addEventListener('close', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-close', (event) => takes<PopupEvent>(event));
};

(it: MenuEntry) => {
  type Released = MenuEntryObject | Element | string | number | false | null | undefined;
  takes<typeof it>(given<Released>());
};

(it: MenuEntryObject) => {
  interface Released {
    label?: string | number;
    value?: unknown;
    type?: 'checkbox' | 'switch' | 'radio' | 'group' | 'separator';
    checked?: boolean;
    disabled?: boolean;
    href?: string | URL;
    target?: string;
    icon?: string | Node;
    description?: string;
    hint?: string;
    keepOpen?: boolean;
    onChoose?: (event: ChooseEvent<unknown>) => void;
    items?: readonly MenuEntry[];
  }
  takes<typeof it>(given<Released>());
  takes<string | number | undefined>(it.label);
  it.label = given<string | number | undefined>();
  takes<unknown>(it.value);
  it.value = given<unknown>();
  takes<string | undefined>(it.type);
  it.type = given<'checkbox' | 'switch' | 'radio' | 'group' | 'separator' | undefined>();
  takes<boolean | undefined>(it.checked);
  it.checked = given<boolean | undefined>();
  takes<boolean | undefined>(it.disabled);
  it.disabled = given<boolean | undefined>();
  takes<string | URL | undefined>(it.href);
  it.href = given<string | URL | undefined>();
  takes<string | undefined>(it.target);
  it.target = given<string | undefined>();
  takes<string | Node | undefined>(it.icon);
  it.icon = given<string | Node | undefined>();
  takes<string | undefined>(it.description);
  it.description = given<string | undefined>();
  takes<string | undefined>(it.hint);
  it.hint = given<string | undefined>();
  takes<boolean | undefined>(it.keepOpen);
  it.keepOpen = given<boolean | undefined>();
  takes<((event: ChooseEvent<unknown, unknown>) => void) | undefined>(it.onChoose);
  it.onChoose = given<((event: ChooseEvent<unknown, unknown>) => void) | undefined>();
  takes<readonly MenuEntry[] | undefined>(it.items);
  it.items = given<readonly MenuEntry[] | undefined>();
};

(it: MenuDataElement) => {
  new MenuDataElement();
  takes<readonly MenuEntry[]>(it.items);
  it.items = given<readonly MenuEntry[] | null | undefined>();
  takes<unknown[]>(it.checkedValues);
  it.checkedValues = given<readonly unknown[] | null | undefined>();
  takes<RenderItem | null>(it.renderItem);
  it.renderItem = given<RenderItem | null | undefined>();
  takes<MenuDataElement>(document.createElement('menu-data'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-data',
    class extends MenuDataElement {
      static override styles = [MenuDataElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
  it.addEventListener('change', (event) => takes<Event>(event));
};

(it: RenderItem) => {
  type Released = (entry: NonNullable<MenuEntry>) => unknown;
  takes<typeof it>(given<Released>());
};

(it: MenuGroupElement) => {
  new MenuGroupElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<MenuGroupElement>(document.createElement('menu-group'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-group',
    class extends MenuGroupElement {
      static override styles = [MenuGroupElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: MenuItemCheckboxElement) => {
  new MenuItemCheckboxElement();
  takes<boolean>(it.indeterminate);
  it.indeterminate = given<boolean>();
  takes<boolean>(it.selectAll);
  it.selectAll = given<boolean>();
  takes<boolean>(it.restoreMixed);
  it.restoreMixed = given<boolean>();
  takes<boolean>(it.checked);
  it.checked = given<boolean>();
  takes<boolean>(it.closeOnChoose);
  it.closeOnChoose = given<boolean>();
  takes<string>(it.value);
  it.value = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<string>(it.textValue);
  it.textValue = given<string>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<MenuItemCheckboxElement>(document.createElement('menu-item-checkbox'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-item-checkbox',
    class extends MenuItemCheckboxElement {
      static override styles = [MenuItemCheckboxElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('input', (event) => takes<Event>(event));
  it.addEventListener('change', (event) => takes<Event>(event));
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuItemFileElement) => {
  new MenuItemFileElement();
  takes<string>(it.accept);
  it.accept = given<string>();
  takes<boolean>(it.multiple);
  it.multiple = given<boolean>();
  takes<FileList | null>(it.files);
  takes<string>(it.value);
  it.value = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<string>(it.textValue);
  it.textValue = given<string>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<MenuItemFileElement>(document.createElement('menu-item-file'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-item-file',
    class extends MenuItemFileElement {
      static override styles = [MenuItemFileElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('input', (event) => takes<Event>(event));
  it.addEventListener('change', (event) => takes<Event>(event));
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuItemRadioElement) => {
  new MenuItemRadioElement();
  takes<boolean>(it.checked);
  it.checked = given<boolean>();
  takes<boolean>(it.closeOnChoose);
  it.closeOnChoose = given<boolean>();
  takes<string>(it.value);
  it.value = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<string>(it.textValue);
  it.textValue = given<string>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<MenuItemRadioElement>(document.createElement('menu-item-radio'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-item-radio',
    class extends MenuItemRadioElement {
      static override styles = [MenuItemRadioElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('input', (event) => takes<Event>(event));
  it.addEventListener('change', (event) => takes<Event>(event));
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuItemSwitchElement) => {
  new MenuItemSwitchElement();
  takes<boolean>(it.checked);
  it.checked = given<boolean>();
  takes<boolean>(it.closeOnChoose);
  it.closeOnChoose = given<boolean>();
  takes<string>(it.value);
  it.value = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<string>(it.textValue);
  it.textValue = given<string>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<MenuItemSwitchElement>(document.createElement('menu-item-switch'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-item-switch',
    class extends MenuItemSwitchElement {
      static override styles = [MenuItemSwitchElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('input', (event) => takes<Event>(event));
  it.addEventListener('change', (event) => takes<Event>(event));
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuItemTextElement) => {
  new MenuItemTextElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<string>(it.value);
  it.value = given<string>();
  takes<string>(it.placeholder);
  it.placeholder = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  it.focus(given<FocusOptions | undefined>());
  it.focus();
  takes<MenuItemTextElement>(document.createElement('menu-item-text'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-item-text',
    class extends MenuItemTextElement {
      static override styles = [MenuItemTextElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('change', (event) => takes<Event>(event));
  it.addEventListener('input', (event) => takes<Event>(event));
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuItemElement) => {
  new MenuItemElement();
  takes<string>(it.href);
  it.href = given<string>();
  takes<string>(it.target);
  it.target = given<string>();
  takes<string>(it.rel);
  it.rel = given<string>();
  takes<string>(it.download);
  it.download = given<string>();
  it.focus(given<FocusOptions | undefined>());
  it.focus();
  it.click();
  takes<string>(it.value);
  it.value = given<string>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<string>(it.textValue);
  it.textValue = given<string>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<MenuItemElement>(document.createElement('menu-item'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-item',
    class extends MenuItemElement {
      static override styles = [MenuItemElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuSeparatorElement) => {
  new MenuSeparatorElement();
  takes<MenuSeparatorElement>(document.createElement('menu-separator'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-separator',
    class extends MenuSeparatorElement {
      static override styles = [MenuSeparatorElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: MenuBarElement) => {
  new MenuBarElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<boolean>(it.openOnHover);
  it.openOnHover = given<boolean>();
  it.focus(given<FocusOptions | undefined>());
  it.focus();
  takes<MenuBarElement>(document.createElement('menu-bar'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-bar',
    class extends MenuBarElement {
      static override styles = [MenuBarElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
};

(it: MenuButtonElement) => {
  new MenuButtonElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<string>(it.menu);
  it.menu = given<string>();
  takes<string>(it.textValue);
  it.textValue = given<string>();
  takes<boolean>(it.noCaret);
  it.noCaret = given<boolean>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<FloatingCorner>(it.floating);
  it.floating = given<FloatingCorner>();
  it.focus(given<FocusOptions | undefined>());
  it.focus();
  it.blur();
  takes<string>(it.menuLabel);
  it.menuLabel = given<string>();
  takes<string>(it.menuLabelledby);
  it.menuLabelledby = given<string>();
  takes<string>(it.checkable);
  it.checkable = given<Checkability>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<boolean>(it.closeOnChoose);
  it.closeOnChoose = given<boolean>();
  takes<string>(it.sheet);
  it.sheet = given<'never' | 'phone' | 'always'>();
  takes<string>(it.sheetPosition);
  it.sheetPosition = given<'bottom' | 'top' | 'left' | 'right' | 'start' | 'end'>();
  takes<string>(it.sheetSize);
  it.sheetSize = given<'touch' | 'half' | 'full'>();
  takes<boolean>(it.horizontal);
  it.horizontal = given<boolean | null | undefined>();
  takes<boolean>(it.open);
  it.open = given<boolean | null | undefined>();
  takes<Anchor | null>(it.fixedTo);
  it.fixedTo = given<Anchor | null | undefined>();
  takes<string | undefined>(it.actualPlacement);
  it.show(given<ShowOptions | undefined>());
  it.show();
  it.close();
  it.toggle(given<ShowOptions | undefined>());
  it.toggle();
  it.reposition();
  takes<Placement>(it.placement);
  it.placement = given<Placement>();
  takes<number>(it.offsetX);
  it.offsetX = given<number>();
  takes<number>(it.offsetY);
  it.offsetY = given<number>();
  takes<number>(it.viewportMarginX);
  it.viewportMarginX = given<number>();
  takes<number>(it.viewportMarginY);
  it.viewportMarginY = given<number>();
  takes<string>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min'>();
  takes<boolean>(it.preventOverlap);
  it.preventOverlap = given<boolean>();
  takes<boolean>(it.disableSwapping);
  it.disableSwapping = given<boolean>();
  takes<boolean>(it.disableVhBounds);
  it.disableVhBounds = given<boolean>();
  takes<boolean>(it.inline);
  it.inline = given<boolean>();
  takes<boolean>(it.closeOnScroll);
  it.closeOnScroll = given<boolean>();
  takes<boolean>(it.closeOnResize);
  it.closeOnResize = given<boolean>();
  takes<string>(it.transition);
  it.transition = given<'scale' | 'scale-y' | 'fade' | 'none'>();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<MenuButtonElement>(document.createElement('menu-button'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-button',
    class extends MenuButtonElement {
      static override styles = [MenuButtonElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
  it.addEventListener('before-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('open', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('before-close', (event) => takes<PopupEvent>(event));
  it.addEventListener('close', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-close', (event) => takes<PopupEvent>(event));
};

(it: FloatingCorner) => {
  type Released = `${'top' | 'bottom'}-${'start' | 'end' | 'left' | 'right'}` | '';
  takes<typeof it>(given<Released>());
};

(it: MenuFilterElement) => {
  new MenuFilterElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<string>(it.placeholder);
  it.placeholder = given<string>();
  takes<string>(it.value);
  it.value = given<string | null | undefined>();
  it.focus(given<FocusOptions | undefined>());
  it.focus();
  takes<MenuFilterElement>(document.createElement('menu-filter'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-menu-filter',
    class extends MenuFilterElement {
      static override styles = [MenuFilterElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('input', (event) => takes<Event>(event));
};

(it: PopupMenuElement) => {
  new PopupMenuElement();
  takes<string>(it.menuLabel);
  it.menuLabel = given<string>();
  takes<string>(it.menuLabelledby);
  it.menuLabelledby = given<string>();
  takes<string>(it.checkable);
  it.checkable = given<Checkability>();
  takes<boolean>(it.keepOpen);
  it.keepOpen = given<boolean>();
  takes<boolean>(it.closeOnChoose);
  it.closeOnChoose = given<boolean>();
  takes<string>(it.sheet);
  it.sheet = given<'never' | 'phone' | 'always'>();
  takes<string>(it.sheetPosition);
  it.sheetPosition = given<'bottom' | 'top' | 'left' | 'right' | 'start' | 'end'>();
  takes<string>(it.sheetSize);
  it.sheetSize = given<'touch' | 'half' | 'full'>();
  takes<boolean>(it.horizontal);
  it.horizontal = given<boolean | null | undefined>();
  takes<boolean>(it.open);
  it.open = given<boolean | null | undefined>();
  takes<Anchor | null>(it.fixedTo);
  it.fixedTo = given<Anchor | null | undefined>();
  takes<string | undefined>(it.actualPlacement);
  it.show(given<ShowOptions | undefined>());
  it.show();
  it.close();
  it.toggle(given<ShowOptions | undefined>());
  it.toggle();
  it.reposition();
  takes<Placement>(it.placement);
  it.placement = given<Placement>();
  takes<number>(it.offsetX);
  it.offsetX = given<number>();
  takes<number>(it.offsetY);
  it.offsetY = given<number>();
  takes<number>(it.viewportMarginX);
  it.viewportMarginX = given<number>();
  takes<number>(it.viewportMarginY);
  it.viewportMarginY = given<number>();
  takes<string>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min'>();
  takes<boolean>(it.preventOverlap);
  it.preventOverlap = given<boolean>();
  takes<boolean>(it.disableSwapping);
  it.disableSwapping = given<boolean>();
  takes<boolean>(it.disableVhBounds);
  it.disableVhBounds = given<boolean>();
  takes<boolean>(it.inline);
  it.inline = given<boolean>();
  takes<boolean>(it.closeOnScroll);
  it.closeOnScroll = given<boolean>();
  takes<boolean>(it.closeOnResize);
  it.closeOnResize = given<boolean>();
  takes<string>(it.transition);
  it.transition = given<'scale' | 'scale-y' | 'fade' | 'none'>();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<PopupMenuElement>(document.createElement('popup-menu'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-popup-menu',
    class extends PopupMenuElement {
      static override styles = [PopupMenuElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('choose', (event) => takes<ChooseEvent>(event));
  it.addEventListener('before-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('open', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('before-close', (event) => takes<PopupEvent>(event));
  it.addEventListener('close', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-close', (event) => takes<PopupEvent>(event));
};

(it: FixedPopoverElement) => {
  new FixedPopoverElement();
  takes<string>(it.label);
  it.label = given<string>();
  takes<string>(it.trigger);
  it.trigger = given<'click' | 'hover' | 'hover click' | 'click hover' | 'manual'>();
  takes<number>(it.closeDelay);
  it.closeDelay = given<number>();
  takes<boolean>(it.persistent);
  it.persistent = given<boolean>();
  takes<string>(it.for);
  it.for = given<string>();
  takes<string>(it.htmlFor);
  it.htmlFor = given<string>();
  takes<boolean>(it.arrow);
  it.arrow = given<boolean>();
  takes<number>(it.delay);
  it.delay = given<number>();
  takes<boolean>(it.open);
  it.open = given<boolean | null | undefined>();
  takes<Anchor | null>(it.fixedTo);
  it.fixedTo = given<Anchor | null | undefined>();
  takes<string | undefined>(it.actualPlacement);
  it.show(given<ShowOptions | undefined>());
  it.show();
  it.close();
  it.toggle(given<ShowOptions | undefined>());
  it.toggle();
  it.reposition();
  takes<Placement>(it.placement);
  it.placement = given<Placement>();
  takes<number>(it.offsetX);
  it.offsetX = given<number>();
  takes<number>(it.offsetY);
  it.offsetY = given<number>();
  takes<number>(it.viewportMarginX);
  it.viewportMarginX = given<number>();
  takes<number>(it.viewportMarginY);
  it.viewportMarginY = given<number>();
  takes<string>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min'>();
  takes<boolean>(it.preventOverlap);
  it.preventOverlap = given<boolean>();
  takes<boolean>(it.disableSwapping);
  it.disableSwapping = given<boolean>();
  takes<boolean>(it.disableVhBounds);
  it.disableVhBounds = given<boolean>();
  takes<boolean>(it.inline);
  it.inline = given<boolean>();
  takes<boolean>(it.closeOnScroll);
  it.closeOnScroll = given<boolean>();
  takes<boolean>(it.closeOnResize);
  it.closeOnResize = given<boolean>();
  takes<string>(it.transition);
  it.transition = given<'scale' | 'scale-y' | 'fade' | 'none'>();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<FixedPopoverElement>(document.createElement('fixed-popover'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-fixed-popover',
    class extends FixedPopoverElement {
      static override styles = [FixedPopoverElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('before-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('open', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('before-close', (event) => takes<PopupEvent>(event));
  it.addEventListener('close', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-close', (event) => takes<PopupEvent>(event));
};

(it: PopoverTrigger) => {
  type Released = (typeof TRIGGERS)[number];
  takes<typeof it>(given<Released>());
};

(it: PopupTransition) => {
  type Released = (typeof POPUP_TRANSITIONS)[number];
  takes<typeof it>(given<Released>());
};

(it: ShowOptions) => {
  interface Released {
    fixedTo?: Anchor | null;
    x?: number;
    y?: number;
    focus?: boolean;
  }
  takes<typeof it>(given<Released>());
  takes<Anchor | null | undefined>(it.fixedTo);
  it.fixedTo = given<Anchor | null | undefined>();
  takes<number | undefined>(it.x);
  it.x = given<number | undefined>();
  takes<number | undefined>(it.y);
  it.y = given<number | undefined>();
  takes<boolean | undefined>(it.focus);
  it.focus = given<boolean | undefined>();
};

(it: PopupEvent) => {
  new PopupEvent(
    given<keyof PopupEvents>(),
    given<EventInit & { source: Element | null; reason?: CloseReason | undefined }>(),
  );
  takes<Element | null>(it.source);
  takes<string | undefined>(it.reason);
};

(it: CloseReason) => {
  type Released =
    'trigger' | 'choose' | 'escape' | 'tab' | 'outside' | 'leave' | 'scroll' | 'resize' | 'anchor' | 'script';
  takes<typeof it>(given<Released>());
};

(it: AppTooltipElement) => {
  new AppTooltipElement();
  takes<string>(it.text);
  it.text = given<string>();
  takes<string>(it.selector);
  it.selector = given<string>();
  takes<boolean>(it.asLabel);
  it.asLabel = given<boolean>();
  takes<boolean>(it.dense);
  it.dense = given<boolean>();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<boolean>(it.overflowOnly);
  it.overflowOnly = given<boolean>();
  takes<string>(it.for);
  it.for = given<string>();
  takes<string>(it.htmlFor);
  it.htmlFor = given<string>();
  takes<boolean>(it.arrow);
  it.arrow = given<boolean>();
  takes<number>(it.delay);
  it.delay = given<number>();
  takes<boolean>(it.open);
  it.open = given<boolean | null | undefined>();
  takes<Anchor | null>(it.fixedTo);
  it.fixedTo = given<Anchor | null | undefined>();
  takes<string | undefined>(it.actualPlacement);
  it.show(given<ShowOptions | undefined>());
  it.show();
  it.close();
  it.toggle(given<ShowOptions | undefined>());
  it.toggle();
  it.reposition();
  takes<Placement>(it.placement);
  it.placement = given<Placement>();
  takes<number>(it.offsetX);
  it.offsetX = given<number>();
  takes<number>(it.offsetY);
  it.offsetY = given<number>();
  takes<number>(it.viewportMarginX);
  it.viewportMarginX = given<number>();
  takes<number>(it.viewportMarginY);
  it.viewportMarginY = given<number>();
  takes<string>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min'>();
  takes<boolean>(it.preventOverlap);
  it.preventOverlap = given<boolean>();
  takes<boolean>(it.disableSwapping);
  it.disableSwapping = given<boolean>();
  takes<boolean>(it.disableVhBounds);
  it.disableVhBounds = given<boolean>();
  takes<boolean>(it.inline);
  it.inline = given<boolean>();
  takes<boolean>(it.closeOnScroll);
  it.closeOnScroll = given<boolean>();
  takes<boolean>(it.closeOnResize);
  it.closeOnResize = given<boolean>();
  takes<string>(it.transition);
  it.transition = given<'scale' | 'scale-y' | 'fade' | 'none'>();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<AppTooltipElement>(document.createElement('app-tooltip'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-app-tooltip',
    class extends AppTooltipElement {
      static override styles = [AppTooltipElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('before-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('open', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-open', (event) => takes<PopupEvent>(event));
  it.addEventListener('before-close', (event) => takes<PopupEvent>(event));
  it.addEventListener('close', (event) => takes<PopupEvent>(event));
  it.addEventListener('after-close', (event) => takes<PopupEvent>(event));
};

(it: HoverGroupElement) => {
  new HoverGroupElement();
  takes<number>(it.delay);
  it.delay = given<number>();
  takes<HoverGroupElement>(document.createElement('hover-group'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-hover-group',
    class extends HoverGroupElement {
      static override styles = [HoverGroupElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: TransitionClassNames) => {
  type Released = Partial<Record<Phase | `${Phase}Active` | `${Phase}Done`, string>>;
  takes<typeof it>(given<Released>());
};

(it: TransitionStage) => {
  type Released = 'enter' | 'entering' | 'entered' | 'exit' | 'exiting' | 'exited';
  takes<typeof it>(given<Released>());
};

(it: TransitionTimeout) => {
  type Released = number | Partial<Record<Phase, number>>;
  takes<typeof it>(given<Released>());
};

(it: AppPortalElement) => {
  new AppPortalElement();
  takes<boolean>(it.disabled);
  it.disabled = given<boolean>();
  takes<PortalTarget>(it.into);
  it.into = given<PortalTarget | null | undefined>();
  takes<AppPortalElement>(document.createElement('app-portal'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-app-portal',
    class extends AppPortalElement {
      static override styles = [AppPortalElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: PortalTarget) => {
  type Released = string | Element | ShadowRoot | (() => Element | ShadowRoot | null | undefined);
  takes<typeof it>(given<Released>());
};

(it: GridCellElement) => {
  new GridCellElement();
  takes<number>(it.span);
  it.span = given<number>();
  takes<number | undefined>(it.spanPhone);
  it.spanPhone = given<number | undefined>();
  takes<number | undefined>(it.spanTablet);
  it.spanTablet = given<number | undefined>();
  takes<number | undefined>(it.spanDesktop);
  it.spanDesktop = given<number | undefined>();
  takes<GridCellElement>(document.createElement('grid-cell'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-grid-cell',
    class extends GridCellElement {
      static override styles = [GridCellElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: GridListElement) => {
  new GridListElement();
  takes<number>(it.maxCellSize);
  it.maxCellSize = given<number>();
  takes<number>(it.cellMargin);
  it.cellMargin = given<number>();
  takes<number>(it.columns);
  takes<number>(it.cellWidth);
  takes<GridListElement>(document.createElement('grid-list'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-grid-list',
    class extends GridListElement {
      static override styles = [GridListElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('size-change', (event) => takes<GridSizeChangeEvent>(event));
};

(it: LayoutGridElement) => {
  new LayoutGridElement();
  takes<number | undefined>(it.columns);
  it.columns = given<number | undefined>();
  takes<LayoutGridElement>(document.createElement('layout-grid'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-layout-grid',
    class extends LayoutGridElement {
      static override styles = [LayoutGridElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: MediaOnlyElement) => {
  new MediaOnlyElement();
  takes<string | undefined>(it.size);
  it.size = given<MediaSize | undefined>();
  takes<MediaOnlyElement>(document.createElement('media-only'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-media-only',
    class extends MediaOnlyElement {
      static override styles = [MediaOnlyElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
};

(it: MediaSize) => {
  type Released = 'phone' | 'tablet' | 'mobile' | 'desktop' | 'large-desktop';
  takes<typeof it>(given<Released>());
};

(it: ResizeObserverElement) => {
  new ResizeObserverElement();
  takes<number>(it.width);
  takes<number>(it.height);
  takes<ResizeObserverElement>(document.createElement('resize-observer'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-resize-observer',
    class extends ResizeObserverElement {
      static override styles = [ResizeObserverElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('size-change', (event) => takes<SizeChangeEvent>(event));
};

(it: GridSizeChangeEvent) => {
  new GridSizeChangeEvent(given<number>(), given<number>());
  takes<number>(it.columns);
  takes<number>(it.cellWidth);
};

(it: SizeChangeEvent) => {
  new SizeChangeEvent(given<number>(), given<number>());
  takes<number>(it.width);
  takes<number>(it.height);
};

(it: CollapseTransitionElement) => {
  new CollapseTransitionElement();
  takes<number>(it.minHeight);
  it.minHeight = given<number>();
  takes<number>(it.minPaddingTop);
  it.minPaddingTop = given<number>();
  takes<number>(it.minPaddingBottom);
  it.minPaddingBottom = given<number>();
  takes<boolean>(it.open);
  it.open = given<boolean>();
  takes<boolean>(it.appear);
  it.appear = given<boolean>();
  takes<TransitionTimeout | undefined>(it.timeout);
  it.timeout = given<TransitionTimeout | null | undefined>();
  it.replay();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<CollapseTransitionElement>(document.createElement('collapse-transition'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-collapse-transition',
    class extends CollapseTransitionElement {
      static override styles = [CollapseTransitionElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('stage-change', (event) => takes<StageChangeEvent>(event));
};

(it: CssTransitionElement) => {
  new CssTransitionElement();
  takes<string>(it.transition);
  it.transition = given<'scale' | 'scale-y' | 'fade' | 'none' | 'cross-fade'>();
  takes<boolean>(it.keepVisible);
  it.keepVisible = given<boolean>();
  takes<boolean>(it.open);
  it.open = given<boolean>();
  takes<boolean>(it.appear);
  it.appear = given<boolean>();
  takes<TransitionTimeout | undefined>(it.timeout);
  it.timeout = given<TransitionTimeout | null | undefined>();
  it.replay();
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | null
    | undefined
  >();
  takes<TransitionStage>(it.stage);
  takes<CssTransitionElement>(document.createElement('css-transition'));
  takes<HTMLElement & ReactiveControllerHost>(it);
  customElements.define(
    'own-css-transition',
    class extends CssTransitionElement {
      static override styles = [CssTransitionElement.styles ?? []];
      override connectedCallback() {
        super.connectedCallback();
      }
      override disconnectedCallback() {
        super.disconnectedCallback();
      }
    },
  );
  it.addEventListener('stage-change', (event) => takes<StageChangeEvent>(event));
};

(it: TransitionPreset) => {
  type Released = (typeof PRESETS)[number];
  takes<typeof it>(given<Released>());
};

(it: StageChangeEvent) => {
  new StageChangeEvent(given<TransitionStage>(), given<boolean>());
  takes<TransitionStage>(it.stage);
  takes<boolean>(it.appearing);
};

(it: ItemModel) => {
  interface Released {
    readonly count: number;
    searchText(index: number, fold: Fold): string;
    isSkipped(index: number): boolean;
    reveal(index: number): HTMLElement;
    indexOf(item: HTMLElement): number;
  }
  takes<typeof it>(given<Released>());
  takes<number>(it.count);
  takes<string>(it.searchText(given<number>(), given<Fold>()));
  takes<boolean>(it.isSkipped(given<number>()));
  takes<HTMLElement>(it.reveal(given<number>()));
  takes<number>(it.indexOf(given<HTMLElement>()));
};

(it: PositionController) => {
  new PositionController(given<ReactiveControllerHost>(), given<() => PositionOptions>());
  takes<string | undefined>(it.placement);
  it.start();
  it.stop();
  it.update();
};

(it: PositionChange) => {};

(it: PositionOptions) => {
  interface Released extends Omit<FixedPositionOptions, 'rtl'> {
    floating: HTMLElement;
    anchor?: Anchor | null;
    inline?: boolean;
    onPosition?: (position: FixedPosition, anchorRect: Rect) => void;
    onChange?: (change: PositionChange) => void;
  }
  takes<typeof it>(given<Released>());
  takes<HTMLElement>(it.floating);
  it.floating = given<HTMLElement>();
  takes<Anchor | null | undefined>(it.anchor);
  it.anchor = given<Anchor | null | undefined>();
  takes<boolean | undefined>(it.inline);
  it.inline = given<boolean | undefined>();
  takes<((position: FixedPosition, anchorRect: Rect) => void) | undefined>(it.onPosition);
  it.onPosition = given<((position: FixedPosition, anchorRect: Rect) => void) | undefined>();
  takes<((change: PositionChange) => void) | undefined>(it.onChange);
  it.onChange = given<((change: PositionChange) => void) | undefined>();
  takes<string | undefined>(it.placement);
  it.placement = given<Placement | undefined>();
  takes<number | undefined>(it.offsetX);
  it.offsetX = given<number | undefined>();
  takes<number | undefined>(it.offsetY);
  it.offsetY = given<number | undefined>();
  takes<number | undefined>(it.viewportMarginX);
  it.viewportMarginX = given<number | undefined>();
  takes<number | undefined>(it.viewportMarginY);
  it.viewportMarginY = given<number | undefined>();
  takes<string | undefined>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min' | undefined>();
  takes<boolean | undefined>(it.preventOverlap);
  it.preventOverlap = given<boolean | undefined>();
  takes<boolean | undefined>(it.disableSwapping);
  it.disableSwapping = given<boolean | undefined>();
  takes<boolean | undefined>(it.disableVhBounds);
  it.disableVhBounds = given<boolean | undefined>();
};

(it: RovingFocusController) => {
  new RovingFocusController(given<ReactiveControllerHost & HTMLElement>(), given<RovingFocusOptions>());
  takes<HTMLElement | undefined>(it.current);
  it.setCurrent(given<HTMLElement | undefined>());
  it.setCurrent();
  it.focusItem(given<HTMLElement>(), given<boolean | undefined>());
  it.focusItem(given<HTMLElement>());
  takes<HTMLElement | undefined>(it.focusAt(given<number>(), given<number | undefined>()));
  takes<HTMLElement | undefined>(it.focusAt(given<number>()));
  takes<HTMLElement | undefined>(it.move(given<number>()));
  takes<boolean>(it.handleKey(given<KeyboardEvent>()));
  it.refresh();
};

(it: RovingFocusOptions) => {
  interface Released {
    items: () => HTMLElement[] | ItemModel;
    horizontal?: () => boolean;
    controlOf?: (item: HTMLElement) => HTMLElement;
    scroller?: () => Element;
    manual?: boolean;
  }
  takes<typeof it>(given<Released>());
  takes<() => ItemModel | HTMLElement[]>(it.items);
  it.items = given<() => ItemModel | HTMLElement[]>();
  takes<(() => boolean) | undefined>(it.horizontal);
  it.horizontal = given<(() => boolean) | undefined>();
  takes<((item: HTMLElement) => HTMLElement) | undefined>(it.controlOf);
  it.controlOf = given<((item: HTMLElement) => HTMLElement) | undefined>();
  takes<(() => Element) | undefined>(it.scroller);
  it.scroller = given<(() => Element) | undefined>();
  takes<boolean | undefined>(it.manual);
  it.manual = given<boolean | undefined>();
};

<Member extends Checkable = Checkable>(it: TriStateController<Member>) => {
  new TriStateController<Member>(given<ReactiveControllerHost | null>(), given<TriStateOptions<Member> | undefined>());
  new TriStateController<Member>(given<ReactiveControllerHost | null>());
  takes<Member[]>(it.members);
  takes<CheckState>(it.state);
  it.track(given<Member>());
  it.untrack(given<Member>());
  takes<Cleanup>(it.subscribe(given<() => void>()));
  takes<CheckChange<Member>>(it.setAll(given<boolean>()));
  takes<CheckChange<Member>>(it.toggle(given<boolean | undefined>()));
  takes<CheckChange<Member>>(it.toggle());
};

<Member>(it: TriStateOptions<Member>) => {
  interface Released<Member> {
    isLocked?: (member: Member) => boolean;
  }
  takes<typeof it>(given<Released<Member>>());
  takes<((member: Member) => boolean) | undefined>(it.isLocked);
  it.isLocked = given<((member: Member) => boolean) | undefined>();
};

(it: Checkable) => {
  interface Released {
    checked: boolean;
    indeterminate?: boolean;
  }
  takes<typeof it>(given<Released>());
  takes<boolean>(it.checked);
  it.checked = given<boolean>();
  takes<boolean | undefined>(it.indeterminate);
  it.indeterminate = given<boolean | undefined>();
};

<Member>(it: CheckChange<Member>) => {
  takes<Member[]>(it.changed);
  it.changed = given<Member[]>();
  it.undo();
};

(it: CheckState) => {
  type Released = 'none' | 'mixed' | 'all';
  takes<typeof it>(given<Released>());
};

takes<FixedPosition>(
  computeFixedPosition(
    given<Rect>(),
    given<Size>(),
    given<Size & Partial<Rect>>(),
    given<FixedPositionOptions | undefined>(),
  ),
);
takes<FixedPosition>(computeFixedPosition(given<Rect>(), given<Size>(), given<Size & Partial<Rect>>()));

(it: FixedPosition) => {
  takes<string>(it.placement);
  it.placement = given<
    | 'above left'
    | 'above right'
    | 'above center'
    | 'above inner-left'
    | 'above inner-right'
    | 'inner-top left'
    | 'inner-top right'
    | 'inner-top center'
    | 'inner-top inner-left'
    | 'inner-top inner-right'
    | 'center left'
    | 'center right'
    | 'center center'
    | 'center inner-left'
    | 'center inner-right'
    | 'inner-bottom left'
    | 'inner-bottom right'
    | 'inner-bottom center'
    | 'inner-bottom inner-left'
    | 'inner-bottom inner-right'
    | 'below left'
    | 'below right'
    | 'below center'
    | 'below inner-left'
    | 'below inner-right'
  >();
  takes<string>(it.transformOrigin);
  it.transformOrigin = given<string>();
  takes<number>(it.left);
  it.left = given<number>();
  takes<number>(it.top);
  it.top = given<number>();
  takes<number>(it.width);
  it.width = given<number>();
  takes<number>(it.height);
  it.height = given<number>();
};

(it: FixedPositionOptions) => {
  interface Released {
    placement?: Placement;
    offsetX?: number;
    offsetY?: number;
    viewportMarginX?: number;
    viewportMarginY?: number;
    matchWidth?: MatchWidth;
    preventOverlap?: boolean;
    disableSwapping?: boolean;
    disableVhBounds?: boolean;
    rtl?: boolean;
  }
  takes<typeof it>(given<Released>());
  takes<string | undefined>(it.placement);
  it.placement = given<Placement | undefined>();
  takes<number | undefined>(it.offsetX);
  it.offsetX = given<number | undefined>();
  takes<number | undefined>(it.offsetY);
  it.offsetY = given<number | undefined>();
  takes<number | undefined>(it.viewportMarginX);
  it.viewportMarginX = given<number | undefined>();
  takes<number | undefined>(it.viewportMarginY);
  it.viewportMarginY = given<number | undefined>();
  takes<string | undefined>(it.matchWidth);
  it.matchWidth = given<'auto' | 'equal' | 'min' | undefined>();
  takes<boolean | undefined>(it.preventOverlap);
  it.preventOverlap = given<boolean | undefined>();
  takes<boolean | undefined>(it.disableSwapping);
  it.disableSwapping = given<boolean | undefined>();
  takes<boolean | undefined>(it.disableVhBounds);
  it.disableVhBounds = given<boolean | undefined>();
  takes<boolean | undefined>(it.rtl);
  it.rtl = given<boolean | undefined>();
};

(it: AppSizeController) => {
  new AppSizeController(given<ReactiveControllerHost>());
  takes<boolean>(it.isPhone);
  takes<boolean>(it.isTablet);
  takes<boolean>(it.isDesktop);
  takes<boolean>(it.isLargeDesktop);
  takes<boolean>(it.isLandscape);
};

takes<Cleanup>(watchAppSize(given<(size: AppSize) => void>()));

(it: AppSize) => {
  takes<boolean>(it.isPhone);
  takes<boolean>(it.isTablet);
  takes<boolean>(it.isDesktop);
  takes<boolean>(it.isLargeDesktop);
  takes<boolean>(it.isLandscape);
};

(it: TransitionController) => {
  new TransitionController(
    given<ReactiveControllerHost & HTMLElement>(),
    given<(() => TransitionOptions) | undefined>(),
  );
  new TransitionController(given<ReactiveControllerHost & HTMLElement>());
  takes<TransitionStage>(it.stage);
  it.enter(given<boolean | undefined>());
  it.enter();
  it.exit();
  it.reset(given<'entered' | 'exited'>());
  it.finish();
};

(it: TransitionOptions) => {
  interface Released {
    classNames?: string | TransitionClassNames;
    timeout?: TransitionTimeout;
    animated?: Element | null;
    paint?: (stage: TransitionStage) => void;
    onStage?: (stage: TransitionStage, appearing: boolean) => void;
  }
  takes<typeof it>(given<Released>());
  takes<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | undefined
  >(it.classNames);
  it.classNames = given<
    | string
    | Partial<
        Record<Phase | 'appearActive' | 'enterActive' | 'exitActive' | 'appearDone' | 'enterDone' | 'exitDone', string>
      >
    | undefined
  >();
  takes<TransitionTimeout | undefined>(it.timeout);
  it.timeout = given<TransitionTimeout | undefined>();
  takes<Element | null | undefined>(it.animated);
  it.animated = given<Element | null | undefined>();
  takes<((stage: TransitionStage) => void) | undefined>(it.paint);
  it.paint = given<((stage: TransitionStage) => void) | undefined>();
  takes<((stage: TransitionStage, appearing: boolean) => void) | undefined>(it.onStage);
  it.onStage = given<((stage: TransitionStage, appearing: boolean) => void) | undefined>();
};

<Item>() => {
  takes<Item | undefined>(caseInsensitiveSearch(given<SearchOptions<Item> & { type: 'search' }>()));
};
<Item>() => {
  takes<Item[]>(caseInsensitiveSearch(given<SearchOptions<Item> & { type?: 'filter' | undefined }>()));
};
<Item>() => {
  takes<Item | Item[] | undefined>(caseInsensitiveSearch(given<SearchOptions<Item>>()));
};

<Item>(it: SearchOptions<Item>) => {
  interface Released<Item> {
    list: readonly Item[];
    query: string | null | undefined;
    type?: (typeof TYPES)[number];
    extractor?: (item: Item) => string;
    whitespace?: (typeof WHITESPACE_MODES)[number];
    startsWith?: boolean;
    language?: string;
  }
  takes<typeof it>(given<Released<Item>>());
  takes<readonly Item[]>(it.list);
  it.list = given<readonly Item[]>();
  takes<string | null | undefined>(it.query);
  it.query = given<string | null | undefined>();
  takes<string | undefined>(it.type);
  it.type = given<'filter' | 'search' | undefined>();
  takes<((item: Item) => string) | undefined>(it.extractor);
  it.extractor = given<((item: Item) => string) | undefined>();
  takes<string | undefined>(it.whitespace);
  it.whitespace = given<'keep' | 'trim' | 'ignore' | undefined>();
  takes<boolean | undefined>(it.startsWith);
  it.startsWith = given<boolean | undefined>();
  takes<string | undefined>(it.language);
  it.language = given<string | undefined>();
};

configure(
  given<{
    sheet?: 'never' | 'phone' | 'always' | null | undefined;
    sheetPosition?: 'bottom' | 'top' | 'left' | 'right' | 'start' | 'end' | null | undefined;
    sheetSize?: 'touch' | 'half' | 'full' | null | undefined;
    hoverDelay?: number | null | undefined;
    breakpoints?: Partial<Breakpoints> | null | undefined;
    strings?: Partial<Strings> | null | undefined;
  }>(),
);

takes<Cleanup>(
  watchResize(given<(size: { width: number; height: number }) => void>(), given<WatchResizeOptions | undefined>()),
);
takes<Cleanup>(watchResize(given<(size: { width: number; height: number }) => void>()));

(it: WatchResizeOptions) => {
  interface Released {
    immediate?: boolean;
  }
  takes<typeof it>(given<Released>());
  takes<boolean | undefined>(it.immediate);
  it.immediate = given<boolean | undefined>();
};

(it: Breakpoints) => {
  interface Released {
    tablet: number;
    desktop: number;
    largeDesktop: number;
  }
  takes<typeof it>(given<Released>());
  takes<number>(it.tablet);
  it.tablet = given<number>();
  takes<number>(it.desktop);
  it.desktop = given<number>();
  takes<number>(it.largeDesktop);
  it.largeDesktop = given<number>();
};

(it: Settings) => {
  interface Released {
    sheet?: SheetMode;
    sheetPosition?: SheetPosition;
    sheetSize?: SheetSize;
    hoverDelay?: number;
    breakpoints?: Partial<Breakpoints>;
    strings?: Partial<Strings>;
  }
  takes<typeof it>(given<Released>());
  takes<string | undefined>(it.sheet);
  it.sheet = given<'never' | 'phone' | 'always' | undefined>();
  takes<string | undefined>(it.sheetPosition);
  it.sheetPosition = given<'bottom' | 'top' | 'left' | 'right' | 'start' | 'end' | undefined>();
  takes<string | undefined>(it.sheetSize);
  it.sheetSize = given<'touch' | 'half' | 'full' | undefined>();
  takes<number | undefined>(it.hoverDelay);
  it.hoverDelay = given<number | undefined>();
  takes<Partial<Breakpoints> | undefined>(it.breakpoints);
  it.breakpoints = given<Partial<Breakpoints> | undefined>();
  takes<Partial<Strings> | undefined>(it.strings);
  it.strings = given<Partial<Strings> | undefined>();
};

(it: Strings) => {
  interface Released {
    back: string;
    close: string;
    filter: string;
    noResults: string;
    results: (count: number) => string;
    checkboxRequired: string;
    groupRequired: string;
  }
  takes<typeof it>(given<Released>());
  takes<string>(it.back);
  it.back = given<string>();
  takes<string>(it.close);
  it.close = given<string>();
  takes<string>(it.filter);
  it.filter = given<string>();
  takes<string>(it.noResults);
  it.noResults = given<string>();
  takes<(count: number) => string>(it.results);
  it.results = given<(count: number) => string>();
  takes<string>(it.checkboxRequired);
  it.checkboxRequired = given<string>();
  takes<string>(it.groupRequired);
  it.groupRequired = given<string>();
};
