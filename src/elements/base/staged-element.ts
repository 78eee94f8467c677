import {
  TransitionController,
  type TransitionClassNames,
  type TransitionOptions,
  type TransitionStage,
} from '../../controllers/transition.js';
import { RovingElement } from './roving-element.js';

/**
 * An element that passes through the stages of a transition.
 *
 * @cssstate enter - About to enter.
 * @cssstate entering - Entering.
 * @cssstate entered - Shown, and at rest.
 * @cssstate exit - About to exit.
 * @cssstate exiting - Exiting.
 * @cssstate exited - Not shown.
 */
export abstract class StagedElement<Events = object> extends RovingElement<Events> {
  #classNames?: TransitionClassNames;
  #painted?: TransitionStage;

  /** @internal */
  protected readonly stages: TransitionController = new TransitionController(this, () => ({
    classNames: this.classNames,
    paint: (stage) => this.#paint(stage),
    ...this.transitionOptions,
  }));

  /**
   * Your own transition classes, which are set on the host: `x` gives `x--enter`, then also `x--enter-active`, and
   * likewise for `--exit`. The property also takes an object that names each class.
   * @attr class-names
   */
  get classNames(): string | TransitionClassNames {
    return this.#classNames ?? this.getAttribute('class-names') ?? '';
  }

  set classNames(names: string | TransitionClassNames | null | undefined) {
    if (typeof names === 'string') this.setAttribute('class-names', names);
    else this.removeAttribute('class-names');
    this.#classNames = (typeof names === 'object' && names) || undefined;
    this.requestUpdate();
  }

  /** Where the element is in its transition. */
  get stage(): TransitionStage {
    return this.stages.stage;
  }

  /** @internal */
  protected abstract get transitionOptions(): TransitionOptions;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#paint(this.#painted ?? this.stage);
  }

  #paint(stage: TransitionStage): void {
    if (this.#painted) this.setState(this.#painted, false);
    this.setState((this.#painted = stage), true);
  }
}
