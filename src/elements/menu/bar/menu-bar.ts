import { css, type CSSResultGroup } from 'lit';
import { flag, text } from '../../../dom/attributes.js';
import { lend, restoreCopiesIn } from '../../../dom/claims.js';
import { RovingElement } from '../../base/roving-element.js';
import { baseStyles } from '../../base/theme.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { holderStyles } from '../items/item.styles.js';
import { MenuList } from '../list/menu-list.js';
import { LIST } from '../protocol.js';

/**
 * A row of menus that is one tab stop, as in a desktop program. After a click, hovering moves between its menus.
 *
 * @tag menu-bar
 * @slot - A `<menu-button>` for each menu, and any other items.
 * @fires {ChooseEvent} choose - An item was chosen. Bubbles from the item; cancel it to keep the menu open.
 */
export class MenuBarElement extends RovingElement<ChooseEvents> {
  static override styles: CSSResultGroup = [
    baseStyles,
    holderStyles,
    css`
      :host {
        --_flow: flex;
        display: flex;
        flex-wrap: wrap;
        cursor: default;
      }
    `,
  ];

  /** Names the bar. */
  @text() declare label: string;

  /** Opens its menus on hover, with no click first. */
  @flag declare openOnHover: boolean;

  /** @internal */
  readonly horizontal = true;

  /** @internal */
  readonly [LIST]: MenuList = new MenuList(this);

  /** Focuses the item that is the tab stop. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this[LIST].current?.focus(options);
  }

  override connectedCallback(): void {
    if (!this.hasUpdated) restoreCopiesIn(this);
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[LIST].stop();
  }

  /** @internal */
  protected override syncAria(): void {
    lend(this, 'role', 'menubar');
    lend(this, 'aria-label', this.label || null);
  }

  protected override updated(): void {
    const list = this[LIST];
    if (this.isLive && !list.container) list.start(this);
    list.refresh();
  }
}
