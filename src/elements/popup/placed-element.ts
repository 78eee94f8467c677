import type { PositionOptions } from '../../controllers/position.js';
import { MATCH_WIDTHS, VIEWPORT_MARGIN, type MatchWidth } from '../../core/fixed-position.js';
import { OUTSIDE, parsePlacement, PLACEMENT_CHOICES, type Placement } from '../../core/placement.js';
import { flag, formatted, keyword, length, normalizeKeyword } from '../../dom/attributes.js';
import { StagedElement } from '../base/staged-element.js';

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

/** The attributes that say where a popup goes and how it gets there. */
export abstract class PlacedElement<Events> extends StagedElement<Events> {
  /**
   * Where it goes by its anchor: a vertical and a horizontal word. By default, `below center` for a popover or a
   * tooltip, `below inner-start` for a menu and `inner-top end` for a submenu.
   */
  @formatted(placementFormat, (popup: PlacedElement<object>) => popup.defaults.placement) declare placement: Placement;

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

  /**
   * How it comes and goes. By default `scale`, or `fade` for a tooltip, a submenu or a bar's menu, or `none` with
   * `class-names`.
   */
  @keyword(POPUP_TRANSITIONS, (popup: PlacedElement<object>) => (popup.classNames ? 'none' : popup.defaults.transition))
  declare transition: PopupTransition;

  /** @internal */
  protected abstract get defaults(): PopupDefaults;

  /** @internal */
  protected get placementOptions(): Omit<PositionOptions, 'floating'> {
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
}
