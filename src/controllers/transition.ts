import type { ReactiveController } from 'lit';
import { after, combine, type Cleanup } from '../core/cleanup.js';
import { claim, restoreCopy, stopWatchingForMorphs, watchForMorphs } from '../dom/claims.js';
import { windowOf } from '../dom/realm.js';
import { addTo, isReactive, requestUpdate, whenReady } from './host.js';

/** The six stages of a transition, in order. */
export type TransitionStage = 'enter' | 'entering' | 'entered' | 'exit' | 'exiting' | 'exited';

type Phase = 'appear' | 'enter' | 'exit';

/** Classes by stage. Each may hold several, with spaces between them. Those for appearing default to entering's. */
export type TransitionClassNames = Partial<Record<Phase | `${Phase}Active` | `${Phase}Done`, string>>;

/** How long a transition lasts, in ms, for every direction or for each. */
export type TransitionTimeout = number | Partial<Record<Phase, number>>;

/** How a `TransitionController` shows its stages, and how long they last. */
export interface TransitionOptions {
  /** `x` stands for `x--enter`, `x--enter-active` and so on. */
  classNames?: string | TransitionClassNames;
  /** What gets the classes. By default, the host. */
  target?: Element | null;
  /** By default a transition lasts as long as its animations. 0 skips it. */
  timeout?: TransitionTimeout;
  /** Its animations are waited for, and those that the active stage starts inside it. By default, the target. */
  animated?: Element | null;
  /** Shows a stage in some other way than by class. A reversal never paints the stage that it starts from. */
  paint?: (stage: TransitionStage) => void;
  /** Called at each stage, once it is painted. */
  onStage?: (stage: TransitionStage, appearing: boolean) => void;
}

/** A paused animation never finishes, so the wait ends this long after it should have. */
const GRACE_MS = 250;

function classesFor(names: string | TransitionClassNames = '', phase: Phase, stage: TransitionStage): string[] {
  const named = (step: '' | 'Active' | 'Done'): string => {
    if (typeof names === 'string') {
      return step === 'Done' ? '' : names.replace(/\S+/g, `$&--${phase}${step && '-active'}`);
    }
    return names[`${phase}${step}`] ?? (phase === 'appear' ? names[`enter${step}`] : '') ?? '';
  };
  const classes = stage.endsWith('ed') ? named('Done') : `${named('')} ${stage.endsWith('ing') ? named('Active') : ''}`;
  return classes.match(/\S+/g) ?? [];
}

/** The time that a timeout gives one direction, if any. */
export const timeoutFor = (timeout: TransitionTimeout | null | undefined, phase: Phase): number | undefined =>
  typeof timeout === 'object' ? (timeout?.[phase] ?? (phase === 'appear' ? timeout?.enter : undefined)) : timeout;

/** Takes its host through the six stages of a CSS-class transition. The latest request wins. */
export class TransitionController implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #options: () => TransitionOptions;
  #stage: TransitionStage = 'exited';
  #phase: Phase = 'exit';
  /** What has the classes, and an owner for each, so that the page may rearrange them. */
  #painted?: { target: Element; owners: Map<string, object> };
  #run = 0;
  #stopTimer?: Cleanup;
  #stopWatching?: Cleanup;

  constructor(host: HTMLElement, options: () => TransitionOptions = () => ({})) {
    this.#host = host;
    this.#options = options;
    addTo(host, this);
  }

  /** Where the host is in its transition. It starts at `exited`. */
  get stage(): TransitionStage {
    return this.#stage;
  }

  /** Starts to enter. With `appear`, it uses the classes and the timeout for a first showing. */
  enter(appear = false): void {
    this.#start(appear ? 'appear' : 'enter');
  }

  /** Starts to exit. */
  exit(): void {
    this.#start('exit');
  }

  /** Goes straight to a resting stage, without calling `onStage`. */
  reset(stage: 'entered' | 'exited'): void {
    this.#begin(stage === 'exited' ? 'exit' : 'enter');
    this.#paint((this.#stage = stage));
  }

  /** Ends a running transition now. */
  finish(): void {
    if (!this.#isRunning) return;
    this.#begin(this.#phase);
    this.#reach(this.#phase === 'exit' ? 'exited' : 'entered');
  }

  hostConnected(): void {
    if (this.#stopWatching) return;
    watchForMorphs();
    this.#stopWatching = combine(stopWatchingForMorphs, () => (this.#stopWatching = undefined));
    // A copy has the classes of the stage that its original was at.
    const restore = (): unknown => restoreCopy(this.#host);
    if (isReactive(this.#host)) restore();
    else whenReady(this.#host, restore);
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.finish();
  }

  get #isRunning(): boolean {
    return !this.#stage.endsWith('ed');
  }

  #begin(phase: Phase): number {
    this.#phase = phase;
    this.#stopTimer?.();
    return ++this.#run;
  }

  #start(phase: Phase): void {
    const first = phase === 'exit' ? 'exit' : 'enter';
    const active = `${first}ing` as const;
    // Painting the first stage would make a reversal jump to its start.
    const reverses = this.#isRunning && !this.#stage.startsWith(first);
    const run = this.#begin(phase);
    const finish = (): void => {
      if (run === this.#run) this.finish();
    };

    this.#reach(first, reverses ? active : first);
    if (run !== this.#run) return;
    const { animated, target, timeout } = this.#options();
    const element = animated ?? target ?? this.#host;
    const animations = (): Animation[] => element.getAnimations?.({ subtree: true }) ?? [];
    // Asking for them makes the browser take in the first stage's styles, which the transition starts from.
    const earlier = animations();
    this.#reach(active);
    if (run !== this.#run) return;

    const endOf = (animation: Animation): number => Number(animation.effect?.getComputedTiming().endTime);
    // What the content plays by itself, such as a progress bar, is no part of the transition.
    const isOurs = (animation: Animation): boolean =>
      (animation.effect as KeyframeEffect).target === element || !earlier.includes(animation);
    const running = animations().filter((animation) => isOurs(animation) && endOf(animation) < Infinity);
    const limit = timeoutFor(timeout, phase);
    if (limit === 0 || windowOf(element).matchMedia?.('(prefers-reduced-motion: reduce)').matches) {
      for (const animation of running) animation.finish();
      queueMicrotask(finish);
    } else if (limit) {
      this.#stopTimer = after(limit, finish);
    } else {
      this.#stopTimer = after(Math.max(0, ...running.map(endOf)) + GRACE_MS, finish);
      void Promise.allSettled(running.map((animation) => animation.finished)).then(finish);
    }
  }

  #reach(stage: TransitionStage, painted = stage): void {
    this.#stage = stage;
    this.#paint(painted);
    this.#options().onStage?.(stage, this.#phase === 'appear');
  }

  #paint(stage: TransitionStage): void {
    const { classNames, paint, target } = this.#options();
    this.#setClasses(target ?? this.#host, classesFor(classNames ?? '', this.#phase, stage));
    paint?.(stage);
    requestUpdate(this.#host);
  }

  #setClasses(target: Element, names: string[]): void {
    const before = this.#painted;
    const owners = new Map(names.map((name) => [name, before?.owners.get(name) ?? {}]));
    before?.owners.forEach((owner, name) => {
      if (before.target !== target || !owners.has(name)) claim(before.target, owner, { class: null });
    });
    this.#painted = names.length ? { target, owners } : undefined;
    owners.forEach((owner, name) => claim(target, owner, { class: { add: name } }));
  }
}
