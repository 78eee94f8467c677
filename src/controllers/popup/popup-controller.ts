import { nothing, type ReactiveController } from 'lit';
import { combine, type Cleanup } from '../../core/cleanup.js';
import type { ActualPlacement } from '../../core/placement.js';
import { writeFlag } from '../../dom/attributes.js';
import { isMorphing, isOurs, lendSwitch, restoreCopiesIn } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { isWithin } from '../../dom/flat-tree.js';
import { activeElement, focusTargetOf, isFocusLost } from '../../dom/focus.js';
import { layersWithin, openLayer, type Layer } from '../layers.js';
import { StageController } from '../stages.js';
import type { TransitionStage } from '../transition.js';
import { AnchoredPresenter } from './anchored-presenter.js';
import type { OpenRequest } from './open-request.js';
import { PopupEvent, type CloseReason, type PopupEvents } from './popup-event.js';
import type { PopupHost, PopupObserver, Presenter, SurfaceAria } from './protocol.js';
import { returnFocus } from './return-focus.js';

/**
 * The life cycle that menus, popovers and tooltips share: the state, the events and the layer. A popup stays where it
 * is in the DOM. Until it first opens it has no surface, and while it is closed it watches nothing.
 */
export class PopupController implements ReactiveController {
  readonly stages: StageController;
  /** The current or last opening. */
  request: OpenRequest = { source: null };
  /** How the surface is, or last was, put on screen. There is none before the first opening. */
  presenter?: Presenter;

  readonly #host: PopupHost;
  readonly #observers: PopupObserver[] = [];
  #anchored?: AnchoredPresenter;
  #reason?: CloseReason;
  #layer?: Layer;
  #closeLayer?: Cleanup;
  #focusedBefore?: HTMLElement | null;
  #isOpen = false;
  #isAsking = false;

  constructor(host: PopupHost) {
    this.#host = host;
    this.stages = new StageController(host, () => ({
      animated: this.presenter && this.surface,
      onStage: (stage) => this.#onStage(stage),
    }));
    host.addController(this);
  }

  /** Whether it has opened. The attribute may say so earlier. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  get surface(): HTMLElement {
    return this.#host.renderRoot.querySelector('[part~=surface]')!;
  }

  get placement(): ActualPlacement | undefined {
    return this.#anchored?.position.placement;
  }

  observe(observer: PopupObserver): void {
    this.#observers.push(observer);
  }

  hostConnected(): void {
    if (!this.presenter) restoreCopiesIn(this.#host);
    // Its children and its trigger may come later in the same task.
    if (this.#host.open) queueMicrotask(() => this.#settle());
  }

  hostDisconnected(): void {
    this.#withdraw();
    // A move is a removal and an insertion, and keeps it open.
    if (this.#isOpen) queueMicrotask(() => this.#host.isLive || this.close('anchor', false));
  }

  open(request: OpenRequest, cancelable = true): void {
    const host = this.#host;
    const isNewSource = request.source !== this.request.source;
    if (!host.isLive || (this.#isOpen && !isNewSource)) {
      this.request = { ...this.request, anchor: request.anchor, point: request.point };
      writeFlag(host, 'open', true);
      return this.reposition();
    }
    if (isNewSource && this.close('trigger')) this.stages.finish();
    if (this.#isOpen || !this.#ask('before-open', request.source, cancelable) || !host.isLive) return;

    this.request = request;
    this.#focusedBefore = activeElement(host);
    this.#isOpen = true;
    // What `open` was written for stays open in a copy. What the user opened does not.
    if (cancelable) lendSwitch(host, 'open', true);
    else writeFlag(host, 'open', true);
    this.stages.enter();
    for (const observer of this.#observers) observer.popupOpened?.(request);
    // Moving focus runs the page's listeners, which may have closed it.
    if (this.#isOpen) this.#announce('open');
  }

  /** Gives whether it is closed afterwards. */
  close(reason: CloseReason, cancelable = true): boolean {
    if (this.#isOpen && !this.#ask('before-close', this.request.source, cancelable, reason)) return false;
    const wasOpen = this.#isOpen;
    this.#isOpen = false;
    lendSwitch(this.#host, 'open', false);
    if (!wasOpen) return true;

    const { source, returnTo, focus } = this.request;
    this.#reason = reason;
    for (const inner of layersWithin(this.#layer!)) inner.close(reason, false);
    this.#closeLayer?.();
    this.presenter!.release();
    for (const observer of this.#observers) observer.popupClosed?.();
    returnFocus(this.surface, focus !== false, [returnTo, this.#focusedBefore, source && focusTargetOf(source)]);
    if (this.#isOpen) return false;
    this.surface.inert = true;
    this.stages.exit();
    this.#announce('close', reason);
    return true;
  }

  /** Follows a write to `open`, which cannot be cancelled. */
  obey(open: boolean): void {
    const host = this.#host;
    if (!open) host.requestClose('script', false);
    else if (!this.#isOpen) host.requestOpen(host.defaultRequest, false);
  }

  /** Call this when the `open` attribute has changed. A morph closes nothing that the user has opened. */
  followAttribute(): void {
    const host = this.#host;
    if (!host.open && isMorphing(host) && isOurs(host, 'open')) host.setAttribute('open', '');
    else this.obey(host.open);
  }

  /** Puts the surface on screen, in the form that is wanted now. It may be there already. */
  present(): void {
    const host = this.#host;
    const focused = activeElement(host);
    const hadFocus = !!this.#closeLayer && isWithin(focused, this.surface);
    const presenter = host.choosePresenter?.() ?? (this.#anchored ??= new AnchoredPresenter(host, this));
    if (presenter !== this.presenter) this.#withdraw();
    this.presenter = presenter;
    host.requestUpdate();
    host.renderNow();

    const { surface } = this;
    surface.hidden = surface.inert = false;
    if (this.#layer?.surface !== surface || !this.#closeLayer) this.#joinStack(surface);
    for (const observer of this.#observers) observer.popupWillShow?.();
    presenter.show();
    if (hadFocus) focused!.focus({ preventScroll: true });
    for (const observer of this.#observers) observer.popupShown?.(hadFocus && !focused!.isConnected);
  }

  reposition(): void {
    this.#anchored?.position.update();
  }

  /** Hands an open popup to the element that has replaced its source. */
  retarget(source: Element): void {
    if (!this.#isOpen || source === this.request.source) return;
    this.request = { ...this.request, source, returnTo: focusTargetOf(source) };
    this.#layer = undefined;
    this.present();
  }

  /** The surface around some content, once there is one. */
  render(content: unknown, aria: SurfaceAria): unknown {
    return this.presenter?.render(content, aria) ?? nothing;
  }

  /** Takes the surface off screen. It may be off already. */
  #withdraw(): void {
    if (!this.presenter) return;
    this.presenter.release();
    Object.assign(this.surface, { popover: null, hidden: true });
    for (const observer of this.#observers) observer.popupHidden?.();
  }

  #joinStack(surface: HTMLElement): void {
    const { source, sourceIsOutside } = this.request;
    this.#closeLayer?.();
    this.#layer = {
      surface,
      source,
      sourceToggles: !sourceIsOutside,
      isPersistent: () => this.#host.isPersistent,
      close: (reason: CloseReason, cancelable) => this.close(reason, cancelable),
    };
    this.#closeLayer = combine(
      () => (this.#closeLayer = undefined),
      openLayer(this.#layer),
      listen(surface, 'focusin', () => (this.request.lastFocused = activeElement(surface))),
    );
  }

  /** Catches up with a connection that found it open. */
  #settle(): void {
    const host = this.#host;
    if (!host.isLive || !host.open) return;
    const { anchor, point, lastFocused } = this.request;
    if (!this.#isOpen) return host.requestOpen({ ...host.defaultRequest, anchor, point, isInitial: true }, false);
    // The move took focus from its content, and a dialog that shows again puts it on its first control.
    const focused = activeElement(host);
    this.present();
    if (isFocusLost(host) || activeElement(host) !== focused) lastFocused?.focus({ preventScroll: true });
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
    const isAllowed = this.#host.dispatchEvent(new PopupEvent(type, { source, reason, cancelable }));
    this.#isAsking = false;
    return isAllowed && wasOpen === this.#isOpen;
  }

  #announce(type: keyof PopupEvents, reason?: CloseReason): void {
    this.#host.dispatchEvent(new PopupEvent(type, { source: this.request.source, reason }));
  }

  #onStage(stage: TransitionStage): void {
    if (stage === 'enter') this.present();
    if (stage === 'entered') this.#announce('after-open');
    if (stage !== 'exited') return;
    this.#withdraw();
    const { request } = this;
    this.#announce('after-close', this.#reason);
    // A closed popup keeps no element alive.
    if (request === this.request) this.request = { source: (this.#focusedBefore = null) };
    if (!this.#isOpen) this.#layer = undefined;
  }
}
