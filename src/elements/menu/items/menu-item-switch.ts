import { css, type CSSResultGroup } from 'lit';
import { muted } from '../../base/theme.js';
import { CheckableItemElement } from './checkable-item.js';
import { markStyles } from './mark.styles.js';

/**
 * An item that is on or off, shown as a switch. To a screen reader it is a checkbox item, as menus have no switch role.
 *
 * @tag menu-item-switch
 */
export class MenuItemSwitchElement extends CheckableItemElement {
  static override styles: CSSResultGroup = [
    CheckableItemElement.styles,
    markStyles,
    css`
      [name='icon'] {
        --_gutter: inherit;
      }
      [part='mark'] {
        order: 1;
        justify-content: start;
        width: 2em;
        margin-inline-start: 0.75em;
        padding: 0.125em;
        border-radius: 1em;
      }
      [part='mark']::after {
        content: '';
        border: 0.35em solid ${muted};
        border-radius: 50%;
      }
      :host([checked]) [part='mark'] {
        justify-content: end;
      }
      :host([checked]) [part='mark']::after {
        border-color: currentColor;
      }
    `,
  ];

  /** @internal */
  readonly hasTrailingMark = true;

  /** @internal Its mark adds to the menu's width. */
  override canSleepIn(): boolean {
    return false;
  }
}
