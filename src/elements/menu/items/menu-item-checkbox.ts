import { css, type CSSResultGroup } from 'lit';
import type { CheckChange } from '../../../core/check-state.js';
import { flag } from '../../../dom/attributes.js';
import { isMorphing, lendSwitch } from '../../../dom/claims.js';
import { CheckMembership } from '../../base/check-membership.js';
import { dash, tick } from '../../base/theme.js';
import type { MenuCheckable } from '../choice/choose.js';
import { talliesAround } from '../choice/tallies.js';
import { ADOPT, type List } from '../protocol.js';
import { CheckableItemElement } from './checkable-item.js';
import { markStyles } from './mark.styles.js';

/**
 * An item that is checked, unchecked or mixed, and that can stand for all the others.
 *
 * @tag menu-item-checkbox
 * @cssstate indeterminate - It is mixed.
 */
export class MenuItemCheckboxElement extends CheckableItemElement {
  static override styles: CSSResultGroup = [
    CheckableItemElement.styles,
    markStyles,
    css`
      :host(:not([aria-checked='false'])) [part='mark']::after {
        ${tick};
      }
      :host([aria-checked='mixed']) [part='mark']::after {
        ${dash};
      }
    `,
  ];

  /** Shows it as mixed, until the user toggles it. */
  @flag declare indeterminate: boolean;

  /** Makes it the parent of the checkbox items in its group, else in its menu: it shows and sets what they hold. */
  @flag declare selectAll: boolean;

  /** With `select-all`: a click on none goes back to the earlier mix. */
  @flag declare restoreMixed: boolean;

  readonly #membership = new CheckMembership<MenuCheckable>(this);
  #list?: List;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#join();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#list = undefined;
    this.#membership.leave();
  }

  /** @internal */
  override [ADOPT](list: List, isFar?: boolean): void {
    // Its menu or its group may have been defined after it.
    if (list !== this.#list) this.#join();
    super[ADOPT]((this.#list = list), isFar);
  }

  /** @internal */
  protected override get ariaState(): string {
    return this.indeterminate ? 'mixed' : super.ariaState;
  }

  /** @internal */
  protected override changeChecks(): CheckChange<MenuCheckable> {
    return this.#membership.led?.toggle(this.restoreMixed) ?? super.changeChecks();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    const { led } = this.#membership;
    if (name === 'select-all' && this.isLive) this.#join();
    // A morph strips the mark that sums up the members, and means nothing by it.
    else if (name === 'checked' && led && !isMorphing(this) && this.checked !== (led.state === 'all'))
      led.setAll(this.checked);
  }

  /** @internal */
  protected override syncAria(): void {
    const { summary } = this.#membership;
    if (summary) {
      lendSwitch(this, 'checked', summary === 'all');
      lendSwitch(this, 'indeterminate', summary === 'mixed');
    }
    super.syncAria();
    this.setState('indeterminate', this.indeterminate);
    this.#membership.report();
  }

  #join(): void {
    const tallies = talliesAround(this);
    if (this.selectAll) this.#membership.lead(tallies[0], () => this.syncAria());
    else this.#membership.join(tallies);
    this.syncAria();
  }
}
