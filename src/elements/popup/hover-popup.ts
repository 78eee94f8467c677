import { html, nothing } from 'lit';
import { inheritedHoverDelay } from '../../controllers/hover-groups.js';
import type { HoverOptions } from '../../controllers/hover-intent.js';
import { HoverModeController } from '../../controllers/hover-mode.js';
import type { SurfaceAria } from '../../controllers/popup/protocol.js';
import { TriggerController } from '../../controllers/popup/trigger-controller.js';
import type { PositionOptions } from '../../controllers/position.js';
import type { Cleanup } from '../../core/cleanup.js';
import { duration, flag } from '../../dom/attributes.js';
import { hideIdFromMorphs } from '../../dom/unkeyed-id.js';
import { declareFor, type ForAttribute } from '../base/for-attribute.js';
import { pointArrow } from './arrow.js';
import { PopupElement } from './popup-element.js';

export interface HoverPopupElement extends ForAttribute {}

/**
 * What popovers and tooltips share: a trigger named by id, hover intent and an arrow.
 *
 * @prop for - The id of its trigger, in the same root. The trigger may appear, or be replaced, later.
 * @csspart arrow - The arrow.
 */
export abstract class HoverPopupElement extends PopupElement {
  static {
    declareFor(this);
    hideIdFromMorphs(this);
  }

  /** Points an arrow at the anchor. */
  @flag declare arrow: boolean;

  /**
   * How long the pointer rests before it shows, in ms. Without it, its `<hover-group>` or `configure` decides.
   * @default 1000
   */
  @duration(inheritedHoverDelay) declare delay: number;

  /** @internal */
  protected readonly triggerController: TriggerController = new TriggerController(this, this.popupController);

  /** @internal */
  protected readonly hover: HoverModeController = new HoverModeController(this, () => this.hoverOptions, true);

  /** @internal */
  abstract bindTrigger(trigger: Element): Cleanup | undefined;

  /** @internal What hover or focus showed closes with its trigger. */
  triggerWillChange(): void {
    if (this.hover.release()) this.requestClose('anchor', false);
  }

  /** @internal */
  override get placementOptions(): Omit<PositionOptions, 'floating'> {
    const { surface } = this.popupController;
    return { ...super.placementOptions, onPosition: (box, anchor) => pointArrow(surface, box, anchor) };
  }

  /** @internal */
  protected abstract get hoverOptions(): HoverOptions;

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'for' && this.isLive) this.triggerController.update();
    // It is about to be placed, by its size and with its arrow.
    if (name !== 'open' && this.popupController.isOpen) {
      this.requestUpdate();
      this.renderNow();
    }
    super.attributeChanged(name);
  }

  /** @internal */
  protected renderSurface(content: unknown, aria: SurfaceAria): unknown {
    const arrow = this.arrow && !this.inline ? html`<div part="arrow"></div>` : nothing;
    return this.popupController.render(html`${content}${arrow}`, aria);
  }
}
