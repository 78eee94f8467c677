import { html, nothing, type CSSResultGroup } from 'lit';
import type { HoverOptions } from '../../controllers/hover-intent.js';
import { pointerOf, type OpenRequest } from '../../controllers/popup/open-request.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { duration, flag, keyword, text } from '../../dom/attributes.js';
import { idOf, isOurs } from '../../dom/claims.js';
import { makeTabStop, withControl } from '../../dom/control.js';
import { listen } from '../../dom/events.js';
import { focusTargetOf, isFocusLost, tabStopsIn } from '../../dom/focus.js';
import { nameOf, referencedText } from '../../dom/names.js';
import { isElement } from '../../dom/realm.js';
import { ARROW_LENGTH } from '../popup/arrow.js';
import { HoverPopupElement } from '../popup/hover-popup.js';
import type { PopupDefaults } from '../popup/popup-element.js';
import { popoverStyles } from './fixed-popover.styles.js';

const TRIGGERS = ['click', 'hover', 'hover click', 'click hover', 'manual'] as const;
/** What opens a popover. */
export type PopoverTrigger = (typeof TRIGGERS)[number];

/**
 * A non-modal dialog by its trigger, opened by a click, by hover or by script.
 *
 * @tag fixed-popover
 * @slot - The content: anything, forms included.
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

  /** Whether hover or focus opened it, so that leaving closes it. */
  #isPreview = false;

  constructor() {
    super();
    this.popupController.observe(this);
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
    const source = this.triggerController.require() ?? (isElement(this.fixedTo) ? this.fixedTo : null);
    return { source, returnTo: source && this.trigger !== 'manual' ? focusTargetOf(source) : undefined };
  }

  /** @internal */
  override get isPersistent(): boolean {
    return this.persistent;
  }

  /** @internal */
  protected get hoverOptions(): HoverOptions {
    return {
      delay: this.delay,
      closeDelay: this.closeDelay,
      // It hands focus back before it starts to exit, and that must not open it again.
      canShow: () => this.stage.startsWith('exit') && this.trigger.includes('hover'),
      show: (_, pointer) => {
        this.#isPreview = true;
        this.requestOpen({ ...this.defaultRequest, pointer, focus: false });
        this.#isPreview = this.open;
      },
      hide: () => this.#isPreview && this.requestClose('leave'),
    };
  }

  /** @internal */
  bindTrigger(target: Element): Cleanup | undefined {
    const { trigger } = this;
    if (trigger === 'manual') return undefined;
    let isTouched = false;
    return combine(
      trigger.includes('hover') && this.hover.attach(target),
      listen<PointerEvent>(target, 'pointerdown', ({ pointerType }) => (isTouched = pointerType === 'touch')),
      listen(target, 'click', (event) => {
        // A finger cannot hover, so its tap opens a card, unless the tap follows a link.
        const opens = trigger !== 'hover' || (isTouched && !focusTargetOf(target).matches('a[href]'));
        isTouched = false;
        if (opens && !event.composedPath().includes(this)) this.#onTriggerClick(event);
      }),
      trigger === 'hover'
        ? withControl(target, (control) => combine(control.tabIndex < 0 && makeTabStop(control)))
        : this.triggerController.actAsButton(target, 'dialog', () => ({ 'aria-controls': idOf(this) })),
    );
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'trigger') this.triggerController.update();
    super.attributeChanged(name);
  }

  /** @internal */
  popupOpened(request: OpenRequest): void {
    if (this.#isPreview && request.source) this.hover.opened(request.source, this.popupController.surface);
    request.focus ??= !request.isInitial && this.trigger !== 'hover';
    if (request.focus) this.#focusContent();
  }

  /** @internal */
  popupClosed(): void {
    this.hover.closed();
    this.#isPreview = false;
  }

  protected override render(): unknown {
    if (!this.popupController.presenter) return nothing;
    const ownName =
      referencedText(this, this.getAttribute('aria-labelledby')) || this.label || this.getAttribute('aria-label');
    const name = ownName || nameOf(this.popupController.request.source);
    return this.renderSurface(html`<slot></slot>`, { role: 'dialog', name });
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

  #onTriggerClick(click: Event): void {
    if (!this.open) return this.requestOpen({ ...this.defaultRequest, pointer: pointerOf(click), focus: true });
    if (!this.#isPreview) return void this.requestClose('trigger');
    this.#isPreview = false;
    this.popupController.request.focus = true;
    this.hover.closed();
    this.#focusContent();
  }

  #focusContent(): void {
    const { surface } = this.popupController;
    const stops = tabStopsIn(surface);
    (stops.find((stop) => stop.autofocus) ?? stops[0] ?? surface).focus();
  }
}
