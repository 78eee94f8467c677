import { nothing, type ReactiveController } from 'lit';
import { combine, type Cleanup } from '../../core/cleanup.js';
import type { ActualPlacement } from '../../core/placement.js';
import { writeFlag } from '../../dom/attributes.js';
import { isMorphing, isOurs, lendSwitch, restoreCopiesIn } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { isWithin } from '../../dom/flat-tree.js';
import { activeElement, focusTargetOf, isFocusLost } from '../../dom/focus.js';
import { windowOf } from '../../dom/realm.js';
import { layersWithin, listenToWindows, openLayer, rivalsOf, type Layer } from '../layers.js';
import { StageController } from '../stages.js';
import type { TransitionStage } from '../transition.js';
import { keepAncestorsOut, replaceEmptyFont } from './ancestors.js';
import { AnchoredPresenter } from './anchored-presenter.js';
import { ignoreHeldKey } from './held-key.js';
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
  #isWritten = false;
  #isKeyDown = false;
  #hasGuests = false;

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
    return this.presenter?.position?.placement;
  }

  /** Whether a dialog or a popover in its content shows while it is closed, for which the surface stays rendered. */
  set hasGuests(hasGuests: boolean) {
    if (hasGuests === this.#hasGuests) return;
    this.#hasGuests = hasGuests;
    if (!this.presenter) this.#renderWith(this.#anchoredPresenter);
    const { surface } = this;
    surface.classList.toggle('unseen', hasGuests);
    if (this.#isOpen) return;
    surface.inert = !hasGuests;
    if (this.stages.stage === 'exited') surface.hidden = !hasGuests;
    this.#end();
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
    if (this.#isOpen) return;
    if (!this.#isAsking) for (const observer of this.#observers) observer.popupWillOpen?.();
    if (!this.#ask('before-open', request.source, cancelable) || !host.isLive) return this.#end();

    this.request = request;
    this.#focusedBefore = activeElement(host);
    this.#isOpen = true;
    this.#isWritten = !cancelable;
    // What `open` was written for stays open in a copy. What the user opened does not.
    if (cancelable) lendSwitch(host, 'open', true);
    else writeFlag(host, 'open', true);
    this.stages.enter();
    for (const observer of this.#observers) observer.popupOpened?.(request);
    // Moving focus runs the page's listeners, which may have closed it.
    if (!this.#isOpen) return;
    if (host.isExclusive) this.#closeRivals();
    this.#announce('open');
  }

  /** Gives whether it is closed afterwards. */
  close(reason: CloseReason, cancelable = true): boolean {
    if (this.#isOpen && !this.#ask('before-close', this.request.source, cancelable, reason)) return false;
    const wasOpen = this.#isOpen;
    this.#isOpen = false;
    lendSwitch(this.#host, 'open', false);
    if (!wasOpen) return true;

    const layer = this.#layer!;
    this.#reason = reason;
    for (const inner of layersWithin(layer)) inner.close(reason, false);
    this.#closeLayer?.();
    this.presenter!.release();
    for (const observer of this.#observers) observer.popupClosed?.(reason);
    returnFocus(layer, this.request.focus !== false, this.#host.alsoInside);
    if (this.#isKeyDown) ignoreHeldKey(windowOf(this.#host));
    if (this.#isOpen) return false;
    this.surface.inert = !this.#hasGuests;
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
    const presenter = host.choosePresenter?.() ?? this.#anchoredPresenter;
    if (presenter !== this.presenter) this.#withdraw();
    this.#renderWith(presenter);

    const { surface } = this;
    replaceEmptyFont(host, surface);
    surface.hidden = surface.inert = false;
    if (this.#layer?.surface !== surface || !this.#closeLayer) this.#joinStack(surface);
    for (const observer of this.#observers) observer.popupWillShow?.();
    presenter.show();
    if (hadFocus) focused!.focus({ preventScroll: true });
    for (const observer of this.#observers) observer.popupShown?.(hadFocus && !focused!.isConnected);
  }

  reposition(): void {
    this.presenter?.position?.update();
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

  get #anchoredPresenter(): Presenter {
    return (this.#anchored ??= new AnchoredPresenter(this.#host, this));
  }

  #renderWith(presenter: Presenter): void {
    this.presenter = presenter;
    this.#host.requestUpdate();
    this.#host.renderNow();
  }

  /** Takes the surface off screen. It may be off already. */
  #withdraw(): void {
    if (!this.presenter) return;
    this.presenter.release();
    Object.assign(this.surface, { popover: null, hidden: !this.#hasGuests });
    for (const observer of this.#observers) observer.popupHidden?.();
  }

  #joinStack(surface: HTMLElement): void {
    const host = this.#host;
    const { source, sourceIsOutside, returnTo } = this.request;
    this.#closeLayer?.();
    this.#isKeyDown = false;
    this.#layer = {
      surface,
      source,
      sourceToggles: !sourceIsOutside,
      // What was opened by a write to `open` stays, so that bindings stay true.
      yields: !!host.isExclusive && !this.#isWritten,
      returnTo: [returnTo, this.#focusedBefore, source && focusTargetOf(source)],
      isPersistent: () => host.isPersistent,
      holds: (element) =>
        (!!host.alsoInside && element.matches(host.alsoInside)) ||
        this.#observers.some((observer) => observer.popupHolds?.(element)),
      close: (reason: CloseReason, cancelable) => this.close(reason, cancelable),
    };
    this.#closeLayer = combine(
      () => (this.#closeLayer = undefined),
      openLayer(this.#layer),
      keepAncestorsOut(surface),
      ignoreHeldKey(surface),
      listen(surface, 'keydown keyup pointerdown', ({ type }) => (this.#isKeyDown = type === 'keydown'), true),
      listen(surface, 'focusin', () => (this.request.lastFocused = activeElement(surface))),
    );
  }

  #closeRivals(): void {
    const layer = this.#layer!;
    // Focus came from a rival, which will be hidden by the time that it goes back.
    layer.returnTo!.push(...rivalsOf(layer).flatMap(({ returnTo }) => returnTo));
    // A menu whose `choose` handler opens this one is about to close for that reason.
    queueMicrotask(() => rivalsOf(layer).forEach((rival) => rival.close('outside')));
  }

  #end(): void {
    if (this.stages.stage !== 'exited' || this.#isOpen || this.#hasGuests) return;
    for (const observer of this.#observers) observer.popupEnded?.();
  }

  /** Catches up with a connection that found it open. */
  #settle(): void {
    const host = this.#host;
    if (!host.isLive || !host.open) return;
    const { anchor, point, lastFocused } = this.request;
    if (!this.#isOpen) return host.requestOpen({ ...host.defaultRequest, anchor, point, isInitial: true }, false);
    listenToWindows();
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
    this.#end();
  }
}
