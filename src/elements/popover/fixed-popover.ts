import { html, nothing, type CSSResultGroup } from 'lit';
import { triggerOf, type HoverOptions } from '../../controllers/hover-intent.js';
import { keepClickWithin } from '../../controllers/popup/ancestors.js';
import { CommandController } from '../../controllers/popup/commands.js';
import { GuestController } from '../../controllers/popup/guests.js';
import { LazyContent } from '../../controllers/popup/lazy-content.js';
import { isBlocked, ModalPresenter } from '../../controllers/popup/modal-presenter.js';
import { pointerOf, type OpenRequest } from '../../controllers/popup/open-request.js';
import type { Presenter } from '../../controllers/popup/protocol.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { duration, flag, keyword, selector, text } from '../../dom/attributes.js';
import { claimAll, idOf, isOurs } from '../../dom/claims.js';
import { actAsPopupButton, makeTabStop, showExpanded, withControl } from '../../dom/control.js';
import { listen } from '../../dom/events.js';
import { isWithin } from '../../dom/flat-tree.js';
import { focusTargetOf, isFocusLost, tabStopsIn } from '../../dom/focus.js';
import { followMatches } from '../../dom/matches.js';
import { nameOf, referencedText } from '../../dom/names.js';
import { isElement } from '../../dom/realm.js';
import { wrapTab } from '../../dom/tab-ends.js';
import { ARROW_LENGTH } from '../popup/arrow.js';
import { HoverPopupElement } from '../popup/hover-popup.js';
import type { PopupDefaults } from '../popup/popup-element.js';
import { popoverStyles } from './fixed-popover.styles.js';

const TRIGGERS = ['click', 'hover', 'hover click', 'click hover', 'manual'] as const;
/** What opens a popover. */
export type PopoverTrigger = (typeof TRIGGERS)[number];

/**
 * A dialog by its trigger, opened by a click, by hover or by script.
 *
 * @tag fixed-popover
 * @slot - The content: anything, forms included.
 * @cssprop [--roving-backdrop=none] - The colour behind a `modal` popover.
 * @cssprop [--roving-arrow-size=10px] - The side of the square that makes the arrow.
 */
export class FixedPopoverElement extends HoverPopupElement {
  static override styles: CSSResultGroup = popoverStyles;

  /** Names the dialog. By default, its trigger does. */
  @text() declare label: string;

  /** What opens it. With `hover click`, a click pins it until it is closed. */
  @keyword(TRIGGERS, 'click') declare trigger: PopoverTrigger;

  /** How long a hover card stays after the pointer has left, in ms. */
  @duration(300) declare closeDelay: number;

  /** Stays open on Escape, on an outside press and when its anchor scrolls out of sight. */
  @flag declare persistent: boolean;

  /** Keeps focus inside, and makes the page inert. A hover preview is not modal until it is pinned. */
  @flag declare modal: boolean;

  /** Makes every match within the `for` element a trigger, later ones included. The match is the events' `source`. */
  @selector() declare selector: string;

  /** Has the content of its `<template>` child in the page only while it shows, fresh each time. */
  @flag declare lazy: boolean;

  /** Whether hover or focus opened it, so that leaving closes it. */
  #isPreview = false;
  #modal?: ModalPresenter;
  #collapse?: Cleanup;

  constructor() {
    super();
    this.popupController.observe(this);
    for (const Controller of [CommandController, GuestController, LazyContent])
      new Controller(this, this.popupController);
  }

  override disconnectedCallback(): void {
    const { isOpen, request } = this.popupController;
    if (isOpen && isOurs(this, 'id')) queueMicrotask(() => this.#handToHeir(request));
    super.disconnectedCallback();
  }

  /** @internal */
  protected get defaults(): PopupDefaults {
    return { placement: 'below center', transition: 'scale', gap: this.arrow ? ARROW_LENGTH : 0 };
  }

  /** @internal */
  get defaultRequest(): OpenRequest {
    return this.#requestFrom(this.triggerController.require() ?? (isElement(this.fixedTo) ? this.fixedTo : null));
  }

  /** @internal One that is modal only so that it can be used would leave no way to its trigger. */
  override get isPersistent(): boolean {
    return this.persistent && (this.modal || !this.popupController.request.isBlocked);
  }

  /** @internal */
  choosePresenter(): Presenter | undefined {
    const { request } = this.popupController;
    const isModal = this.modal ? !this.#isPreview : this.#takesFocus(request) && isBlocked(this, request);
    return isModal && !this.inline
      ? (this.#modal ??= new ModalPresenter(this, this.popupController, wrapTab))
      : undefined;
  }

  /** @internal */
  protected get hoverOptions(): HoverOptions {
    return {
      delay: this.delay,
      closeDelay: this.closeDelay,
      // It hands focus back before it starts to exit, and that must not open it again.
      canShow: (source) =>
        this.trigger.includes('hover') &&
        (this.stage.startsWith('exit') || (this.#isPreview && source !== this.popupController.request.source)),
      show: (source, pointer) => {
        if (this.open && !this.requestClose('leave')) return;
        this.#isPreview = true;
        this.requestOpen({ ...this.#requestFrom(source), pointer, focus: false });
        this.#isPreview = this.open;
      },
      hide: () => this.#isPreview && this.requestClose('leave'),
    };
  }

  /** @internal */
  bindTrigger(scope: Element): Cleanup | undefined {
    const { trigger, selector } = this;
    if (trigger === 'manual') return undefined;
    let isTouched = false;
    return combine(
      trigger.includes('hover') && this.hover.attach(scope, selector),
      listen<PointerEvent>(scope, 'pointerdown', ({ pointerType }) => (isTouched = pointerType === 'touch')),
      listen(scope, 'click', (event) => {
        const source = triggerOf(event, scope, selector);
        // A finger cannot hover, so its tap opens a card, unless the tap follows a link.
        const opens =
          source && (trigger !== 'hover' || (isTouched && !focusTargetOf(source).matches('a[href],area[href]')));
        isTouched = false;
        if (opens) this.#onTriggerClick(source, event);
      }),
      selector ? followMatches(scope, selector, (match) => this.#setUp(match)) : this.#setUp(scope),
    );
  }

  /** @internal */
  isWorkedBy(element: Element): boolean {
    const trigger = this.selector ? element.closest(this.selector) : element;
    return this.trigger.includes('click') && isWithin(trigger, this.triggerController.require());
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'trigger' || name === 'selector') this.triggerController.update();
    if (name === 'modal' && this.popupController.isOpen && this.isLive) this.popupController.present();
    super.attributeChanged(name);
  }

  /** @internal */
  popupOpened(request: OpenRequest): void {
    const { source } = request;
    if (this.#isPreview && source) this.hover.opened(source, this.popupController.surface);
    if (this.selector && /click/.test(this.trigger) && source?.matches(this.selector))
      this.#collapse = showExpanded(source);
    request.focus = this.#takesFocus(request) || (!!this.#modal && this.#modal === this.popupController.presenter);
    if (request.focus) this.#focusContent();
  }

  /** @internal */
  popupClosed(): void {
    this.hover.closed();
    this.#collapse?.();
    this.#isPreview = false;
  }

  protected override render(): unknown {
    if (!this.popupController.presenter) return nothing;
    const ownName =
      referencedText(this, this.getAttribute('aria-labelledby')) || this.label || this.getAttribute('aria-label');
    const name = ownName || nameOf(this.popupController.request.source);
    return this.renderSurface(html`<slot></slot>`, { role: 'dialog', name });
  }

  #requestFrom(source: Element | null): OpenRequest {
    return { source, returnTo: source && this.trigger !== 'manual' ? focusTargetOf(source) : undefined };
  }

  #takesFocus({ focus, isInitial }: OpenRequest): boolean {
    return !!(focus ?? (!isInitial && this.trigger !== 'hover'));
  }

  #setUp(trigger: Element): Cleanup {
    if (this.trigger === 'hover') {
      return withControl(trigger, (control) => combine(control.tabIndex < 0 && makeTabStop(control)));
    }
    const controls = (): Record<string, string> => ({ 'aria-controls': idOf(this) });
    if (!this.selector) return this.triggerController.actAsButton(trigger, 'dialog', controls);
    return withControl(trigger, (control) =>
      combine(actAsPopupButton(control, 'dialog'), claimAll(control, { ...controls(), 'aria-expanded': 'false' })),
    );
  }

  /** A morph replaces an element whose id the server's markup lacks. The new one goes on where this one was. */
  #handToHeir({ source, lastFocused }: OpenRequest): void {
    const id = source && focusTargetOf(source).getAttribute('aria-controls');
    const heir = id && (source.getRootNode() as Document).getElementById?.(id);
    if (!(heir instanceof FixedPopoverElement) || heir === this || heir.open || !isOurs(this, 'open')) return;
    const place = [...this.querySelectorAll('*')].indexOf(lastFocused!);
    const focus = isFocusLost(heir);
    heir.requestOpen({ ...heir.defaultRequest, focus });
    const twin = lastFocused?.isConnected ? lastFocused : heir.querySelectorAll<HTMLElement>('*')[place];
    if (focus) twin?.focus({ preventScroll: true });
  }

  #onTriggerClick(source: Element, click: Event): void {
    keepClickWithin(source, click);
    if (!this.open || (this.selector && source !== this.popupController.request.source)) {
      return this.requestOpen({ ...this.#requestFrom(source), pointer: pointerOf(click), focus: true });
    }
    if (!this.#isPreview) return void this.requestClose('trigger');
    this.#isPreview = false;
    this.popupController.request.focus = true;
    this.hover.closed();
    if (this.choosePresenter()) this.popupController.present();
    this.#focusContent();
  }

  #focusContent(): void {
    const { surface } = this.popupController;
    const stops = tabStopsIn(surface);
    (stops.find((stop) => stop.autofocus) ?? stops[0] ?? surface).focus();
  }
}
