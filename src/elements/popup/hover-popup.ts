import { HoverIntent, inheritedHoverDelay, type HoverOptions } from '../../controllers/hover-intent.js';
import type { PositionOptions } from '../../controllers/position.js';
import type { Cleanup } from '../../core/cleanup.js';
import { duration, flag, text } from '../../dom/attributes.js';
import { IdReference } from '../../dom/id-reference.js';
import { h, type View } from '../../dom/view.js';
import { pointArrow } from './arrow.js';
import { PopupElement } from './popup-element.js';
import type { OpenRequest } from '../../controllers/popup/open-request.js';

/**
 * What popovers and tooltips share: a trigger named by id, hover intent and an arrow.
 *
 * @csspart arrow - The arrow.
 */
export abstract class HoverPopupElement extends PopupElement {
  /** The id of its trigger, in the same root. The trigger may appear, or be replaced, later. */
  @text() declare for: string;

  /**
   * The same as `for`.
   * @attr for
   */
  @text('', 'for') declare htmlFor: string;

  /** Points an arrow at the anchor. */
  @flag declare arrow: boolean;

  /**
   * How long the pointer rests before it shows, in ms. Without it, its `<hover-group>` or `configure` decides.
   * @default 1000
   */
  @duration(inheritedHoverDelay) declare delay: number;

  /** @internal */
  protected readonly reference: IdReference = new IdReference(this, 'for', () => this.#changeTrigger());

  /** @internal */
  protected readonly hover: HoverIntent = new HoverIntent(this, () => this.hoverOptions);

  #unbind?: Cleanup;
  #target: Element | null = null;

  override connectedCallback(): void {
    super.connectedCallback();
    this.reference.update();
    if (!this.#unbind) this.rebind();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.reference.update();
    this.#changeTrigger();
  }

  /** @internal */
  protected abstract get hoverOptions(): HoverOptions;

  /**
   * Sets up the trigger, if there is one.
   * @internal
   */
  protected abstract bind(target: HTMLElement | null): Cleanup | undefined;

  /**
   * Call this when the trigger, or what is set up on it, has to change.
   * @internal
   */
  protected rebind(): void {
    // Looking the trigger up may lead back here, so that comes first.
    const { target } = this.reference;
    this.#unbind?.();
    this.#unbind = this.isLive ? this.bind(target) : undefined;
  }

  /** @internal */
  protected override get placementOptions(): Omit<PositionOptions, 'floating'> {
    return { ...super.placementOptions, onPosition: (box, anchor) => pointArrow(this.surface, box, anchor) };
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'for' && this.isLive) this.reference.update();
    // It is about to be placed, by its size and with its arrow.
    if (name !== 'open' && this.open && this.hasSurface) {
      this.requestUpdate();
      this.renderNow();
    }
    super.attributeChanged(name);
  }

  /** @internal */
  protected opened({ source }: OpenRequest): void {
    if (source) this.hover.opened(source, this.surface);
  }

  /** @internal */
  protected closed(): void {
    this.hover.closed();
  }

  /** @internal */
  protected get arrowView(): View {
    return this.arrow && !this.inline && h('div', { part: 'arrow' });
  }

  /** What hover or focus showed closes with its trigger. Any other open popup goes over to the new one. */
  #changeTrigger(): void {
    if (this.hover.release()) this.requestClose('anchor', false);
    this.rebind();
    const { target } = this.reference;
    if (target && this.isLive && this.request.source === this.#target) this.retarget(target);
    this.#target = target;
  }
}
