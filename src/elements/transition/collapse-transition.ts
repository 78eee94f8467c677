import { HostStyleController } from '../../controllers/host-style.js';
import type { TransitionStage } from '../../controllers/transition.js';
import type { Cleanup } from '../../core/cleanup.js';
import { length } from '../../dom/attributes.js';
import { collapsedRule, collapseTransitionStyles, type Extent } from './collapse-transition.styles.js';
import { enterEasing, exitEasing } from '../base/easings.js';
import { keepOverflowInert } from './inert-overflow.js';
import { TransitionElement } from './transition-element.js';

const DEFAULT_MS = { enter: 250, exit: 200 };

/**
 * Expands and collapses its height and its vertical padding. While it is open, it is as tall as its content.
 *
 * @tag collapse-transition
 * @cssprop [--roving-enter-duration=250ms] - How long it takes to expand.
 * @cssprop [--roving-exit-duration=200ms] - How long it takes to collapse.
 */
export class CollapseTransitionElement extends TransitionElement {
  static override styles = collapseTransitionStyles;

  /** The height that still shows when it is collapsed, padding included, in px. */
  @length(0, 0) declare minHeight: number;

  /** The top padding when it is collapsed, in px. */
  @length(0, 0) declare minPaddingTop: number;

  /** The bottom padding when it is collapsed, in px. */
  @length(0, 0) declare minPaddingBottom: number;

  #animation?: Animation;
  #releaseOverflow?: Cleanup;

  constructor() {
    super();
    new HostStyleController(this, () => collapsedRule(this.#hasPreview ? this.#collapsed : undefined));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#guardOverflow();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name.startsWith('min-')) this.#guardOverflow();
  }

  /** @internal */
  protected override staged(stage: TransitionStage): void {
    this.#guardOverflow();
    if (stage === 'entering') this.#move('enter');
    else if (stage === 'exiting') this.#move('exit');
    else if (stage === 'entered' || stage === 'exited') this.#stopMoving();
  }

  get #hasPreview(): boolean {
    return this.minHeight + this.minPaddingTop + this.minPaddingBottom > 0;
  }

  get #collapsed(): Extent {
    return {
      maxHeight: `${this.minHeight}px`,
      paddingTop: `${this.minPaddingTop}px`,
      paddingBottom: `${this.minPaddingBottom}px`,
    };
  }

  #measure(): Extent {
    const { height, paddingTop, paddingBottom } = getComputedStyle(this);
    // Inside something hidden, the height is `auto`.
    return { maxHeight: height.endsWith('px') ? height : '0px', paddingTop, paddingBottom };
  }

  #move(direction: 'enter' | 'exit'): void {
    const isEntering = direction === 'enter';
    // A reversal goes on from where the last movement has got to.
    const from = this.#animation || !isEntering ? this.#measure() : this.#collapsed;
    this.#stopMoving();
    const to = isEntering ? this.#measure() : this.#collapsed;
    this.#animation = this.animate?.([from, to], {
      duration: this.timeoutOf(direction) ?? this.#styledDuration(direction),
      easing: (isEntering ? enterEasing : exitEasing).cssText,
      fill: 'both',
    });
  }

  #stopMoving(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
  }

  #styledDuration(direction: 'enter' | 'exit'): number {
    const value = getComputedStyle(this).getPropertyValue(`--roving-${direction}-duration`);
    const time = /^\s*(\d*\.?\d+)(m?)s\s*$/i.exec(value);
    return time ? Number(time[1]) * (time[2] ? 1 : 1000) : DEFAULT_MS[direction];
  }

  #guardOverflow(): void {
    this.#releaseOverflow?.();
    if (this.isLive && this.stage === 'exited' && this.#hasPreview) this.#releaseOverflow = keepOverflowInert(this);
  }
}
