import type { ReactiveController } from 'lit';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { claim, claimAll } from '../../dom/claims.js';
import { actAsPopupButton, withControl } from '../../dom/control.js';
import { IdReference } from '../../dom/id-reference.js';
import type { PopupController } from './popup-controller.js';
import type { PopupHost, PopupObserver } from './protocol.js';

/** A popup that has a trigger. */
export interface TriggerHost extends PopupHost {
  readonly for?: string;
  /** The trigger, while `for` names none. */
  readonly ownTrigger?: Element | null;
  /** Sets up a trigger's input and ARIA. */
  bindTrigger(trigger: Element): Cleanup | undefined;
  /** The element that `for` names is about to be another, or none. */
  triggerWillChange?(): void;
}

/** Follows a popup's trigger while it appears, goes or is replaced, and keeps its ARIA true. */
export class TriggerController implements ReactiveController, PopupObserver {
  /** What takes focus for the trigger, once `actAsButton` or `useButton` has been called. */
  control?: HTMLElement;

  readonly #host: TriggerHost;
  readonly #popup: PopupController;
  readonly #reference?: IdReference;
  #target: Element | null = null;
  #unbind?: Cleanup;
  #isButton = false;

  constructor(host: TriggerHost, popup: PopupController) {
    this.#host = host;
    this.#popup = popup;
    if ('for' in host) this.#reference = new IdReference(host, 'for', () => this.#changeTarget());
    host.addController(this);
    popup.observe(this);
  }

  /** The trigger, for a job that cannot wait for it: an id that matches nothing gets a warning. */
  require(): Element | null {
    return this.#host.for ? this.#reference!.require() : (this.#host.ownTrigger ?? null);
  }

  /** Call this when `for` has changed, or what is set up on the trigger has to. */
  update(): void {
    this.#unbind?.();
    this.#unbind = undefined;
    // A new target is bound from within this call.
    this.#reference?.update();
    if (!this.#unbind) this.#bind();
  }

  /** Makes a trigger's control the popup's button, with some more attributes for as long as it is. */
  actAsButton(
    trigger: Element,
    popupRole: string,
    attributesFor: (control: HTMLElement) => Record<string, string | false>,
  ): Cleanup {
    return withControl(trigger, (control) => {
      const cleanup = combine(this.useButton(control, attributesFor(control)), actAsPopupButton(control, popupRole));
      this.showExpanded();
      return cleanup;
    });
  }

  /** As `actAsButton`, for a button that has the ARIA of a closed popup's already. */
  useButton(control: HTMLElement, attributes: Record<string, string | false>): Cleanup {
    this.control = control;
    this.#isButton = true;
    if (this.#host.open) this.showExpanded();
    return combine(claimAll(control, attributes), () => {
      this.#isButton = false;
      claim(control, this, { 'aria-expanded': null });
    });
  }

  showExpanded(): void {
    if (this.#isButton) claim(this.control!, this, { 'aria-expanded': { over: String(this.#host.open) } });
  }

  hostConnected(): void {
    this.update();
  }

  hostDisconnected(): void {
    this.#host.triggerWillChange?.();
    this.update();
  }

  popupOpened(): void {
    this.showExpanded();
  }

  popupClosed(): void {
    this.showExpanded();
  }

  #bind(): void {
    const host = this.#host;
    this.#unbind?.();
    if (!host.isLive) return;
    const trigger = host.for ? this.#target : host.ownTrigger;
    this.control = undefined;
    this.#unbind = trigger ? host.bindTrigger(trigger) : undefined;
  }

  /** An open popup goes over to the element that has replaced its trigger. */
  #changeTarget(): void {
    const before = this.#target;
    const target = (this.#target = this.#reference!.target);
    this.#host.triggerWillChange?.();
    this.#bind();
    if (target && this.#host.isLive && this.#popup.request.source === before) this.#popup.retarget(target);
  }
}
