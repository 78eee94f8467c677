import { css } from 'lit';
import type { TransitionStage } from '../../controllers/transition.js';
import { claim, restoreCopy } from '../../dom/claims.js';
import { sheetFor } from '../../dom/style-sheets.js';
import { presetDuration, presetFrame, type TransitionPreset } from './css-transition.styles.js';
import { play, styledDuration, type Direction } from './motion.js';

/** `hidden` alone loses to any `display` that the page gives the element. */
const hiding = css`
  [data-roving-exited] {
    display: none !important;
  }
`;

interface TargetHost extends Element {
  transition: TransitionPreset;
  keepVisible: boolean;
  timeoutOf(direction: Direction): number | undefined;
}

/** Does for the element that a transition's `for` names what the transition's own styles do for itself. */
export class TransitionTarget {
  readonly element: HTMLElement;
  readonly #host: TargetHost;
  #animation?: Animation;

  constructor(host: TargetHost, element: HTMLElement) {
    this.#host = host;
    this.element = element;
    restoreCopy(element);
  }

  show(stage: TransitionStage): void {
    const { element } = this;
    const isHidden = stage === 'exited' && !this.#host.keepVisible;
    const root = element.getRootNode() as ShadowRoot;
    // DOM emulators adopt no sheets.
    const sheet = isHidden && root.adoptedStyleSheets && element.ownerDocument.defaultView && sheetFor(root, hiding);
    if (sheet && !root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    // It wins over the author's `hidden`, which keeps a closed element out of sight until the script comes.
    claim(element, this, { hidden: { over: isHidden ? '' : null }, 'data-roving-exited': isHidden && '' });
    if (stage.endsWith('ing')) this.#move(stage === 'entering' ? 'enter' : 'exit');
    else if (stage.endsWith('ed')) this.#stopMoving();
  }

  release(): void {
    this.#stopMoving();
    claim(this.element, this, { hidden: null, 'data-roving-exited': null });
  }

  #move(direction: Direction): void {
    const { element } = this;
    const host = this.#host;
    const away = presetFrame(host.transition, direction);
    // A reversal goes on from where the last movement has got to.
    const { opacity, scale, translate } = getComputedStyle(element);
    const from = this.#animation || direction === 'exit' ? { opacity, scale, translate } : away;
    this.#stopMoving();
    if (host.transition === 'none') return;
    const duration =
      host.timeoutOf(direction) ??
      styledDuration(element, direction) ??
      styledDuration(host, direction) ??
      presetDuration(host.transition, direction);
    // An entrance has no last frame, and so ends at the element's own look.
    const keyframes = [{ ...from, offset: 0 }, ...(direction === 'exit' ? [away] : [])];
    this.#animation = play(element, direction, keyframes, duration);
  }

  #stopMoving(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
  }
}
