import { recordEvents } from './events.js';
import { afterTest } from './teardown.js';
import { until } from './wait.js';

export const ENTERING = ['enter', 'entering', 'entered'];
export const EXITING = ['exit', 'exiting', 'exited'];

/** Collects the stages that an element announces. */
export const recordStages = (element) => recordEvents(element, 'stage-change', (event) => event.stage);

/** Waits until an element or a controller is at a stage. */
export const reach = (subject, stage) => until(() => subject.stage === stage, `the stage ${stage}`);

/** Holds an element's animations at a fraction of their time, so that a test can look at them. */
export function holdAt(element, fraction) {
  const animations = element.getAnimations();
  if (!animations.length) throw new Error(`<${element.localName}> is not animating.`);
  for (const animation of animations) {
    animation.pause();
    animation.currentTime = animation.effect.getComputedTiming().endTime * fraction;
  }
}

/** Ends the animations of an element and of its descendants. */
export function finishAnimations(element) {
  for (const animation of element.getAnimations({ subtree: true })) animation.finish();
}

/** How long each of an element's animations takes, without repeats. */
export const durationsOf = (element) => [
  ...new Set(element.getAnimations().map((animation) => Math.round(animation.effect.getComputedTiming().duration))),
];

/** Adds rules to the page for the rest of the test. */
export function addRules(rules) {
  const style = Object.assign(document.createElement('style'), { textContent: rules });
  document.head.append(style);
  afterTest(() => style.remove());
}
