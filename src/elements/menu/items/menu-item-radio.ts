import { css, type CSSResultGroup } from 'lit';
import type { CheckChange } from '../../../core/check-state.js';
import { scopesOf, selectRadio } from '../choice/check-scopes.js';
import type { MenuCheckable } from '../choice/choose.js';
import { CheckableItemElement } from './checkable-item.js';
import { markStyles } from './mark.styles.js';

/** Radios that came checked. They wait for the groups and separators around them, and the last of a set wins. */
const newcomers: MenuItemRadioElement[] = [];

/**
 * One of several choices. Radios exclude each other within their group, else between separators.
 *
 * @tag menu-item-radio
 */
export class MenuItemRadioElement extends CheckableItemElement {
  static override styles: CSSResultGroup = [
    CheckableItemElement.styles,
    markStyles,
    css`
      [part='mark'] {
        border-radius: 50%;
      }
      :host([checked]) [part='mark']::after {
        content: '';
        border: 0.22em solid;
        border-radius: 50%;
      }
    `,
  ];

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.checked || newcomers.push(this) > 1) return;
    queueMicrotask(() => {
      for (const radio of newcomers.splice(0).reverse()) {
        // A group or a separator that is not defined yet may still keep two checked radios apart.
        if (radio.checked && !scopesOf(radio)[0]?.querySelector(':not(:defined)')) selectRadio(radio);
      }
    });
  }

  /** @internal */
  protected override get itemRole(): string {
    return 'menuitemradio';
  }

  /** @internal */
  protected override changeChecks(): CheckChange<MenuCheckable> {
    return selectRadio(this);
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'checked' && this.checked && this.isLive) selectRadio(this);
  }
}
