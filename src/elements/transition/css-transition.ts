import { HostStyleController } from '../../controllers/host-style.js';
import type { TransitionStage } from '../../controllers/transition.js';
import { flag, keyword } from '../../dom/attributes.js';
import { IdReference } from '../../dom/id-reference.js';
import { declareFor, type ForAttribute } from '../base/for-attribute.js';
import { cssTransitionStyles, presetRules, PRESETS, type TransitionPreset } from './css-transition.styles.js';
import { TransitionElement } from './transition-element.js';
import { TransitionTarget } from './transition-target.js';

export interface CssTransitionElement extends ForAttribute {}

/**
 * Shows and hides its content, or another element, with a preset or with your own CSS classes.
 *
 * @tag css-transition
 * @prop for - The id of an element in the same root, such as a table row, that it runs on instead of itself.
 * @cssprop [--roving-enter-duration=200ms] - How long the preset takes to enter. `cross-fade` takes 300 ms.
 * @cssprop [--roving-exit-duration=150ms] - How long the preset takes to exit.
 */
export class CssTransitionElement extends TransitionElement {
  static override styles = cssTransitionStyles;

  static {
    declareFor(this);
  }

  /**
   * The preset. With `class-names` or `keep-visible`, the default is `none`.
   * @default 'fade'
   */
  @keyword(PRESETS, (element: CssTransitionElement) => (element.classNames || element.keepVisible ? 'none' : 'fade'))
  declare transition: TransitionPreset;

  /** Leaves it on show once it has exited. */
  @flag declare keepVisible: boolean;

  readonly #reference: IdReference = new IdReference(this, 'for', () => this.#changeTarget());
  #target?: TransitionTarget;

  constructor() {
    super();
    new HostStyleController(this, () =>
      this.for ? '' : presetRules(this.transition, this.timeoutOf('enter'), this.timeoutOf('exit')),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#reference.update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#reference.update();
  }

  /** @internal */
  protected override get movingElement(): Element {
    return this.#target?.element ?? this;
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (this.isLive) {
      if (name === 'for') this.#reference.update();
      if (name === 'keep-visible' && this.stage === 'exited') this.staged('exited');
      if (name === 'open') this.#reference.require();
    }
    super.attributeChanged(name);
  }

  /** @internal */
  protected override staged(stage: TransitionStage): void {
    this.#target?.show(stage);
  }

  #changeTarget(): void {
    const element = this.#reference.target;
    this.finishStages();
    this.#target?.release();
    this.#target = element ? new TransitionTarget(this, element) : undefined;
    this.restAt(this.stage.startsWith('enter') ? 'entered' : 'exited');
  }
}
