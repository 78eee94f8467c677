import { checkAnchor, type OpenRequest, type ShowOptions } from '../../controllers/popup/open-request.js';
import { PopupController } from '../../controllers/popup/popup-controller.js';
import type { CloseReason, PopupEvents } from '../../controllers/popup/popup-event.js';
import type { Anchor, PositionOptions } from '../../controllers/position.js';
import type { TransitionClassNames, TransitionStage } from '../../controllers/transition.js';
import { MATCH_WIDTHS, VIEWPORT_MARGIN, type MatchWidth } from '../../core/fixed-position.js';
import {
  OUTSIDE,
  parsePlacement,
  PLACEMENT_CHOICES,
  type ActualPlacement,
  type Placement,
} from '../../core/placement.js';
import { anchorAt } from '../../dom/anchors.js';
import { flag, FLAG, formatted, keyword, length, normalizeKeyword, selector, writeFlag } from '../../dom/attributes.js';
import { isElement } from '../../dom/realm.js';
import { warn } from '../../dom/warn.js';
import { RovingElement } from '../base/roving-element.js';

const POPUP_TRANSITIONS = ['scale', 'scale-y', 'fade', 'none'] as const;
/** The presets that a popup can come and go with. */
export type PopupTransition = (typeof POPUP_TRANSITIONS)[number];

/** What a kind of popup looks like until its author says otherwise. */
export interface PopupDefaults {
  placement: Placement;
  transition: PopupTransition;
  /** The room, in px, between the popup and its anchor where no offset is given. */
  gap?: number;
}

const placementFormat = {
  parse: (value: string): string | undefined => parsePlacement(value) && normalizeKeyword(value),
  choices: PLACEMENT_CHOICES,
};

/**
 * The attributes and methods that menus, popovers and tooltips share. A `PopupController` does the work.
 *
 * @csspart surface - The visible box.
 * @cssprop [--roving-enter-duration=200ms] - How long the preset takes to enter.
 * @cssprop [--roving-exit-duration=150ms] - How long the preset takes to exit.
 * @cssstate enter - About to enter.
 * @cssstate entering - Entering.
 * @cssstate entered - Shown, and at rest.
 * @cssstate exit - About to exit.
 * @cssstate exiting - Exiting.
 * @cssstate exited - Not shown.
 * @cssstate above - It is above its anchor, after any swap.
 * @cssstate below - It is below its anchor, after any swap.
 * @cssstate left - It is to the left of its anchor, after any swap.
 * @cssstate right - It is to the right of its anchor, after any swap.
 * @fires {PopupEvent} before-open - It is about to open. Cancellable, unless `open` was written.
 * @fires {PopupEvent} open - It has opened.
 * @fires {PopupEvent} after-open - Its opening transition has ended.
 * @fires {PopupEvent} before-close - It is about to close. Cancellable, unless `open` was written, its anchor is lost
 * or the popup around it closes.
 * @fires {PopupEvent} close - It has closed.
 * @fires {PopupEvent} after-close - Its closing transition has ended.
 * @fires {PopupEvent} placement-change - `actualPlacement` has changed while it is open.
 */
export abstract class PopupElement<Events = object> extends RovingElement<PopupEvents & Events> {
  static {
    this.attributeFormats = { ...this.attributeFormats, open: FLAG };
  }

  /**
   * Where it goes by its anchor: a vertical and a horizontal word. By default, `below center` for a popover or a
   * tooltip, `below inner-start` for a menu and `inner-top end` for a submenu.
   */
  @formatted(placementFormat, (popup: PopupElement) => popup.defaults.placement) declare placement: Placement;

  /** The horizontal gap to the anchor, in px. Tooltips, arrows and floating buttons keep a small one without it. */
  @length(0) declare offsetX: number;

  /** The vertical gap to the anchor, in px. Tooltips, arrows and floating buttons keep a small one without it. */
  @length(0) declare offsetY: number;

  /** The gap kept to the viewport's left and right edges, in px. */
  @length(VIEWPORT_MARGIN) declare viewportMarginX: number;

  /** The gap kept to the viewport's top and bottom edges, in px. */
  @length(VIEWPORT_MARGIN) declare viewportMarginY: number;

  /** Its width: its own (`auto`), the anchor's (`equal`), or at least the anchor's (`min`). */
  @keyword(MATCH_WIDTHS, 'auto') declare matchWidth: MatchWidth;

  /** Never covers the anchor: takes the roomier side and scrolls inside. */
  @flag declare preventOverlap: boolean;

  /** Stays on the side asked for. */
  @flag declare disableSwapping: boolean;

  /** Does no vertical fitting, and scrolls with the page. */
  @flag declare disableVhBounds: boolean;

  /** Does no positioning at all: it is in the page's flow, placed by your CSS. */
  @flag declare inline: boolean;

  /** Closes when the page scrolls, instead of following. */
  @flag declare closeOnScroll: boolean;

  /** Closes when the window is resized, instead of following. */
  @flag declare closeOnResize: boolean;

  /** Presses and focus in the elements that match this count as inside: for a date picker that lives in `<body>`. */
  @selector() declare alsoInside: string;

  /**
   * How it comes and goes. By default `scale`, or `fade` for a tooltip, a submenu or a bar's menu, or `none` with
   * `class-names`.
   */
  @keyword(POPUP_TRANSITIONS, (popup: PopupElement) => (popup.classNames ? 'none' : popup.defaults.transition))
  declare transition: PopupTransition;

  /** @internal */
  protected readonly popupController: PopupController = new PopupController(this);

  #fixedTo: Anchor | null = null;

  /**
   * Whether it is open. A write cannot be cancelled, so that bindings stay true.
   * @attr open
   */
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(open: boolean | null | undefined) {
    if (this.isLive) this.popupController.obey(!!open);
    else writeFlag(this, 'open', open);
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
    return this.popupController.placement;
  }

  /**
   * Your own transition classes, which are set on the host: `x` gives `x--enter`, then also `x--enter-active`, and
   * likewise for `--exit`. The property also takes an object that names each class.
   * @attr class-names
   */
  get classNames(): string | TransitionClassNames {
    return this.popupController.stages.classNames;
  }

  set classNames(names: string | TransitionClassNames | null | undefined) {
    this.popupController.stages.classNames = names;
  }

  /** Where the element is in its transition. */
  get stage(): TransitionStage {
    return this.popupController.stages.stage;
  }

  /** Opens it, or moves it if it is open. */
  show({ fixedTo, x, y, focus, value }: ShowOptions = {}): void {
    const given = [x, y].filter((value) => value !== undefined);
    const axes = given.every(Number.isFinite) ? given.length : 0;
    if (axes < given.length) warn(this, `show() cannot use x: ${x}, y: ${y}. Use a number for each.`);
    const anchor = checkAnchor(this, fixedTo) ?? (axes > 1 ? anchorAt(x!, y!) : undefined);
    const request = isElement(anchor) ? { source: anchor } : this.defaultRequest;
    if (!this.isDisabled)
      this.requestOpen({ ...request, anchor, point: axes === 1 ? { x, y } : undefined, focus, value });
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
    this.popupController.reposition();
  }

  /** @internal */
  requestOpen(request: OpenRequest, cancelable?: boolean): void {
    this.popupController.open(request, cancelable);
  }

  /** @internal */
  requestClose(reason: CloseReason, cancelable?: boolean): boolean {
    return this.popupController.close(reason, cancelable);
  }

  /** @internal */
  abstract get defaultRequest(): OpenRequest;

  /** @internal */
  get isPersistent(): boolean {
    return false;
  }

  /** @internal */
  get closesOnScroll(): boolean {
    return this.closeOnScroll;
  }

  /** @internal */
  get placementOptions(): Omit<PositionOptions, 'floating'> {
    const { placement, viewportMarginX, viewportMarginY, matchWidth, preventOverlap } = this;
    const { disableSwapping, disableVhBounds, inline } = this;
    const sides = parsePlacement(placement)!;
    const offset = (axis: 'x' | 'y', given: number): number =>
      Math.abs(sides[axis]) === OUTSIDE && !this.hasAttribute(`offset-${axis}`) ? (this.defaults.gap ?? 0) : given;
    return {
      placement,
      offsetX: offset('x', this.offsetX),
      offsetY: offset('y', this.offsetY),
      viewportMarginX,
      viewportMarginY,
      matchWidth,
      preventOverlap,
      disableSwapping,
      disableVhBounds,
      inline,
    };
  }

  /** @internal */
  protected abstract get defaults(): PopupDefaults;

  /** @internal */
  get isDisabled(): boolean {
    return false;
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    const popup = this.popupController;
    if (name === 'open' && this.isLive) popup.followAttribute();
    else if (name === 'inline' && popup.isOpen) popup.present();
    else popup.reposition();
  }
}
