import { css, type CSSResultGroup } from 'lit';
import { HOVER_GROUP, inheritedHoverDelay, inheritedResetAfter } from '../../controllers/hover-groups.js';
import { duration } from '../../dom/attributes.js';
import { parentOf } from '../../dom/flat-tree.js';
import { RovingElement } from '../base/roving-element.js';
import { baseStyles } from '../base/theme.js';

/**
 * Gives the tooltips and hover cards inside it a hover mode and a delay of their own. It makes no box.
 *
 * @tag hover-group
 * @slot - The tooltips and hover cards, with anything around them.
 */
export class HoverGroupElement extends RovingElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  /**
   * How long the pointer rests before the first one shows, in ms. Without it, an outer group or `configure` decides.
   * @default 1000
   */
  @duration((group: Element) => inheritedHoverDelay(parentOf(group))) declare delay: number;

  /**
   * How long hover mode outlasts the last popup, in ms. Without it, an outer group or `configure` decides.
   * @default 1000
   */
  @duration((group: Element) => inheritedResetAfter(parentOf(group))) declare resetAfter: number;

  /** @internal */
  readonly [HOVER_GROUP] = true;
}
