import type { ReactiveControllerHost } from 'lit';
import { writeAttribute } from '../dom/attributes.js';
import {
  TransitionController,
  type TransitionClassNames,
  type TransitionOptions,
  type TransitionStage,
} from './transition.js';

interface StageHost extends ReactiveControllerHost, HTMLElement {
  setState(state: string, on: boolean): void;
}

/** The transition of one of our elements: its stage shows as a custom state, and its classes come from `class-names`. */
export class StageController extends TransitionController {
  readonly #host: StageHost;
  #classNames?: TransitionClassNames;
  #painted?: TransitionStage;

  constructor(host: StageHost, options: () => TransitionOptions) {
    super(host, () => ({ classNames: this.classNames, paint: (stage) => this.#paint(stage), ...options() }));
    this.#host = host;
  }

  get classNames(): string | TransitionClassNames {
    return this.#classNames ?? this.#host.getAttribute('class-names') ?? '';
  }

  set classNames(names: string | TransitionClassNames | null | undefined) {
    writeAttribute(this.#host, 'class-names', typeof names === 'string' ? names : null);
    this.#classNames = (typeof names === 'object' && names) || undefined;
    this.#host.requestUpdate();
  }

  /** Our elements watch for morphs and restore copies themselves. */
  override hostConnected(): void {
    this.#paint(this.#painted ?? this.stage);
  }

  #paint(stage: TransitionStage): void {
    if (this.#painted) this.#host.setState(this.#painted, false);
    this.#host.setState((this.#painted = stage), true);
  }
}
