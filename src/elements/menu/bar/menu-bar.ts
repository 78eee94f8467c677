import type { CSSResultGroup } from 'lit';
import { flag, keyword, text } from '../../../dom/attributes.js';
import { lend, restoreCopiesIn } from '../../../dom/claims.js';
import { RovingElement } from '../../base/roving-element.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { MenuList } from '../list/menu-list.js';
import { hasLead, isItem, walkParts } from '../list/menu-tree.js';
import { LIST } from '../protocol.js';
import { barStyles } from './menu-bar.styles.js';
import { Overflow } from './overflow.js';

/**
 * A row or a column of menus that is one tab stop, as in a desktop program. After a click, hovering moves between its menus.
 *
 * @tag menu-bar
 * @slot - A `<menu-button>` for each menu, and any other items.
 * @slot more - The label of the menu that holds what does not fit, instead of "More".
 * @csspart more - The `<menu-button>` of that menu.
 * @fires {ChooseEvent} choose - An item was chosen. Bubbles from the item; cancel it to keep the menu open.
 */
export class MenuBarElement extends RovingElement<ChooseEvents> {
  static override styles: CSSResultGroup = barStyles;

  /** The tags that it makes. Change them if you register the elements under other names. */
  static tags: { more: string } = { more: 'menu-button' };

  /** Names the bar. */
  @text() declare label: string;

  /** Opens its menus on hover, with no click first. */
  @flag declare openOnHover: boolean;

  /** The shortcuts in its menus, at every level, work while those are closed too. */
  @flag declare shortcutsWhenClosed: boolean;

  /** Makes it a column, with its menus at the side. */
  @flag declare vertical: boolean;

  /** Where the items of a row go that do not fit: to further lines (`wrap`), or into a last menu (`menu`). */
  @keyword(['wrap', 'menu'], 'wrap') declare overflow: 'wrap' | 'menu';

  /** @internal */
  readonly [LIST]: MenuList = new MenuList(this);

  #overflow?: Overflow;

  /** @internal */
  get horizontal(): boolean {
    return !this.vertical;
  }

  /** @internal */
  get moreButton(): HTMLElement | undefined {
    return this.#overflow?.more;
  }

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
    this.#overflow?.stop();
  }

  /** @internal */
  itemsChanged(): void {
    let hasGutter = false;
    if (this.vertical) walkParts(this, (part) => void (hasGutter ||= isItem(part) && hasLead(part)));
    this.shadowRoot!.querySelector('slot')?.classList.toggle('gutter', hasGutter);
    this.#overflow?.update();
  }

  /** @internal */
  protected override syncAria(): void {
    lend(this, 'role', 'menubar');
    lend(this, 'aria-label', this.label || null);
    lend(this, 'aria-orientation', this.vertical && 'vertical');
  }

  protected override willUpdate(): void {
    if (this.isLive && this.horizontal && this.overflow === 'menu') {
      this.#overflow ??= new Overflow(this, (this.constructor as typeof MenuBarElement).tags.more);
    } else {
      this.#overflow?.stop();
      this.#overflow = undefined;
    }
  }

  protected override render(): unknown {
    return this.#overflow?.render() ?? super.render();
  }

  protected override updated(): void {
    const list = this[LIST];
    if (this.isLive && !list.container) list.start(this);
    list.refresh();
  }
}
