import { HostStyleController } from '../../controllers/host-style.js';
import { flag, keyword } from '../../dom/attributes.js';
import { cssTransitionStyles, presetRules, PRESETS, type TransitionPreset } from './css-transition.styles.js';
import { TransitionElement } from './transition-element.js';

/**
 * Shows and hides its content with a preset, or with your own CSS classes.
 *
 * @tag css-transition
 * @cssprop [--roving-enter-duration=200ms] - How long the preset takes to enter. `cross-fade` takes 300 ms.
 * @cssprop [--roving-exit-duration=150ms] - How long the preset takes to exit.
 */
export class CssTransitionElement extends TransitionElement {
  static override styles = cssTransitionStyles;

  /**
   * The preset. With `class-names` or `keep-visible`, the default is `none`.
   * @default 'fade'
   */
  @keyword(PRESETS, (element: CssTransitionElement) => (element.classNames || element.keepVisible ? 'none' : 'fade'))
  declare transition: TransitionPreset;

  /** Leaves it on show once it has exited. */
  @flag declare keepVisible: boolean;

  constructor() {
    super();
    new HostStyleController(this, () => presetRules(this.transition, this.timeoutOf('enter'), this.timeoutOf('exit')));
  }
}
