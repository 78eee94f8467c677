import { after, combine, type Cleanup } from '../core/cleanup.js';
import { settings } from '../core/config.js';
import type { Point } from '../core/geometry.js';
import { headsToward } from '../core/safe-area.js';
import { afterArrival } from '../dom/after-arrival.js';
import { isShortcut, listen } from '../dom/events.js';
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
  /** Keyboard focus gives no pointer. */
  show(trigger: HTMLElement, pointer?: Point): void;
  hide(): void;
}

interface Showing {
  trigger: Element;
  surface: Element;
  group: object;
  stop: Cleanup;
  /** Keyboard focus asked for it, so it outlasts the pointer. */
  isHeld?: boolean;
}

const showings = new Map<HoverIntent, Showing>();
const hoverModeEnds = new WeakMap<object, number>();

/** Decides when hover, keyboard focus and a long press show a tooltip or a hover card, and when it hides again. */
export class HoverIntent {
  readonly #host: Element;
  readonly #options: () => HoverOptions;
  /** Triggers that will get focus back from a popup or another window, which is no reason to show anything. */
  #awaitingReturn?: WeakSet<Element>;
  #hovered?: Element;
  #focused?: Element;
  #stopHover?: Cleanup;
  #stopFocus?: Cleanup;
  #stopShowing?: Cleanup;
  #stopHiding?: Cleanup;

  constructor(host: Element, options: () => HoverOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** Watches a trigger or, with a selector, the triggers within an element. A hover or a focus outlasts the watch. */
  attach(scope: Element, selector?: string): Cleanup {
    return listen(scope, 'pointerover pointerdown focusin', (event) => {
      const path = event.composedPath() as HTMLElement[];
      const index = path.findIndex((node) => node === scope || (selector && node.matches?.(selector)));
      const trigger = path[index];
      // A menu is inside its button's element, but is no part of the button.
      const isInPopup = path.slice(0, index).some((node) => node.matches?.(POPUP));
      if (isInPopup || (selector && !trigger.matches(selector))) return;
      if (event.type === 'focusin') this.#onFocus(trigger, path[0]);
      else this.#onPointer(trigger, event as PointerEvent);
    });
  }

  /** Lets go of the trigger that is hovered or focused. Gives whether a popup is left showing. */
  release(): boolean {
    combine(this.#stopHover, this.#stopFocus, this.#stopShowing)();
    return showings.has(this);
  }

  /** Call this when the popup has opened, for any reason. */
  opened(trigger: Element, surface: Element): void {
    this.#stopShowing?.();
    const group = this.#groupOf(trigger);
    for (const [other, showing] of showings) {
      const isInUse = [trigger, activeElement(trigger)].some((element) => isWithin(element, showing.surface));
      if (showing.group === group && !isInUse) other.#options().hide();
    }
    const stop = combine(
      listen<PointerEvent>(trigger, 'pointerleave', (event) => this.#leave(event, surface)),
      listen<PointerEvent>(surface, 'pointerleave', (event) => this.#leave(event, trigger)),
      listen(surface, 'focusout', () => setTimeout(() => this.#onBlur(trigger))),
      () => showings.delete(this),
      () => this.#stopHiding?.(),
      () => hoverModeEnds.set(group, performance.now() + HOVER_MODE_MS),
    );
    showings.set(this, { trigger, surface, group, stop });
  }

  /** Call this when the popup has closed, for any reason. */
  closed(): void {
    showings.get(this)?.stop();
  }

  #groupOf(trigger: Element): object {
    return groupAround(this.#host) ?? groupAround(trigger) ?? document;
  }

  #show(trigger: HTMLElement, isHeld?: boolean, pointer?: Point): void {
    const { canShow, show } = this.#options();
    if (showings.get(this)?.trigger !== trigger && trigger.isConnected && canShow(trigger)) show(trigger, pointer);
    const showing = showings.get(this);
    if (showing?.trigger === trigger) showing.isHeld ||= isHeld;
  }

  #onPointer(trigger: HTMLElement, event: PointerEvent): void {
    const { delay, canShow } = this.#options();
    let pointer = event;
    const show = (): void => this.#show(trigger, false, { x: pointer.x, y: pointer.y });
    const isTouch = event.pointerType === 'touch';
    if (event.type === 'pointerdown') {
      this.#stopShowing?.();
      if (isTouch && canShow(trigger)) this.#stopShowing = awaitLongPress(event, show);
    } else if (!isTouch && trigger !== this.#hovered) {
      this.#stopHover?.();
      this.#hovered = trigger;
      this.#stopHover = combine(
        () => (this.#hovered = undefined),
        () => this.#stopShowing?.(),
        listen(trigger, 'pointerleave', () => this.#stopHover?.()),
        listen<PointerEvent>(trigger, 'pointermove', (move) => (pointer = move)),
      );
      const group = this.#groupOf(trigger);
      const isHoverMode =
        [...showings.values()].some((showing) => showing.group === group) ||
        performance.now() < (hoverModeEnds.get(group) ?? 0);
      if (isHoverMode || !delay) show();
      else this.#stopShowing = after(delay, show);
    }
  }

  /** Hides soon, but waits as long as the pointer is on its way between the trigger and the popup, or rests there. */
  #leave(origin: PointerEvent, goal: Element): void {
    if (origin.pointerType === 'touch') return;
    this.#stopHiding?.();
    const showing = showings.get(this)!;
    const { closeDelay, hide } = this.#options();
    let pointer = origin;
    const headsThere = (from: PointerEvent): boolean => headsToward(from, pointer, goal.getBoundingClientRect());
    // A path of no length heads only to what it is next to.
    const isInGap = (): boolean => headsThere(pointer);
    const wait = (): Cleanup =>
      after(closeDelay, () => {
        if (isInGap()) return;
        this.#stopHiding?.();
        if (!showing.isHeld && this.#hovered !== showing.trigger && !this.#isInUse(showing)) hide();
      });
    let stopTimer = wait();
    this.#stopHiding = combine(
      () => stopTimer(),
      listen<PointerEvent>(
        window,
        'pointermove',
        (event) => {
          const wasInGap = isInGap();
          pointer = event;
          if (!wasInGap && !headsThere(origin)) return;
          stopTimer();
          stopTimer = wait();
        },
        true,
      ),
    );
  }

  #onFocus(trigger: HTMLElement, control: Element): void {
    this.#stopFocus?.();
    this.#focused = trigger;
    let stopWaiting: Cleanup | undefined;
    const show = (): void => {
      this.#show(trigger, true);
      // Focus may scroll its element into view, for as long as the page likes, and scrolling hides the popup.
      stopWaiting = afterArrival(trigger, () => this.#show(trigger, true));
    };
    this.#stopFocus = combine(
      () => (this.#focused = undefined),
      () => stopWaiting?.(),
      // Tab is keyboard focus for sure, also where a return was awaited.
      listen<KeyboardEvent>(control, 'keyup', (event) => {
        if (event.key === 'Tab' && !isShortcut(event) && !stopWaiting) show();
      }),
      listen(control, 'blur', () => {
        this.#stopFocus?.();
        // Where focus goes is known only once it has arrived. Until then, it may come straight back from a popup.
        const awaiting = (this.#awaitingReturn ??= new WeakSet()).add(trigger);
        setTimeout(() => {
          const active = activeElement(control);
          const popup = closest(active, (ancestor) => ancestor.matches(POPUP));
          if (active !== control && (!popup || isWithin(control, popup))) awaiting.delete(trigger);
          this.#onBlur(trigger);
        });
      }),
    );
    // A press that focuses a text field counts as :focus-visible too.
    const isPressed = this.#hovered === trigger && trigger.matches(':active');
    if (!this.#awaitingReturn?.delete(trigger) && !isPressed && control.matches(':focus-visible')) show();
  }

  #onBlur(trigger: Element): void {
    const showing = showings.get(this);
    if (showing?.trigger !== trigger || this.#focused === trigger) return;
    showing.isHeld = false;
    if (!this.#isInUse(showing)) this.#options().hide();
  }

  #isInUse({ surface }: Showing): boolean {
    return surface.matches(':hover') || isWithin(activeElement(this.#host), surface);
  }
}
