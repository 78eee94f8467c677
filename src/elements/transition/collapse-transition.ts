import { HostStyleController } from '../../controllers/host-style.js';
import type { TransitionStage } from '../../controllers/transition.js';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { flag, length } from '../../dom/attributes.js';
import { claim, restoreCopiesIn } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { collapsedRule, collapseTransitionStyles, type Extent } from './collapse-transition.styles.js';
import { keepOverflowInert } from './inert-overflow.js';
import { play, styledDuration, type Direction } from './motion.js';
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

  /** Lets find-in-page and fragment links reach what is collapsed and open it, where the browser can. */
  @flag declare findable: boolean;

  #animation?: Animation;
  #stopGuarding?: Cleanup;
  #isRevealing = false;

  constructor() {
    super();
    new HostStyleController(this, () => collapsedRule(this.#hasPreview ? this.#collapsed : undefined));
  }

  override connectedCallback(): void {
    const isNew = !this.hasUpdated;
    // A copy of a preview has what its original cut off still out of reach.
    if (isNew) restoreCopiesIn(this);
    super.connectedCallback();
    // The browser may have followed a link into it before it was defined.
    if (isNew && this.findable && !this.open && this.querySelector(':target')) this.#reveal();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#guard();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name.startsWith('min-') || name === 'findable') this.#guard();
  }

  /** @internal */
  protected override staged(stage: TransitionStage): void {
    this.#guard();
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

  #move(direction: Direction): void {
    const isEntering = direction === 'enter';
    // A reversal goes on from where the last movement has got to.
    const from = this.#animation || !isEntering ? this.#measure() : this.#collapsed;
    this.#stopMoving();
    const to = isEntering ? this.#measure() : this.#collapsed;
    const duration = this.timeoutOf(direction) ?? styledDuration(this, direction) ?? DEFAULT_MS[direction];
    this.#animation = play(this, direction, [from, to], duration);
  }

  #stopMoving(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
  }

  /** Keeps what is collapsed out of reach. */
  #guard(): void {
    this.#stopGuarding?.();
    const isCollapsed = this.isLive && this.stage === 'exited';
    const isFindable = isCollapsed && this.findable && 'onbeforematch' in this;
    if (!this.#isRevealing) claim(this, this, { hidden: isFindable && !this.#hasPreview && 'until-found' });
    this.#stopGuarding = combine(
      isCollapsed && this.#hasPreview && keepOverflowInert(this, isFindable),
      isFindable && listen(this, 'beforematch', () => this.#reveal()),
    );
  }

  /** The browser scrolls to its match next, so there is no time to move. */
  #reveal(): void {
    // It removes `hidden` itself. If that has gone already, it reveals nothing that is further out.
    this.#isRevealing = true;
    setTimeout(() => {
      this.#isRevealing = false;
      this.#guard();
    });
    this.open = true;
    if (this.open) this.finishStages();
  }
}
