import type { CSSResultGroup } from '@lit/reactive-element';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import {
  settings,
  SHEET_MODES,
  SHEET_POSITIONS,
  SHEET_SIZES,
  type SheetMode,
  type SheetPosition,
  type SheetSize,
} from '../../../core/config.js';
import type { Placement } from '../../../core/placement.js';
import { flag, keyword, text } from '../../../dom/attributes.js';
import { isShortcut, isTab, listen } from '../../../dom/events.js';
import { isWithin } from '../../../dom/flat-tree.js';
import { activeElement, FOCUSABLE, isTextField } from '../../../dom/focus.js';
import { nameOf, referencedText } from '../../../dom/names.js';
import { h, slot, type View } from '../../../dom/view.js';
import type { PopupDefaults } from '../../popup/placed-element.js';
import { PopupElement } from '../../popup/popup-element.js';
import type { OpenRequest } from '../../../controllers/popup/open-request.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { MenuList } from '../list/menu-list.js';
import { levelsOf } from '../list/menu-tree.js';
import { menuStyles } from './menu.styles.js';
import { LIST, type Checkability, type List } from '../protocol.js';
import { sheetClass } from '../sheet/loader.js';
import type { Sheet } from '../sheet/sheet.js';

/** A button that opens a menu: its own, or a shared one. */
export interface Opener extends HTMLElement {
  /** The list that the button is an item of. */
  readonly parentList?: List;
  readonly placement: Placement;
  menuToggled(open: boolean): void;
}

export interface MenuRequest extends OpenRequest {
  opener?: Opener;
}

type SheetSetting = 'sheet' | 'sheetPosition' | 'sheetSize';

/** The default of a sheet setting: the parent menu's, else the page's, else ours. */
const inherited =
  <Name extends SheetSetting>(name: Name, fallback: MenuElement[Name]) =>
  (menu: MenuElement): MenuElement[Name] =>
    ((menu.parentList?.owner as Partial<MenuElement> | undefined)?.[name] ??
      settings[name] ??
      fallback) as MenuElement[Name];

/**
 * What every popup menu is: a list of items on a surface, which is a sheet where that is asked for.
 *
 * @slot - The items.
 * @slot filter - Where a `<menu-filter>` puts itself.
 * @slot sheet-header - Heads a sheet. By default, the menu's name.
 * @slot sheet-footer - Ends a sheet.
 * @csspart list - Holds the items, and has the role of menu.
 * @csspart sheet - The surface, while it is a sheet.
 * @csspart sheet-header - The top of a sheet.
 * @csspart sheet-footer - The bottom of a sheet.
 * @csspart back-button - Leaves a submenu in a sheet.
 * @csspart close-button - Closes a sheet.
 * @cssprop [--roving-backdrop=#0007] - The colour behind a sheet.
 * @fires {ChooseEvent} choose - An item was chosen. Bubbles from the item; cancel it to keep the menu open.
 */
export abstract class MenuElement extends PopupElement<ChooseEvents> {
  static override styles: CSSResultGroup = menuStyles;

  /** Names the menu. By default, its button does. */
  @text() declare menuLabel: string;

  /** The ids of the elements that name the menu. */
  @text() declare menuLabelledby: string;

  /** Makes plain button and link children radios (`one`) or checkboxes (`many`), starting from their `aria-checked`. */
  @keyword<Checkability>(['one', 'many'], '') declare checkable: Checkability;

  /** Stays open when an item is chosen. */
  @flag declare keepOpen: boolean;

  /** Closes when a checkbox or switch item is chosen, too. */
  @flag declare closeOnChoose: boolean;

  /**
   * When it shows as a modal sheet. Without it, its parent menu or `configure` decides.
   * @default 'never'
   */
  @keyword(SHEET_MODES, inherited('sheet', 'never')) declare sheet: SheetMode;

  /**
   * The edge that a sheet slides from. It is inherited as `sheet` is.
   * @default 'bottom'
   */
  @keyword(SHEET_POSITIONS, inherited('sheetPosition', 'bottom')) declare sheetPosition: SheetPosition;

  /**
   * How much of the screen a sheet covers. `touch` is what it needs, up to all but 3.5rem. It is inherited too.
   * @default 'touch'
   */
  @keyword(SHEET_SIZES, inherited('sheetSize', 'touch')) declare sheetSize: SheetSize;

  static {
    this.attributeFormats = { ...this.attributeFormats, horizontal: null };
  }

  #list?: MenuList;
  #sheet?: Sheet;
  #stopListening?: Cleanup;

  /**
   * Lays the items out in a row. The submenus of a horizontal menu are horizontal too.
   * @attr horizontal
   */
  get horizontal(): boolean {
    const parent = this.parentList?.owner;
    return (
      !this.#sheet?.isActive &&
      (this.hasAttribute('horizontal') || (parent instanceof MenuElement && parent.horizontal))
    );
  }

  set horizontal(horizontal: boolean | null | undefined) {
    this.toggleAttribute('horizontal', !!horizontal);
  }

  /** @internal */
  get [LIST](): MenuList {
    return (this.#list ??= new MenuList(this));
  }

  /**
   * The list that this is a submenu of.
   * @internal
   */
  get parentList(): List | undefined {
    return this.#opener?.parentList;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#prefetchSheet();
  }

  /** @internal */
  protected get defaults(): PopupDefaults {
    return { placement: this.#opener?.placement ?? 'below inner-start', transition: 'scale' };
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'sheet') this.#prefetchSheet();
    if (this.#list?.container && /^(sheet|horizontal|checkable)/.test(name)) this.present();
    else super.attributeChanged(name);
  }

  /** @internal */
  protected override present(): void {
    const again = (): unknown => this.#list?.container && this.present();
    const SheetClass = this.sheet !== 'never' && sheetClass(again);
    if (SheetClass) this.#sheet ??= new SheetClass(this, this[LIST], again);
    const focused = activeElement(this);
    const hadFocus = !!this.#list?.container && isWithin(focused, this.surface);
    this.#sheet?.chooseForm(() => this.withdraw());
    super.present();
    if (hadFocus && focused?.isConnected) focused.focus({ preventScroll: true });
    else if (hadFocus) this[LIST].enter(true);
    else if (this.stage !== 'enter') this[LIST].refresh();
  }

  /** @internal */
  protected override place(): void {
    const { surface, parentList } = this;
    const container = surface.querySelector<HTMLElement>('[role=menu]')!;
    const isSheet = !!this.#sheet?.isActive;
    if (this.stage === 'enter') container.classList.remove('gutter');
    this[LIST].start(container, {
      source: this.request.source,
      surface,
      scroller: container.parentElement!,
      parent: parentList,
      isSheet,
      close: (reason) => this.requestClose(reason),
    });
    this.#stopListening?.();
    this.#stopListening = combine(
      listen<KeyboardEvent>(surface, 'keydown', (event) => {
        if (!isTab(event) || isSheet || event.defaultPrevented || isShortcut(event)) return;
        // With focus back on the trigger, the browser goes on from there.
        if (levelsOf(this[LIST]).at(-1)?.opening?.close('tab') === false) event.preventDefault();
        event.stopPropagation();
      }),
      listen(surface, 'mousedown contextmenu', (event) => {
        const path = event.composedPath();
        const [target] = path as Element[];
        const isOnBackground =
          target === surface ||
          path.find((node) => node === container || (node as Element).matches?.(FOCUSABLE)) === container;
        // A press between the items leaves focus on its item. Links and fields keep the browser's own menu.
        const keepsDefault =
          event.type === 'mousedown'
            ? !isOnBackground
            : isTextField(target) || path.some((node) => (node as Element).localName === 'a');
        if (!keepsDefault) event.preventDefault();
      }),
    );
    if (isSheet) this.setInTopLayer(false);
    else super.place();
    this.#sheet?.show();
  }

  /** @internal */
  protected override withdraw(): void {
    this.#sheet?.release();
    super.withdraw();
  }

  /** @internal */
  protected opened(request: MenuRequest): void {
    const { opener } = request;
    opener?.parentList?.submenuOpened(opener, this[LIST]);
    opener?.menuToggled(true);
    request.focus ??= !(request.isInitial && this.inline);
    if (request.focus) this[LIST].enter(request.focus);
  }

  /** @internal */
  protected closed(): void {
    this.#stopListening?.();
    this.#sheet?.release();
    // A sheet stops being modal at once, so that focus can go back, and slides out as a popover.
    if (this.#sheet?.isActive && this.isConnected) this.setInTopLayer(true);
    this[LIST].stop();
    this.#opener?.menuToggled(false);
  }

  /** @internal */
  protected override view(): View[] {
    if (!this.hasSurface) return [];
    const { source, sourceIsOutside } = this.request;
    const name = referencedText(this, this.menuLabelledby) || this.menuLabel || nameOf(sourceIsOutside ? null : source);
    const aria = { role: 'menu', 'aria-label': name, 'aria-orientation': this.horizontal && 'horizontal' };
    const list = h('div', { part: 'list', id: 'menu', ...aria }, slot());
    const content = [slot('filter'), list];
    return [this.#sheet?.isActive ? this.#sheet.view(name, content) : this.surfaceView({}, ...content)];
  }

  get #opener(): Opener | undefined {
    return (this.request as MenuRequest).opener;
  }

  #prefetchSheet(): void {
    if (this.isLive && this.sheet !== 'never') sheetClass();
  }
}
