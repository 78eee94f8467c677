import { afterDispatch } from '../../dom/events.js';
import { matches } from './ancestors.js';

/** What to do about a change once its click has passed every listener, or has been cancelled by one. */
export interface Activation {
  commit(): void;
  undo(): void;
}

/** The clicks that are neither committed nor undone. There can be several, since a listener may click again. */
const unfinished = new Map<Event, { finish(): void; wrappedControl?: Element }>();

let isScriptClicking = false;

/** Finishes the clicks whose last listeners were skipped, without waiting for a timer. */
function finishDispatched(): void {
  for (const [click, { finish }] of unfinished) if (!click.eventPhase) finish();
}

/** Runs a control's `click()`, whose effects must be complete when it returns. */
export function clickByScript(click: () => void): void {
  isScriptClicking = true;
  click();
  isScriptClicking = false;
  finishDispatched();
}

/** A native control's activation: `change` runs before the page's listeners, and is settled after the last of them. */
export function activate(control: Element, click: Event, change: () => Activation | undefined): void {
  if (unfinished.has(click)) return;
  // Firefox's labels click their custom control again, if stopImmediatePropagation() has kept us from preventing that.
  const isEcho = !isScriptClicking && [...unfinished.values()].some((each) => each.wrappedControl === control);
  isScriptClicking = false;
  if (isEcho) return click.stopImmediatePropagation();
  finishDispatched();

  // These ignore a click on a native control in them, but would take this one for their own.
  const isIn = (selector: string): boolean => click.composedPath().some((node) => matches(node, selector));
  const isWrapped = isIn('label,summary,a[href],button');
  const activation = change();
  const finish = afterDispatch(click, () => {
    unfinished.delete(click);
    if (click.defaultPrevented) return activation?.undo();
    if (isWrapped) click.preventDefault();
    activation?.commit();
  });
  unfinished.set(click, { finish, wrappedControl: isIn('label') ? control : undefined });
}
