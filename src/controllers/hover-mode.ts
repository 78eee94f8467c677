import type { ReactiveController } from 'lit';
import { combine, type Cleanup } from '../core/cleanup.js';
import { listen } from '../dom/events.js';
import { isWithin } from '../dom/flat-tree.js';
import { activeElement, focusTargetOf } from '../dom/focus.js';
import { addTo, requestUpdate, whenReady } from './host.js';
import { inheritedHoverDelay } from './hover-groups.js';
import { HoverIntent, triggerOf } from './hover-intent.js';
import { openLayer } from './layers.js';

/** What a `HoverModeController` watches, and how it shows and hides the popup. */
export interface HoverModeOptions {
  /** What is hovered, focused or long-pressed. By default, the host. */
  trigger?: HTMLElement | null;
  /** Makes every match within `trigger` a trigger instead, later ones included. */
  selector?: string;
  /** The popup. It stays while the pointer or focus is in it, or the pointer is on its way there. */
  surface?: HTMLElement | null;
  /** How long the pointer rests before it shows, in ms. By default, its `<hover-group>` or `configure` decides. */
  delay?: number;
  /** How long it stays after the pointer has left, in ms. By default, 300. */
  closeDelay?: number;
  /** A click on a trigger pins it, and the next one hides it. */
  pinOnClick?: boolean;
  /** Whether the user may show it now. By default, always. */
  canShow?: (trigger: HTMLElement) => boolean;
  /** Called to show the popup. A host that renders from `open` needs none. */
  show?: (trigger: HTMLElement) => void;
  /** Called to hide the popup. */
  hide?: () => void;
}

const CLOSE_DELAY_MS = 300;

/**
 * Shows a popup of your own on hover, keyboard focus and long press, in one hover mode with the tooltips and hover
 * cards around it. Leaving, Escape and an outside press hide it.
 */
export class HoverModeController extends HoverIntent implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #options: () => HoverModeOptions;
  #isStarted = false;
  #isPinned = false;
  #trigger?: HTMLElement;
  #bound?: { scope: HTMLElement; selector?: string; stop: Cleanup };
  #surface?: HTMLElement;
  #closeLayer?: Cleanup;

  constructor(host: HTMLElement, options?: () => HoverModeOptions);
  /** @internal A popup of ours has a state and a layer of its own, and calls `attach`, `opened` and `closed` itself. */
  constructor(host: HTMLElement, options: () => HoverModeOptions, isManual: true);
  constructor(host: HTMLElement, options: () => HoverModeOptions = () => ({}), isManual = false) {
    super(host, () => {
      const { delay = inheritedHoverDelay(host), closeDelay = CLOSE_DELAY_MS, canShow, show, hide } = options();
      return {
        delay,
        closeDelay,
        canShow: (trigger) => !this.#isPinned && (!canShow || canShow(trigger)),
        show: isManual ? show! : (trigger) => this.show(trigger),
        hide: isManual ? hide! : () => this.#isPinned || this.hide(),
      };
    });
    this.#host = host;
    this.#options = options;
    if (!isManual) addTo(host, this);
  }

  /** Whether the popup shows. The host updates when this changes. */
  get open(): boolean {
    return !!this.#trigger;
  }

  /** Whether it stays when the pointer and focus leave. */
  get pinned(): boolean {
    return this.#isPinned;
  }

  /** The trigger that it shows for. */
  get trigger(): HTMLElement | undefined {
    return this.#trigger;
  }

  /** Shows it now, for a trigger or for the one that it has. */
  show(trigger?: HTMLElement): void {
    trigger ??= this.#trigger ?? this.#bound?.scope;
    if (!trigger || trigger === this.#trigger) return;
    this.hide();
    this.#trigger = trigger;
    this.#options().show?.(trigger);
    this.#track();
    requestUpdate(this.#host);
  }

  /** Shows it until `hide`, Escape or an outside press. */
  pin(trigger?: HTMLElement): void {
    this.show(trigger);
    this.#isPinned = this.open;
    this.closed();
    requestUpdate(this.#host);
  }

  /** Hides it now. Focus that is in it goes back to the trigger. */
  hide(): void {
    const trigger = this.#trigger;
    if (!trigger) return;
    const surface = this.#surface;
    // While it still shows, or that focus would show it again.
    if (surface !== trigger && isWithin(activeElement(trigger), surface)) focusTargetOf(trigger).focus();
    this.#closeLayer?.();
    this.closed();
    this.#trigger = this.#surface = undefined;
    this.#isPinned = false;
    this.#options().hide?.();
    requestUpdate(this.#host);
  }

  hostConnected(): void {
    this.#isStarted = true;
    // Lit does not update a host that comes back.
    if ((this.#host as { hasUpdated?: boolean }).hasUpdated) this.#bind();
    whenReady(this.#host, () => this.#bind());
  }

  hostDisconnected(): void {
    this.#isStarted = false;
    this.#unbind();
  }

  hostUpdated(): void {
    this.#bind();
    this.#track();
  }

  #bind(): void {
    if (!this.#isStarted) return;
    const { trigger: scope = this.#host, selector } = this.#options();
    if (scope === this.#bound?.scope && selector === this.#bound.selector) return;
    this.#unbind();
    if (!scope) return;
    const stop = combine(
      this.attach(scope, selector),
      listen(scope, 'click', (event) => this.#onClick(event, triggerOf(event, scope, selector))),
    );
    this.#bound = { scope, selector, stop };
  }

  #unbind(): void {
    this.#bound?.stop();
    this.#bound = undefined;
    this.release();
    this.hide();
  }

  #onClick(event: Event, trigger?: HTMLElement): void {
    const { pinOnClick, surface, canShow } = this.#options();
    if (!trigger || !pinOnClick || event.composedPath().includes(surface!)) return;
    if (this.#isPinned && trigger === this.#trigger) this.hide();
    else if (trigger === this.#trigger || !canShow || canShow(trigger)) this.pin(trigger);
  }

  /** A host may render its surface only once it is open. Until then, the trigger stands in. */
  #track(): void {
    const source = this.#trigger;
    const surface = source && (this.#options().surface ?? source);
    if (!surface || surface === this.#surface) return;
    this.#surface = surface;
    if (!this.#isPinned) this.opened(source, surface);
    const layer = { surface, source, sourceToggles: true, isPersistent: () => false, close: () => this.hide() };
    this.#closeLayer?.();
    this.#closeLayer = openLayer(layer);
  }
}
