import type { CSSResultGroup } from '@lit/reactive-element';
import type { HoverOptions } from '../../controllers/hover-intent.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { duration, flag, keyword, text } from '../../dom/attributes.js';
import { actAsPopupButton, withControl } from '../../dom/control.js';
import { listen } from '../../dom/events.js';
import { focusTargetOf, tabStopsIn } from '../../dom/focus.js';
import { idOf, lendAll } from '../../dom/lend.js';
import { nameOf, referencedText } from '../../dom/names.js';
import { slot, type View } from '../../dom/view.js';
import { ARROW_LENGTH } from '../popup/arrow.js';
import { HoverPopupElement } from '../popup/hover-popup.js';
import type { PopupDefaults } from '../popup/placed-element.js';
import type { OpenRequest } from '../../controllers/popup/open-request.js';
import { popoverStyles } from './fixed-popover.styles.js';

const TRIGGERS = ['click', 'hover', 'hover click', 'click hover', 'manual'] as const;
/** What opens a popover. */
export type PopoverTrigger = (typeof TRIGGERS)[number];

/**
 * A non-modal dialog by its trigger, opened by a click, by hover or by script.
 *
 * @tag fixed-popover
 * @slot - The content: anything, forms included.
 * @cssprop [--roving-arrow-size=10px] - The side of the square that makes the arrow.
 */
export class FixedPopoverElement extends HoverPopupElement {
  static override styles: CSSResultGroup = popoverStyles;

  /** Names the dialog. By default, its trigger does. */
  @text() declare label: string;

  /** What opens it. With `hover click`, a click pins it until it is closed. */
  @keyword(TRIGGERS, 'click') declare trigger: PopoverTrigger;

  /** How long a hover card stays after the pointer has left, in ms. */
  @duration(300) declare closeDelay: number;

  /** Stays open on Escape, on an outside press and when its anchor scrolls out of sight. */
  @flag declare persistent: boolean;

  /** Whether hover or focus opened it, so that leaving closes it. */
  #isPreview = false;
  #control?: HTMLElement;

  /** @internal */
  protected get defaults(): PopupDefaults {
    return { placement: 'below center', transition: 'scale', gap: this.arrow ? ARROW_LENGTH : 0 };
  }

  /** @internal */
  protected get defaultRequest(): OpenRequest {
    const source = this.reference.require() ?? (this.fixedTo instanceof Element ? this.fixedTo : null);
    return { source, returnTo: source && this.trigger !== 'manual' ? focusTargetOf(source) : undefined };
  }

  /** @internal */
  protected override get isPersistent(): boolean {
    return this.persistent;
  }

  /** @internal */
  protected get hoverOptions(): HoverOptions {
    return {
      delay: this.delay,
      closeDelay: this.closeDelay,
      // It hands focus back before it starts to exit, and that must not open it again.
      canShow: () => this.stage.startsWith('exit') && this.trigger.includes('hover'),
      show: () => {
        this.#isPreview = true;
        this.requestOpen({ ...this.defaultRequest, focus: false });
        this.#isPreview = this.open;
      },
      hide: () => this.#isPreview && this.requestClose('leave'),
    };
  }

  /** @internal */
  protected bind(target: HTMLElement | null): Cleanup | undefined {
    const { trigger } = this;
    if (!target || trigger === 'manual') return undefined;
    let isTouched = false;
    return combine(
      trigger.includes('hover') && this.hover.attach(target),
      listen<PointerEvent>(target, 'pointerdown', ({ pointerType }) => (isTouched = pointerType === 'touch')),
      listen(target, 'click', (event) => {
        // A finger cannot hover, so its tap opens a card, unless the tap follows a link.
        const opens = trigger !== 'hover' || (isTouched && !this.#control?.matches('a[href]'));
        isTouched = false;
        if (opens && !event.composedPath().includes(this)) this.#onTriggerClick();
      }),
      withControl(target, (control) => {
        this.#control = control;
        return combine(
          () => (this.#control = undefined),
          trigger === 'hover'
            ? lendAll(control, { tabindex: control.tabIndex < 0 && '0' })
            : combine(
                actAsPopupButton(control, 'dialog', this.open),
                lendAll(control, { 'aria-controls': idOf(this) }),
              ),
        );
      }),
    );
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'trigger') this.rebind();
    super.attributeChanged(name);
  }

  /** @internal */
  protected override opened(request: OpenRequest): void {
    if (this.#isPreview) super.opened(request);
    this.#showExpanded();
    request.focus ??= !request.isInitial && this.trigger !== 'hover';
    if (request.focus) this.#focusContent();
  }

  /** @internal */
  protected override closed(): void {
    super.closed();
    this.#isPreview = false;
    this.#showExpanded();
  }

  /** @internal */
  protected override view(): View[] {
    if (!this.hasSurface) return [];
    const ownName =
      referencedText(this, this.getAttribute('aria-labelledby')) || this.label || this.getAttribute('aria-label');
    const name = ownName || nameOf(this.request.source);
    return [this.surfaceView({ role: 'dialog', tabindex: -1, 'aria-label': name }, slot(), this.arrowView)];
  }

  #onTriggerClick(): void {
    if (!this.open) return this.requestOpen({ ...this.defaultRequest, focus: true });
    if (!this.#isPreview) return void this.requestClose('trigger');
    this.#isPreview = false;
    this.request.focus = true;
    this.hover.closed();
    this.#focusContent();
  }

  #focusContent(): void {
    const stops = tabStopsIn(this.surface);
    (stops.find((stop) => stop.autofocus) ?? stops[0] ?? this.surface).focus();
  }

  #showExpanded(): void {
    if (this.trigger !== 'hover') this.#control?.setAttribute('aria-expanded', String(this.open));
  }
}
