import { after, combine, type Cleanup } from '../core/cleanup.js';
import type { Point } from '../core/geometry.js';
import { headsToward } from '../core/safe-area.js';
import { afterArrival } from '../dom/after-arrival.js';
import { isShortcut, listen } from '../dom/events.js';
import { closest, isWithin } from '../dom/flat-tree.js';
import { activeElement } from '../dom/focus.js';
import { isFromLayerIn } from '../dom/layer-of.js';
import { awaitLongPress } from '../dom/long-press.js';
import { windowOf } from '../dom/realm.js';
import { rectOf } from '../dom/spaces.js';
import { groupAround, inheritedResetAfter } from './hover-groups.js';
import { isInsidePopup } from './layers.js';

const POPUP = 'dialog,[popover],[role$=dialog],[role=menu]';

/** The trigger that an event is meant for. A menu or a dialog may be written inside one, but is no part of it. */
export function triggerOf(event: Event, scope: Element, selector?: string): HTMLElement | undefined {
  const path = event.composedPath() as HTMLElement[];
  for (const node of path) {
    if (selector ? node.matches?.(selector) : node === scope) {
      const inside = path.slice(0, path.indexOf(node));
      return isFromLayerIn(event, node) || inside.some((each) => each.matches?.(POPUP)) ? undefined : node;
    }
    if (node === scope) break;
  }
  return undefined;
}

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
  group: Node;
  stop: Cleanup;
  /** Keyboard focus asked for it, so it outlasts the pointer. */
  isHeld?: boolean;
}

const showings = new Map<HoverIntent, Showing>();
const hoverModeEnds = new WeakMap<Node, number>();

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

  /** @internal Watches a trigger or, with a selector, the triggers within an element. A hover or a focus outlasts the watch. */
  attach(scope: Element, selector?: string): Cleanup {
    return listen(scope, 'pointerover pointerdown focusin', (event) => {
      const trigger = triggerOf(event, scope, selector);
      if (!trigger) this.#onElsewhere(event as PointerEvent);
      else if (event.type === 'focusin') this.#onFocus(trigger, event.composedPath()[0] as Element);
      else this.#onPointer(trigger, event as PointerEvent);
    });
  }

  /** @internal Lets go of the trigger that is hovered or focused. Gives whether a popup is left showing. */
  release(): boolean {
    combine(this.#stopHover, this.#stopFocus, this.#stopShowing)();
    return showings.has(this);
  }

  /** @internal Call this when the popup has opened, for any reason, or has a new surface. */
  opened(trigger: Element, surface: Element): void {
    this.#stopShowing?.();
    const group = this.#groupOf(trigger);
    const isHeld = showings.get(this)?.isHeld;
    this.closed();
    for (const [other, showing] of showings) {
      const isInUse = [trigger, activeElement(trigger)].some((element) => isInsidePopup(element, showing.surface));
      if (showing.group === group && !isInUse) other.#options().hide();
    }
    const resetAfter = inheritedResetAfter(groupAround(this.#host) ?? trigger);
    const stop = combine(
      listen<PointerEvent>(trigger, 'pointerleave', (event) => this.#leave(event, surface)),
      listen<PointerEvent>(surface, 'pointerleave', (event) => this.#leave(event, trigger)),
      listen(surface, 'focusout', () => setTimeout(() => this.#onBlur(trigger))),
      () => showings.delete(this),
      () => this.#stopHiding?.(),
      () => hoverModeEnds.set(group, performance.now() + resetAfter),
    );
    showings.set(this, { trigger, surface, group, stop, isHeld });
  }

  /** @internal Call this when the popup has closed, for any reason. */
  closed(): void {
    showings.get(this)?.stop();
  }

  #groupOf(trigger: Element): Node {
    return groupAround(this.#host) ?? groupAround(trigger) ?? trigger.ownerDocument;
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

  /** The pointer leaves a trigger for a layer that is written inside it with no `pointerleave`. */
  #onElsewhere(event: PointerEvent): void {
    if (event.type !== 'pointerover' || event.pointerType === 'touch' || !this.#hovered) return;
    this.#stopHover?.();
    const showing = showings.get(this);
    if (showing) this.#leave(event, showing.surface);
  }

  /** Hides soon, but waits as long as the pointer is on its way between the trigger and the popup, or rests there. */
  #leave(origin: PointerEvent, goal: Element): void {
    if (origin.pointerType === 'touch') return;
    this.#stopHiding?.();
    const showing = showings.get(this)!;
    const { closeDelay, hide } = this.#options();
    let pointer = origin;
    const headsThere = (from: PointerEvent): boolean => headsToward(from, pointer, rectOf(goal));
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
        windowOf(goal),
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

  #isInUse({ surface, trigger }: Showing): boolean {
    if (surface === trigger) return surface.matches(':hover');
    const hovered = [...surface.ownerDocument.querySelectorAll(':hover')].at(-1);
    return (
      surface.matches(':hover') || [hovered, activeElement(this.#host)].some((each) => isInsidePopup(each, surface))
    );
  }
}
