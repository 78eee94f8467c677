import { html } from 'lit';
import { StageController } from '../../controllers/stages.js';
import {
  timeoutFor,
  type TransitionClassNames,
  type TransitionStage,
  type TransitionTimeout,
} from '../../controllers/transition.js';
import { describeValue } from '../../core/describe-value.js';
import { flag, quantity, writeAttribute } from '../../dom/attributes.js';
import { TemplateContent } from '../../dom/template-content.js';
import { warn } from '../../dom/warn.js';
import { RovingElement } from '../base/roving-element.js';
import { StageChangeEvent } from './stage-change-event.js';

export interface TransitionEvents {
  'stage-change': StageChangeEvent;
}

const TIME = quantity('ms', 0);

/**
 * An element that shows its content while it is `open`, and passes through the stages on the way.
 *
 * @slot - The content. That of a `<template>` is in the page only while the element has not exited.
 * @cssstate enter - About to enter.
 * @cssstate entering - Entering.
 * @cssstate entered - Shown, and at rest.
 * @cssstate exit - About to exit.
 * @cssstate exiting - Exiting.
 * @cssstate exited - Not shown.
 * @fires {StageChangeEvent} stage-change - It has reached a stage.
 */
export abstract class TransitionElement extends RovingElement<TransitionEvents> {
  static {
    this.attributeFormats = { ...this.attributeFormats, timeout: TIME };
  }

  /** Whether the content shows. Changing it starts a transition. */
  @flag declare open: boolean;

  /** Animates the first showing of an element that starts open. */
  @flag declare appear: boolean;

  readonly #stages = new StageController(this, () => ({
    timeout: this.timeout,
    target: this.movingElement,
    onStage: (stage, appearing) => {
      this.#present(stage);
      // Adding or removing template content runs other elements' code, which may have turned it round.
      if (stage === this.stage) this.dispatchEvent(new StageChangeEvent(stage, appearing));
    },
  }));

  readonly #templates = new TemplateContent(this);
  #timeouts?: TransitionTimeout;
  #isAppearing = false;

  /**
   * How long a transition lasts, in ms, instead of as long as its animations. 0 skips it. The property also takes
   * `{ appear, enter, exit }`.
   * @attr timeout
   */
  get timeout(): TransitionTimeout | undefined {
    return this.#timeouts ?? TIME.parse(this.getAttribute('timeout') ?? '');
  }

  set timeout(timeout: TransitionTimeout | null | undefined) {
    const isObject = typeof timeout === 'object' && timeout !== null;
    writeAttribute(this, 'timeout', isObject ? null : timeout);
    this.#timeouts = isObject ? this.#checkTimeouts(timeout) : undefined;
  }

  /**
   * Your own transition classes, which are set on what it runs on: `x` gives `x--enter`, then also `x--enter-active`, and
   * likewise for `--exit`. The property also takes an object that names each class.
   * @attr class-names
   */
  get classNames(): string | TransitionClassNames {
    return this.#stages.classNames;
  }

  set classNames(names: string | TransitionClassNames | null | undefined) {
    this.#stages.classNames = names;
  }

  /** Where the element is in its transition. */
  get stage(): TransitionStage {
    return this.#stages.stage;
  }

  /** Enters again from the start, as after a route change. It does nothing while the element is closed. */
  replay(): void {
    if (!this.open || !this.isLive) return;
    this.#rest();
    // Asking shows the browser the element at rest, so that keyframes restart. WebKit would resume a CSS transition.
    for (const animation of this.movingElement.getAnimations?.() ?? []) {
      if ('transitionProperty' in animation) animation.finish();
    }
    this.#start(false);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.open || !this.appear || this.hasUpdated) return this.#rest();
    // Its children and its listeners may come later in the same task.
    queueMicrotask(() => this.isLive && this.open && this.stage === 'exited' && this.#start(true));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#templates.update();
  }

  protected override render(): unknown {
    return html`<slot @slotchange=${this.#templates.update}></slot>`;
  }

  /**
   * The time that `timeout` gives a direction, if any.
   * @internal
   */
  timeoutOf(direction: 'enter' | 'exit'): number | undefined {
    return timeoutFor(this.timeout, direction === 'enter' && this.#isAppearing ? 'appear' : direction);
  }

  /**
   * What moves, and gets the classes.
   * @internal
   */
  protected get movingElement(): Element {
    return this;
  }

  /**
   * Ends a running transition now.
   * @internal
   */
  protected finishStages(): void {
    this.#stages.finish();
  }

  /**
   * Shows a resting stage, with no event.
   * @internal
   */
  protected restAt(stage: 'entered' | 'exited'): void {
    this.#stages.reset(stage);
    this.#present(stage);
  }

  /**
   * It is at a stage, through a transition or without one.
   * @internal
   */
  protected staged?(stage: TransitionStage): void;

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'timeout') this.#timeouts = undefined;
    if (name !== 'open' || !this.isLive || this.open === this.stage.startsWith('enter')) return;
    this.#start(this.appear && !this.hasUpdated);
  }

  #start(appear: boolean): void {
    this.#isAppearing = appear;
    this.requestUpdate();
    this.renderNow();
    if (this.open) this.#stages.enter(appear);
    else this.#stages.exit();
  }

  #rest(): void {
    this.restAt(this.open ? 'entered' : 'exited');
  }

  #present(stage: TransitionStage): void {
    this.staged?.(stage);
    this.#templates.isWanted = stage !== 'exited';
  }

  #checkTimeouts(given: object): TransitionTimeout {
    const timeouts: Record<string, number> = {};
    for (const [phase, value] of Object.entries(given)) {
      if (value === undefined || value === null) continue;
      const time = typeof value === 'object' ? undefined : TIME.parse(String(value));
      if (time !== undefined && ['appear', 'enter', 'exit'].includes(phase)) timeouts[phase] = time;
      else warn(this, `timeout.${phase} cannot be ${describeValue(value)}. Use a time for appear, enter or exit.`);
    }
    return timeouts;
  }
}
