import { after, combine, type Cleanup } from '../core/cleanup.js';
import { settings } from '../core/config.js';
import { headsToward } from '../core/safe-area.js';
import { listen } from '../dom/events.js';
import { closest, isWithin } from '../dom/flat-tree.js';
import { activeElement } from '../dom/focus.js';
import { awaitLongPress } from '../dom/long-press.js';

/** Marks an element whose tooltips and hover cards share a hover mode of their own. */
export const HOVER_GROUP = Symbol.for('roving.hoverGroup');

const HOVER_DELAY_MS = 1000;
/** How long hover mode outlasts the last popup. */
const HOVER_MODE_MS = 1000;
const POPUP = 'dialog,[popover],[role$=dialog],[role=menu]';

type HoverGroup = Element & { delay: number };

const groupAround = (element?: Element): HoverGroup | undefined =>
  closest(element, (ancestor): ancestor is HoverGroup => HOVER_GROUP in ancestor);

/** The delay for an element that sets none. */
export const inheritedHoverDelay = (element?: Element): number =>
  groupAround(element)?.delay ?? settings.hoverDelay ?? HOVER_DELAY_MS;

export interface HoverOptions {
  delay: number;
  closeDelay: number;
  /** Whether hover, focus or a long press on a trigger may show the popup now. */
  canShow(trigger: HTMLElement): boolean;
  show(trigger: HTMLElement): void;
  hide(): void;
}

interface Showing {
  trigger: Element;
  surface: Element;
  group: object;
  stop: Cleanup;
}

const showings = new Map<HoverIntent, Showing>();
const hoverModeEnds = new WeakMap<object, number>();
/** Triggers that will get focus back from a popup or another window, which is no reason to show anything. */
const awaitingReturn = new WeakSet<Element>();

/** Decides when hover, keyboard focus and a long press show a tooltip or a hover card, and when it hides again. */
export class HoverIntent {
  readonly #host: Element;
  readonly #options: () => HoverOptions;
  #hovered?: Element;
  #focused?: Element;
  #stopHover?: Cleanup;
  #stopFocus?: Cleanup;
  #stopWaiting?: Cleanup;

  constructor(host: Element, options: () => HoverOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** Watches a trigger or, with a selector, the triggers within an element. */
  attach(scope: Element, selector?: string): Cleanup {
    const stop = listen(scope, 'pointerover pointerdown focusin', (event) => {
      const path = event.composedPath() as HTMLElement[];
      const index = path.findIndex((node) => node === scope || (selector && node.matches?.(selector)));
      const trigger = path[index];
      // A menu is inside its button's element, but is no part of the button.
      if (path.slice(0, index).some((node) => node.matches?.(POPUP)) || (selector && !trigger.matches(selector)))
        return;
      if (event.type === 'focusin') this.#onFocus(trigger, path[0]);
      else this.#onPointer(trigger, event as PointerEvent);
    });
    return () => {
      combine(stop, this.#stopHover, this.#stopFocus, this.#stopWaiting)();
    };
  }

  /** Call this when the popup has opened, for any reason. */
  opened(trigger: Element, surface: Element): void {
    this.cancel();
    const group = this.#groupOf(trigger);
    for (const [other, showing] of showings) {
      if (showing.group === group && !isWithin(trigger, showing.surface)) other.#options().hide();
    }
    const stop = combine(
      listen(surface, 'pointerenter', () => this.cancel()),
      listen<PointerEvent>(surface, 'pointerleave', (event) => this.#leave(event, trigger)),
      listen(surface, 'focusout', () => this.#onBlur(trigger)),
    );
    showings.set(this, { trigger, surface, group, stop });
  }

  /** Call this when the popup has closed, for any reason. */
  closed(): void {
    const showing = showings.get(this);
    if (!showing) return;
    showings.delete(this);
    showing.stop();
    this.cancel();
    hoverModeEnds.set(showing.group, performance.now() + HOVER_MODE_MS);
  }

  /** Drops a showing or a hiding that is waiting for its time. */
  cancel(): void {
    this.#stopWaiting?.();
  }

  #groupOf(trigger: Element): object {
    return groupAround(this.#host) ?? groupAround(trigger) ?? document;
  }

  #show(trigger: HTMLElement): void {
    const { canShow, show } = this.#options();
    if (showings.get(this)?.trigger !== trigger && trigger.isConnected && canShow(trigger)) show(trigger);
  }

  #onPointer(trigger: HTMLElement, event: PointerEvent): void {
    const { delay, canShow } = this.#options();
    const show = (): void => this.#show(trigger);
    if (event.pointerType === 'touch') {
      if (event.type !== 'pointerdown' || !canShow(trigger)) return;
      this.cancel();
      this.#stopWaiting = awaitLongPress(event, show);
    } else if (event.type === 'pointerdown') {
      this.cancel();
    } else if (trigger !== this.#hovered) {
      combine(this.#stopHover, this.#stopWaiting)();
      this.#hovered = trigger;
      this.#stopHover = combine(
        () => (this.#hovered = undefined),
        listen<PointerEvent>(trigger, 'pointerleave', (leave) => {
          this.#stopHover?.();
          this.#leave(leave, showings.get(this)?.surface);
        }),
      );
      const group = this.#groupOf(trigger);
      const isHoverMode =
        [...showings.values()].some((showing) => showing.group === group) ||
        performance.now() < (hoverModeEnds.get(group) ?? 0);
      if (isHoverMode || !delay) show();
      else this.#stopWaiting = after(delay, show);
    }
  }

  /** Hides soon, but waits as long as the pointer is on its way between the trigger and the popup. */
  #leave(origin: PointerEvent, goal?: Element): void {
    if (origin.pointerType === 'touch') return;
    this.cancel();
    const showing = showings.get(this);
    if (!showing || !goal) return;
    const { closeDelay, hide } = this.#options();
    const wait = (): Cleanup =>
      after(closeDelay, () => {
        this.cancel();
        const isInUse = this.#focused === showing.trigger || isWithin(activeElement(this.#host), showing.surface);
        if (!isInUse && this.#hovered !== showing.trigger) hide();
      });
    let stopTimer = wait();
    this.#stopWaiting = combine(
      () => stopTimer(),
      listen<PointerEvent>(window, 'pointermove', (event) => {
        if (!headsToward(origin, event, goal.getBoundingClientRect())) return;
        stopTimer();
        stopTimer = wait();
      }),
    );
  }

  #onFocus(trigger: HTMLElement, control: Element): void {
    this.#stopFocus?.();
    const show = (): void => {
      this.#focused = trigger;
      this.#show(trigger);
    };
    this.#stopFocus = combine(
      () => (this.#focused = undefined),
      // Tab is keyboard focus for sure, also where a return was awaited.
      listen<KeyboardEvent>(control, 'keyup', ({ key, altKey, metaKey }) => {
        if (key === 'Tab' && !altKey && !metaKey && !this.#focused) show();
      }),
      listen(control, 'blur', () => {
        this.#stopFocus?.();
        queueMicrotask(() => {
          const active = activeElement(control);
          const popup = closest(active, (ancestor) => ancestor.matches(POPUP));
          if (active === control || (popup && !isWithin(control, popup))) awaitingReturn.add(trigger);
        });
        this.#onBlur(trigger);
      }),
    );
    // A press that focuses a text field counts as :focus-visible too.
    const isPressed = this.#hovered === trigger && trigger.matches(':active');
    if (!awaitingReturn.delete(trigger) && !isPressed && control.matches(':focus-visible')) show();
  }

  #onBlur(trigger: Element): void {
    // Where focus goes is known only once it has arrived.
    setTimeout(() => {
      const showing = showings.get(this);
      if (showing?.trigger !== trigger || this.#focused === trigger) return;
      const { surface } = showing;
      if (!surface.matches(':hover') && !isWithin(activeElement(this.#host), surface)) this.#options().hide();
    });
  }
}
