import { html, nothing, type CSSResultGroup } from 'lit';
import { keepClickWithin } from '../../../controllers/popup/ancestors.js';
import { pointerOf, type OpenRequest } from '../../../controllers/popup/open-request.js';
import type { CloseReason } from '../../../controllers/popup/popup-event.js';
import { TriggerController } from '../../../controllers/popup/trigger-controller.js';
import type { Cleanup } from '../../../core/cleanup.js';
import type { Point } from '../../../core/geometry.js';
import type { Placement } from '../../../core/placement.js';
import { flag, keyword, text } from '../../../dom/attributes.js';
import { isOurs, lendSwitch } from '../../../dom/claims.js';
import { clickOn, isPressKey } from '../../../dom/control.js';
import { consume, isComposing, isShortcut, isTab } from '../../../dom/events.js';
import { isInDisabledFieldset, watchFieldsets } from '../../../dom/fieldsets.js';
import { forwardAria, FORWARDED_ARIA } from '../../../dom/forward-aria.js';
import { IdReference } from '../../../dom/id-reference.js';
import { isFromLayerIn } from '../../../dom/layer-of.js';
import { observeMutations } from '../../../dom/mutations.js';
import { warn } from '../../../dom/warn.js';
import { words } from '../../../dom/words.js';
import type { PopupDefaults } from '../../popup/popup-element.js';
import { followDrag } from '../list/drag-release.js';
import { crossKeys } from '../list/menu-keys.js';
import type { MenuList } from '../list/menu-list.js';
import { isBar, isClosed, listAround } from '../list/menu-tree.js';
import { ADOPT, CONTROL, EXPAND, LIST, type InitialFocus, type List } from '../protocol.js';
import { shortcutUseOf } from '../shortcuts/use.js';
import { buttonStyles } from './menu-button.styles.js';
import type { MenuRequest } from './menu-controller.js';
import { MenuElement } from './menu-element.js';
import { openOnHover } from './open-on-hover.js';

const CORNERS = ['top', 'bottom'].flatMap((edge) => ['start', 'end', 'left', 'right'].map((side) => `${edge}-${side}`));
/** The corner of the viewport that a floating button is in. */
export type FloatingCorner = `${'top' | 'bottom'}-${'start' | 'end' | 'left' | 'right'}` | '';

const DISABLING = ['disabled', 'aria-disabled'];

const isDisabledByAuthor = (element?: Element): boolean =>
  !!element?.matches('[disabled],[aria-disabled=true]') && !DISABLING.some((name) => isOurs(element, name));

/**
 * A button and its menu. Inside a menu or a bar, it is an item with a submenu.
 *
 * @tag menu-button
 * @slot label - The button's label, instead of the attribute.
 * @slot icon - An icon before the label.
 * @slot description - A second line under the label of a submenu's item.
 * @slot hint - Text at the end of a submenu's item.
 * @slot caret - Replaces the arrow.
 * @slot trigger - Your own button, instead of the built-in one.
 * @csspart button - The built-in button.
 * @csspart label - The label and the description.
 * @csspart caret - The built-in arrow.
 * @cssstate item - It is an item of a menu or a bar.
 * @cssstate floating - It is a floating action button.
 */
export class MenuButtonElement extends MenuElement {
  static override styles: CSSResultGroup = [MenuElement.styles, buttonStyles];

  /** @internal Without this, `showModal()` and `autofocus` pass the button over. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The button's text. For a button with only an icon, use `aria-label`. */
  @text() declare label: string;

  /** The id of a shared `<popup-menu>` to open, instead of its own children. */
  @text() declare menu: string;

  /** What typing finds it by, as an item. By default, its label. */
  @text() declare textValue: string;

  /** Leaves out the arrow. */
  @flag declare noCaret: boolean;

  /** Opens nothing, as in a disabled fieldset or with a disabled trigger. As an item, it still takes focus. */
  @flag declare disabled: boolean;

  /** Opens on hover too, without taking focus, and closes when the pointer leaves. */
  @flag declare openOnHover: boolean;

  /** As an item, draws it in `--roving-danger`. */
  @flag declare danger: boolean;

  /** Makes it a floating action button in a corner of the viewport, such as `bottom-end`. */
  @keyword(CORNERS, (button: Element) => (button.getAttribute('floating') === '' ? 'bottom-end' : ''))
  declare floating: FloatingCorner;

  static {
    this.attributeFormats = { ...this.attributeFormats, ...FORWARDED_ARIA };
  }

  readonly #trigger = new TriggerController(this, this.popupController);
  readonly #reference = new IdReference(this, 'menu');
  #parentList?: List;
  #isInRow?: boolean;
  /** The shared menu, while it is open for this button. */
  #shared?: MenuElement;
  /** Whether hover opened the menu, so that a click is not yet meant to close it. */
  #isPreview = false;
  /** Whether the last press opened the menu by a drag, so that the click that ends it is not meant to close it. */
  #hasDragOpened = false;
  /** Whether it has ever had an attribute to pass on to its button. */
  #hasAria = false;
  #boundTo: unknown[] = [];
  #stopWatchingFieldsets?: Cleanup;
  #stopWatchingTrigger?: Cleanup;
  #stopHover?: Cleanup;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick);
    this.addEventListener('keydown', this.#onKeyDown);
    this.addEventListener('pointerdown', this.#onPointerDown);
  }

  /** @internal */
  override get parentList(): List | undefined {
    return this.#parentList;
  }

  /** @internal */
  get [CONTROL](): HTMLElement {
    return this.#trigger.control ?? this;
  }

  /** @internal The author's trigger, else the built-in button. */
  get ownTrigger(): Element | undefined {
    const slot = this.hasUpdated ? this.shadowRoot!.querySelector('slot') : undefined;
    return slot?.assignedElements({ flatten: true })[0] ?? slot?.firstElementChild ?? undefined;
  }

  /** @internal */
  bindTrigger(trigger: Element): Cleanup {
    const isItem = !!this.#parentList;
    const disabled = this.#disablesTrigger;
    this.#boundTo = [trigger, isItem, disabled];
    const attributesFor = (control: Element): Record<string, string | false> => {
      const isNative = !isItem && control.localName === 'button';
      const mark = disabled && 'true';
      return { role: isItem && 'menuitem', disabled: isNative && mark, 'aria-disabled': !isNative && mark };
    };
    return trigger.getRootNode() === this.shadowRoot
      ? this.#trigger.useButton(trigger as HTMLElement, attributesFor(trigger))
      : this.#trigger.actAsButton(trigger, 'menu', attributesFor);
  }

  /** @internal */
  isWorkedBy(element: Element): boolean {
    return element === this[CONTROL];
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.#trigger.control?.focus(options);
  }

  override blur(): void {
    this.#trigger.control?.blur();
  }

  override connectedCallback(): void {
    // A button in another's trigger, icon or sheet header is no item of that menu.
    const list = listAround(this);
    this.#parentList = list && this.closest('[slot]')?.parentElement !== list.owner ? list : undefined;
    super.connectedCallback();
    this.requestUpdate();
    this.#parentList?.queueRefresh();
    this.#stopWatchingFieldsets = watchFieldsets(this, () => this.#followDisabled());
    this.#followHover();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatchingFieldsets?.();
    this.#stopHover?.();
    if (this.#shared) queueMicrotask(() => this.isLive || this.#shared?.requestClose('anchor', false));
  }

  /** @internal */
  [ADOPT](list: List): void {
    const { horizontal } = list.owner;
    if (list !== this.#parentList || horizontal !== this.#isInRow || !this.#trigger.control) this.requestUpdate();
    this.#parentList = list;
    this.#isInRow = horizontal;
    this.renderNow();
  }

  /** @internal */
  [EXPAND](focus: InitialFocus, pointer?: Point): void {
    if (this.isDisabled) return;
    if (!this.open) this.requestOpen({ source: this, focus, pointer });
    else if (focus) (this.#shared ?? this).takeFocus(focus);
    this.#isPreview = !focus;
  }

  /** @internal */
  menuToggled(open: boolean): void {
    this.#isPreview = this.#hasDragOpened = false;
    this.#shared = (open && this.menu && (this.#reference.target as MenuElement)) || undefined;
    if (this.menu) lendSwitch(this, 'open', open);
    this.#trigger.showExpanded();
    this.#stopWatchingTrigger?.();
    const trigger = open && this.ownTrigger;
    if (trigger)
      this.#stopWatchingTrigger = observeMutations(trigger, { attributeFilter: DISABLING }, () =>
        this.#followDisabled(),
      );
  }

  /** @internal */
  override requestOpen(request: OpenRequest, cancelable?: boolean): void {
    // Whatever it is shown by, it stays this button's menu. Only a command's button is the source instead.
    request = { ...request, ...this.defaultRequest, ...(request.isCommanded && request) };
    if (!this.menu || !this.isLive) return super.requestOpen(request, cancelable);
    const shared = this.#reference.require();
    if (shared instanceof MenuElement && shared !== this) shared.requestOpen(request, cancelable);
    else if (shared) warn(this, `menu="${this.menu}" is no menu. Use the id of a <popup-menu>.`);
    if (!this.#shared) lendSwitch(this, 'open', false);
  }

  /** @internal */
  override requestClose(reason: CloseReason, cancelable?: boolean): boolean {
    return this.#shared?.requestClose(reason, cancelable) ?? super.requestClose(reason, cancelable);
  }

  /** @internal */
  protected override get canSleep(): boolean {
    return isClosed(this.#parentList);
  }

  /** @internal */
  override get isDisabled(): boolean {
    return this.#disablesTrigger || [this.ownTrigger, this.#trigger.control].some(isDisabledByAuthor);
  }

  /** @internal */
  protected override get defaults(): PopupDefaults {
    const parent = this.#parentList?.owner;
    const [edge, side = 'start'] = this.floating.split('-');
    const below = `${edge === 'bottom' ? 'above' : 'below'} inner-${side}` as Placement;
    const isBeside = parent && !parent.horizontal;
    return { placement: isBeside ? 'inner-top end' : below, transition: parent ? 'fade' : 'scale', gap: edge ? 8 : 0 };
  }

  /** @internal */
  get defaultRequest(): MenuRequest {
    this.renderNow();
    const trigger = this.ownTrigger;
    const isOwn = trigger && trigger.getRootNode() !== this.shadowRoot;
    const place = isOwn ? { source: trigger } : { source: this, fallbackAnchor: trigger };
    return { ...place, returnTo: this.#trigger.control, opener: this };
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'disabled' && this.disabled) this.#followDisabled();
    this.#hasAria ||= name in FORWARDED_ARIA;
    if (name === 'open-on-hover') this.#followHover();
    super.attributeChanged(name);
  }

  protected override render(): unknown {
    const list = this.#parentList;
    // When a menu that shares its parent with the button goes, Orca moves to the button in silence. Browsers keep
    // a section with an id in the accessibility tree, and with no name it is no landmark.
    const menu = this.popupController.presenter ? html`<section id="popup">${super.render()}</section>` : nothing;
    return html`<slot name="trigger" @slotchange=${this.#onTriggerChange}
      ><button part="button" type="button" aria-haspopup="menu" aria-expanded="false" class=${list ? 'row' : 'alone'}
        aria-controls=${this.open && !this.menu ? 'menu' : nothing}
        ><slot name="icon"></slot>${this.#renderLabel()}${this.#renderCaret()}</button
      ></slot
    >${menu}`;
  }

  protected override updated(): void {
    this.setState('item', !!this.#parentList);
    this.setState('floating', !!this.floating);
    this.#followTrigger();
    const { control } = this.#trigger;
    if (control && this.#hasAria) forwardAria(this, control, !!this.#parentList);
  }

  #renderLabel(): unknown {
    const label = words(this.label);
    if (this.#parentList) {
      return html`<span part="label" class="label"><slot name="label">${label}</slot><slot name="description"></slot></span
        ><slot name="hint"></slot>`;
    }
    // A server's elements have no children to ask.
    const hasLabel = this.label || this.querySelector?.(':scope > [slot=label]');
    return html`<slot name="label" part="label" class=${hasLabel ? 'text spaced' : 'text'}>${label}</slot>`;
  }

  #renderCaret(): unknown {
    const list = this.#parentList;
    if (this.noCaret || this.floating || (isBar(list) && list!.owner.horizontal)) return nothing;
    const look = list && !list.owner.horizontal ? 'aside' : nothing;
    return html`<slot name="caret" aria-hidden="true"><span part="caret" class=${look}></span></slot>`;
  }

  #onTriggerChange(): void {
    this.requestUpdate();
  }

  #followTrigger(): void {
    const trigger = this.ownTrigger;
    const binding = [trigger, !!this.#parentList, this.#disablesTrigger];
    if (!trigger || !this.isLive || binding.every((part, index) => part === this.#boundTo[index])) return;
    this.#trigger.update();
    // A framework may render the author's trigger anew while the menu is open.
    const popup = this.popupController;
    if (this.open && popup.request.source !== this) queueMicrotask(() => popup.retarget(trigger));
  }

  get #disablesTrigger(): boolean {
    return this.disabled || isInDisabledFieldset(this);
  }

  #followDisabled(): void {
    if (this.isLive && this.isDisabled) this.requestClose('script', false);
    this.requestUpdate();
  }

  get #openList(): MenuList {
    return (this.#shared ?? this)[LIST];
  }

  #followHover(): void {
    this.#stopHover?.();
    // A menu opens its submenus on hover by itself.
    if (!this.isLive || !this.openOnHover || this.#parentList?.owner instanceof MenuElement) return;
    const preview = (): void => {
      const menu = (this.#reference.target as MenuElement | null) ?? this;
      // A sheet would block the page, and a dialog in the menu counts as part of this element.
      if (!this.open && !menu.wantsSheet && this.ownTrigger?.matches(':hover')) this[EXPAND](false);
    };
    this.#stopHover = openOnHover(this, () => this.#openList, preview);
  }

  #onPointerDown(event: PointerEvent): void {
    this.#hasDragOpened = false;
    if (event.pointerType !== 'mouse' || event.button || isFromLayerIn(event, this) || this.isDisabled) return;
    followDrag(event, {
      list: () => this.#parentList ?? this.#openList,
      trigger: this.#trigger.control,
      onDrag: () => {
        if (this.open) return;
        this[EXPAND](true);
        this.#hasDragOpened = true;
      },
    });
  }

  #onClick(event: Event): void {
    // A menu that has never opened has no surface around the item that a shortcut clicks.
    if (isFromLayerIn(event, this) || event.composedPath().some(shortcutUseOf)) return;
    keepClickWithin(this, event);
    const isSubmenu = !!this.#parentList?.opening;
    if (this.isDisabled) consume(event);
    else if (this.open && !isSubmenu && !this.#isPreview && !this.#hasDragOpened) this.requestClose('trigger');
    else this[EXPAND](true, pointerOf(event));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isFromLayerIn(event, this) || event.defaultPrevented || isComposing(event) || this.isDisabled) return;
    const list = this.#parentList;
    const { key } = event;
    // A list presses its own items, since Space may belong to a typed search.
    if (!list && isPressKey(event)) {
      consume(event);
      if (!event.repeat && this.#trigger.control) clickOn(this.#trigger.control);
      return;
    }
    if (isTab(event) && this.open && !list) this.requestClose('tab');
    const [back, on] = list ? crossKeys(list) : ['ArrowUp', 'ArrowDown'];
    // In a popup menu, the arrow back leaves that menu instead.
    const opens = key === on || (key === back && (!list || (isBar(list) && list.owner.horizontal)));
    if (!opens || (list && isShortcut(event)) || event.ctrlKey || event.metaKey) return;
    consume(event);
    this[EXPAND](key === on || 'last');
  }
}
