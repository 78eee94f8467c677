import { html } from 'lit';
import type { CheckChange } from '../../../core/check-state.js';
import type { Claim } from '../../../core/claim.js';
import { flag } from '../../../dom/attributes.js';
import { flipCheck } from '../choice/check-scopes.js';
import type { MenuCheckable } from '../choice/choose.js';
import { itemContent, ItemElement } from './item-element.js';

/**
 * An item with a check mark. It is no form control, since a disabled one must take focus.
 *
 * @csspart mark - The box, dot or switch that shows its state.
 * @cssstate checked - It is checked.
 * @fires {Event} input - The user has changed it.
 * @fires {Event} change - The user has changed it. Follows `input`, and goes before `choose`.
 */
export class CheckableItemElement extends ItemElement {
  /** Whether it is checked. Setting it fires no event. */
  @flag declare checked: boolean;

  /** Closes the menu when it is chosen, which a checkbox or a switch otherwise does not. */
  @flag declare closeOnChoose: boolean;

  /** @internal */
  get element(): HTMLElement {
    return this;
  }

  /** @internal */
  protected override get itemRole(): string {
    return 'menuitemcheckbox';
  }

  /** @internal */
  protected get ariaState(): string {
    return String(this.checked);
  }

  /** @internal */
  protected override get ariaClaims(): Record<string, Claim> {
    return { ...super.ariaClaims, 'aria-checked': { over: this.ariaState } };
  }

  /** @internal */
  protected override changeChecks(): CheckChange<MenuCheckable> {
    return flipCheck(this);
  }

  /** @internal */
  protected override syncAria(): void {
    super.syncAria();
    this.setState('checked', this.checked);
  }

  protected override render(): unknown {
    // Any ARIA on the mark keeps Orca from calling an item with only an icon an image.
    return html`<div part="row" class="row"><span part="mark" aria-live="off"></span>${itemContent(this.chord)}</div>`;
  }
}
