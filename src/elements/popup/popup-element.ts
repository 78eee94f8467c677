import { layersWithin, openLayer, type Layer } from '../../controllers/layers.js';
import { PositionController, type Anchor, type PositionChange } from '../../controllers/position.js';
import type { TransitionOptions, TransitionStage } from '../../controllers/transition.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import type { ActualPlacement } from '../../core/placement.js';
import { listen } from '../../dom/events.js';
import { activeElement, focusTargetOf, isFocusLost } from '../../dom/focus.js';
import { h, type Attributes, type View } from '../../dom/view.js';
import { warn } from '../../dom/warn.js';
import { anchorAt, boxOf, checkAnchor, type OpenRequest, type ShowOptions } from '../../controllers/popup/open-request.js';
import { PlacedElement } from './placed-element.js';
import { PopupEvent, type CloseReason, type PopupEvents } from '../../controllers/popup/popup-event.js';
import { returnFocus } from '../../controllers/popup/return-focus.js';

/**
 * The life cycle that menus, popovers and tooltips share. A popup stays where it is in the DOM and shows in the top
 * layer. Until it first opens it has no surface, and while it is closed it watches nothing.
 *
 * @csspart surface - The visible box.
 * @cssprop [--roving-enter-duration=200ms] - How long the preset takes to enter.
 * @cssprop [--roving-exit-duration=150ms] - How long the preset takes to exit.
 * @fires {PopupEvent} before-open - It is about to open. Cancellable, unless `open` was written.
 * @fires {PopupEvent} open - It has opened.
 * @fires {PopupEvent} after-open - Its opening transition has ended.
 * @fires {PopupEvent} before-close - It is about to close. Cancellable, unless `open` was written, its anchor is lost
 * or the popup around it closes.
 * @fires {PopupEvent} close - It has closed.
 * @fires {PopupEvent} after-close - Its closing transition has ended.
 */
export abstract class PopupElement<Events = object> extends PlacedElement<PopupEvents & Events> {
  static {
    this.attributeFormats = { ...this.attributeFormats, open: null };
  }

  #request: OpenRequest = { source: null };
  #reason?: CloseReason;
  #layer?: Layer;
  #closeLayer?: Cleanup;
  #focusedBefore?: HTMLElement | null;
  #fixedTo: Anchor | null = null;
  #isOpen = false;
  #isAsking = false;
  #hasSurface = false;
  #isInTopLayer = false;

  readonly #position = new PositionController(this, () => ({
    ...this.placementOptions,
    floating: this.surface,
    anchor: boxOf(this.#request.anchor ?? this.#fixedTo ?? this.#request.fallbackAnchor ?? this.#request.source),
    onChange: (change) => this.#onPositionChange(change),
  }));

  /**
   * Whether it is open. A write cannot be cancelled, so that bindings stay true.
   * @attr open
   */
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(open: boolean | null | undefined) {
    if (this.isLive) this.#obey(!!open);
    else this.toggleAttribute('open', !!open);
  }

  /** What it is placed by, instead of its trigger: an element, or anything with `getBoundingClientRect()`. */
  get fixedTo(): Anchor | null {
    return this.#fixedTo;
  }

  set fixedTo(anchor: Anchor | null | undefined) {
    this.#fixedTo = checkAnchor(this, anchor) ?? null;
    this.reposition();
  }

  /** Where it last went, after any swap, such as `above inner-left`. */
  get actualPlacement(): ActualPlacement | undefined {
    return this.#position.placement;
  }

  /** Opens it, or moves it if it is open. */
  show({ fixedTo, x, y, focus }: ShowOptions = {}): void {
    const isPoint = x !== undefined || y !== undefined;
    const hasPoint = Number.isFinite(x) && Number.isFinite(y);
    if (isPoint && !hasPoint) warn(this, `show() cannot use x: ${x}, y: ${y}. Use a number for each.`);
    const anchor = checkAnchor(this, fixedTo) ?? (hasPoint ? anchorAt(x!, y!) : undefined);
    const request = anchor instanceof Element ? { source: anchor } : this.defaultRequest;
    if (!this.isDisabled) this.requestOpen({ ...request, anchor, focus });
  }

  /** Closes it. */
  close(): void {
    this.requestClose('script');
  }

  /** Closes it if it is open, and else opens it. */
  toggle(options?: ShowOptions): void {
    if (this.open) this.close();
    else this.show(options);
  }

  /** Places it again. An open popup follows its anchor by itself, unless that is no element. */
  reposition(): void {
    this.#position.update();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Its children and its trigger may come later in the same task.
    if (this.open) queueMicrotask(() => this.#settle());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.withdraw();
    // A move is a removal and an insertion, and keeps it open.
    if (this.#isOpen) queueMicrotask(() => this.isLive || this.requestClose('anchor', false));
  }

  /** @internal */
  requestOpen(request: OpenRequest, cancelable = true): void {
    const isNewSource = request.source !== this.#request.source;
    if (!this.isLive || (this.#isOpen && !isNewSource)) {
      this.#request = { ...this.#request, anchor: request.anchor };
      this.toggleAttribute('open', true);
      return this.reposition();
    }
    if (isNewSource && this.requestClose('trigger')) this.stages.finish();
    if (this.#isOpen || !this.#ask('before-open', request.source, cancelable) || !this.isLive) return;

    this.#request = request;
    this.#focusedBefore = activeElement(this);
    this.#isOpen = true;
    this.toggleAttribute('open', true);
    this.stages.enter();
    this.opened(request);
    // Moving focus runs the page's listeners, which may have closed it.
    if (this.#isOpen) this.#announce('open');
  }

  /**
   * Gives whether it is closed afterwards.
   * @internal
   */
  requestClose(reason: CloseReason, cancelable = true): boolean {
    if (this.#isOpen && !this.#ask('before-close', this.#request.source, cancelable, reason)) return false;
    const wasOpen = this.#isOpen;
    this.#isOpen = false;
    this.toggleAttribute('open', false);
    if (!wasOpen) return true;

    const { source, returnTo, focus } = this.#request;
    this.#reason = reason;
    for (const inner of layersWithin(this.#layer!)) inner.close(reason, false);
    this.#closeLayer?.();
    this.#position.stop();
    this.closed();
    returnFocus(this.surface, focus !== false, [returnTo, this.#focusedBefore, source && focusTargetOf(source)]);
    if (this.#isOpen) return false;
    this.surface.inert = true;
    this.stages.exit();
    this.#announce('close', reason);
    return true;
  }

  /**
   * The current or last opening.
   * @internal
   */
  protected get request(): OpenRequest {
    return this.#request;
  }

  /**
   * The opening that a script gets when it names no anchor.
   * @internal
   */
  protected abstract get defaultRequest(): OpenRequest;

  /** @internal */
  protected get isDisabled(): boolean {
    return false;
  }

  /** @internal */
  protected get isPersistent(): boolean {
    return false;
  }

  /** @internal */
  protected get closesOnScroll(): boolean {
    return this.closeOnScroll;
  }

  /** @internal */
  protected get surface(): HTMLElement {
    return this.renderRoot.querySelector('[part~=surface]')!;
  }

  /** @internal */
  protected get hasSurface(): boolean {
    return this.#hasSurface;
  }

  /** @internal */
  protected get transitionOptions(): TransitionOptions {
    return { animated: this.#hasSurface ? this.surface : null, onStage: (stage) => this.#onStage(stage) };
  }

  /**
   * It is showing, and the `open` event is next.
   * @internal
   */
  protected abstract opened(request: OpenRequest): void;

  /**
   * It has closed, and focus goes back next.
   * @internal
   */
  protected abstract closed(): void;

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'open' && this.isLive) this.#obey(this.open);
    else if (name === 'inline' && this.#isOpen) this.present();
    else if (this.#isOpen) this.reposition();
  }

  /** @internal */
  protected surfaceView(attributes: Attributes, ...content: View[]): View {
    const { transition } = this;
    const preset = transition !== 'none' && transition;
    return (
      this.#hasSurface &&
      h('div', { part: 'surface', hidden: true, 'data-transition': preset, ...attributes }, ...content)
    );
  }

  /**
   * Puts the surface on screen. It may be there already.
   * @internal
   */
  protected present(): void {
    this.#hasSurface = true;
    this.requestUpdate();
    this.renderNow();
    const { surface } = this;
    const { source, sourceIsOutside } = this.#request;
    surface.hidden = surface.inert = false;
    if (this.#layer?.surface !== surface || !this.#closeLayer) this.#joinStack(surface, source, !sourceIsOutside);
    this.place();
  }

  /**
   * Hands an open popup to the element that has replaced its source.
   * @internal
   */
  protected retarget(source: Element): void {
    if (!this.#isOpen || source === this.#request.source) return;
    this.#request = { ...this.#request, source, returnTo: focusTargetOf(source) };
    this.#closeLayer?.();
    this.present();
  }

  /** @internal */
  protected place(): void {
    this.setInTopLayer(!this.inline);
    this.#position.start();
  }

  /**
   * Takes the surface off screen. It may be off already.
   * @internal
   */
  protected withdraw(): void {
    this.#position.stop();
    if (!this.#hasSurface) return;
    this.setInTopLayer(false);
    this.surface.hidden = true;
  }

  /** @internal */
  protected setInTopLayer(isIn: boolean): void {
    const { surface } = this;
    if (isIn === this.#isInTopLayer) return;
    this.#isInTopLayer = isIn;
    surface.popover = isIn ? 'manual' : null;
    // The source makes the popup next in tab order after it.
    const source = this.#request.returnTo ?? this.#request.source;
    if (isIn && this.isConnected) surface.showPopover?.(source instanceof HTMLElement ? { source } : undefined);
  }

  #joinStack(surface: HTMLElement, source: Element | null, sourceToggles: boolean): void {
    this.#closeLayer?.();
    this.#layer = {
      surface,
      source,
      sourceToggles,
      isPersistent: () => this.isPersistent,
      close: (reason: CloseReason, cancelable) => this.requestClose(reason, cancelable),
    };
    this.#closeLayer = combine(
      () => (this.#closeLayer = undefined),
      openLayer(this.#layer),
      listen(surface, 'focusin', () => (this.#request.lastFocused = activeElement(surface))),
    );
  }

  #obey(open: boolean): void {
    if (!open) this.requestClose('script', false);
    else if (!this.#isOpen) this.requestOpen(this.defaultRequest, false);
  }

  /** Catches up with a connection that found it open. */
  #settle(): void {
    if (!this.isLive || !this.open) return;
    const { anchor, lastFocused } = this.#request;
    if (!this.#isOpen) return this.requestOpen({ ...this.defaultRequest, anchor, isInitial: true }, false);
    // The move took focus from its content, and a dialog that shows again puts it on its first control.
    const focused = activeElement(this);
    this.present();
    if (isFocusLost() || activeElement(this) !== focused) lastFocused?.focus({ preventScroll: true });
  }

  /** Gives whether to go on. A listener that asks for the same change again is not asked in turn. */
  #ask(
    type: 'before-open' | 'before-close',
    source: Element | null,
    cancelable: boolean,
    reason?: CloseReason,
  ): boolean {
    if (this.#isAsking) return true;
    const wasOpen = this.#isOpen;
    this.#isAsking = true;
    const isAllowed = this.dispatchEvent(new PopupEvent(type, { source, reason, cancelable }));
    this.#isAsking = false;
    return isAllowed && wasOpen === this.#isOpen;
  }

  #announce(type: keyof PopupEvents, reason?: CloseReason): void {
    this.dispatchEvent(new PopupEvent(type, { source: this.#request.source, reason }));
  }

  #onStage(stage: TransitionStage): void {
    if (stage === 'enter') this.present();
    if (stage === 'entered') this.#announce('after-open');
    if (stage !== 'exited') return;
    this.withdraw();
    const request = this.#request;
    this.#announce('after-close', this.#reason);
    // A closed popup keeps no element alive.
    if (request === this.#request) this.#request = { source: (this.#focusedBefore = null) };
    if (!this.#isOpen) this.#layer = undefined;
  }

  #onPositionChange(change: PositionChange): void {
    if (change === 'scroll' || change === 'resize') {
      if (change === 'scroll' ? this.closesOnScroll : this.closeOnResize) this.requestClose(change);
    } else if (change === 'gone' || !(this.inline || this.isPersistent || this.disableVhBounds)) {
      this.requestClose('anchor', false);
    }
  }
}
