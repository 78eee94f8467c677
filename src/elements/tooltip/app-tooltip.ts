import { html, nothing, type CSSResultGroup } from 'lit';
import type { HoverOptions } from '../../controllers/hover-intent.js';
import type { OpenRequest } from '../../controllers/popup/open-request.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { flag, selector, text } from '../../dom/attributes.js';
import { lend } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { focusTargetOf } from '../../dom/focus.js';
import { words } from '../../dom/words.js';
import { ARROW_LENGTH } from '../popup/arrow.js';
import { HoverPopupElement } from '../popup/hover-popup.js';
import type { PopupDefaults } from '../popup/popup-element.js';
import { tooltipStyles } from './app-tooltip.styles.js';
import { isCutOff } from './cut-off.js';
import { describeAll, describeByContent, describeByText, TEXT_ATTRIBUTE } from './descriptions.js';

/** Time for the pointer to set out across the gap. */
const CLOSE_DELAY_MS = 150;
/** Clears the trigger's focus ring. */
const GAP = 6;
const BINDING_ATTRIBUTES = ['text', 'selector', 'as-label', 'disabled'];

/**
 * A short description of a control, shown on hover, keyboard focus and long press. It is for one trigger named by id,
 * for the trigger that it wraps, or for many that match a selector.
 *
 * @tag app-tooltip
 * @slot - With `for`, the tooltip's content. Without it, the trigger.
 * @cssprop [--roving-tooltip-surface=light-dark(#23272f, #e6e9ef)] - The background.
 * @cssprop [--roving-tooltip-text=light-dark(#fff, #1b1f27)] - The colour of the text.
 * @cssprop [--roving-arrow-size=10px] - The side of the square that makes the arrow.
 */
export class AppTooltipElement extends HoverPopupElement {
  static override styles: CSSResultGroup = tooltipStyles;

  /** The text, instead of the children. A tooltip that wraps its trigger needs it. */
  @text() declare text: string;

  /** Serves every match within the `for` element, or within itself, with the text of the match's `data-tooltip`. */
  @selector() declare selector: string;

  /** Names the trigger instead of describing it, for a button that has only an icon. */
  @flag declare asLabel: boolean;

  /** Makes it smaller. */
  @flag declare dense: boolean;

  /** Never shows, and describes nothing. With `as-label`, it still names its trigger. */
  @flag declare disabled: boolean;

  /** Shows only when the trigger's text is cut off. */
  @flag declare overflowOnly: boolean;

  constructor() {
    super();
    this.popupController.observe(this);
  }

  /** @internal */
  protected override get canSleep(): boolean {
    return !!this.for;
  }

  /** @internal */
  override get isDisabled(): boolean {
    return this.disabled;
  }

  /** @internal */
  protected get defaults(): PopupDefaults {
    return { placement: 'below', transition: 'fade', gap: this.arrow ? ARROW_LENGTH + 2 : GAP };
  }

  /** @internal */
  get defaultRequest(): OpenRequest {
    return { source: this.for ? this.triggerController.require() : this.#wrapped };
  }

  /** @internal */
  get ownTrigger(): Element | null {
    return this.selector ? this : this.#wrapped;
  }

  /** @internal */
  override get closesOnScroll(): boolean {
    return true;
  }

  /** @internal */
  protected get hoverOptions(): HoverOptions {
    return {
      delay: this.delay,
      closeDelay: CLOSE_DELAY_MS,
      canShow: (trigger) =>
        !this.disabled &&
        !!this.#textFor(trigger) &&
        (!this.overflowOnly || isCutOff(trigger)) &&
        // It would cover the trigger's own popup.
        !focusTargetOf(trigger).matches('[aria-haspopup][aria-expanded=true]'),
      show: (source, pointer) => this.requestOpen({ source, pointer }),
      hide: () => this.requestClose('leave'),
    };
  }

  /** @internal */
  bindTrigger(scope: Element): Cleanup {
    return combine(
      this.hover.attach(scope, this.selector),
      listen(scope, 'click', () => this.requestClose('trigger'), true),
      (this.asLabel || !this.disabled) && this.#describe(scope),
    );
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (this.isLive && BINDING_ATTRIBUTES.includes(name)) {
      if (this.disabled) this.requestClose('script', false);
      this.triggerController.update();
    }
    if (!this.canSleep) this.wake();
    super.attributeChanged(name);
  }

  /** @internal */
  popupWillShow(): void {
    this.syncAria();
  }

  /** @internal */
  popupOpened(request: OpenRequest): void {
    request.focus = false;
    if (request.source) this.hover.opened(request.source, this.popupController.surface);
  }

  /** @internal */
  popupClosed(): void {
    this.hover.closed();
  }

  /** @internal */
  popupHidden(): void {
    this.syncAria();
  }

  /** @internal A hidden element needs no shadow root to hide its children, and a reference to it still reads them. */
  protected override syncAria(): void {
    lend(this, 'hidden', this.for && this.stage === 'exited' ? '' : null);
  }

  protected override render(): unknown {
    const text = this.#givenText(this.popupController.request.source);
    const content = text || !this.for ? words(text) : html`<slot></slot>`;
    const wrapped = this.for ? nothing : html`<slot @slotchange=${this.#onWrappedChange}></slot>`;
    return html`${wrapped}${this.renderSurface(content, { role: 'tooltip' })}`;
  }

  #onWrappedChange(): void {
    this.triggerController.update();
  }

  get #wrapped(): Element | null {
    const child = this.firstElementChild;
    return (child as Partial<HTMLSlotElement> | null)?.assignedElements?.({ flatten: true })[0] ?? child;
  }

  #givenText(trigger: Element | null): string {
    return (this.selector && trigger?.getAttribute(TEXT_ATTRIBUTE)) || this.text;
  }

  #textFor(trigger: Element): string {
    return this.#givenText(trigger) || (this.for && this.textContent.trim());
  }

  #describe(scope: Element): Cleanup {
    const { asLabel } = this;
    if (this.selector) {
      const textFor = (trigger: Element): string => this.#textFor(trigger);
      return describeAll(scope, this.selector, textFor, asLabel, () => this.requestUpdate());
    }
    return this.for && !this.text ? describeByContent(scope, this, asLabel) : describeByText(scope, this.text, asLabel);
  }
}
