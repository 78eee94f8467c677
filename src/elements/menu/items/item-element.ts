import { css, html, nothing, type CSSResultGroup } from 'lit';
import type { CheckChange } from '../../../core/check-state.js';
import type { Claim } from '../../../core/claim.js';
import { flag, text } from '../../../dom/attributes.js';
import { claim, lend } from '../../../dom/claims.js';
import { isRegisteredByUs } from '../../../dom/define.js';
import { isFromLayerIn } from '../../../dom/layer-of.js';
import { RovingElement } from '../../base/roving-element.js';
import { baseStyles } from '../../base/theme.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { activate, type MenuCheckable } from '../choice/choose.js';
import { FAR } from '../list/far-items.js';
import { isClosed, isGroup, listAround } from '../list/menu-tree.js';
import { ADOPT, CONTROL, type List, type Part } from '../protocol.js';
import { chordOf, notationOf } from '../shortcuts/chord.js';
import { updateShortcuts } from '../shortcuts/loader.js';
import { rowStyles } from './item.styles.js';
import { reportArrival } from './menu-part.js';

/** What every item shows. It goes in a flex box, which ignores the spaces. */
export const itemContent = (chord?: string): unknown => html`
  <slot name="icon"></slot>
  <span part="label" class="label"><slot></slot><slot name="description"></slot></span>
  <slot name="hint">${chord ? html`<kbd part="shortcut" aria-hidden="true" translate="no">${notationOf(chord)}</kbd>` : nothing}</slot>
`;

/** Empty slots are most of what a long menu costs to show. */
const TEXT_ROW = html`<div part="row" class="row"><slot part="label" class="label only"></slot></div>`;

/**
 * What every item of ours is. It renders nothing until its menu opens.
 *
 * @slot - The label.
 * @slot icon - An icon before the label.
 * @slot description - A second line under the label.
 * @slot hint - Text at the end, instead of its `shortcut`.
 * @csspart row - The item's box.
 * @csspart label - The label and the description.
 * @csspart shortcut - Its `shortcut`, in the system's notation.
 * @cssprop [--roving-item-padding=0.25rem 0.75rem] - The padding of the item's box.
 * @fires {ChooseEvent} choose - It was chosen. Bubbles; cancel it to keep the menu open.
 */
export class ItemElement extends RovingElement<ChooseEvents> {
  static override styles: CSSResultGroup = [
    baseStyles,
    rowStyles,
    css`
      :host {
        display: block;
        outline: 0;
      }
      .only {
        margin-inline-start: var(--_indent);
      }
    `,
  ];

  /** The `value` of its `choose` event. By default, that has its text. */
  @text() declare value: string;

  /** Takes focus, and does nothing. */
  @flag declare disabled: boolean;

  /** Draws it in `--roving-danger`, for a command that destroys something. */
  @flag declare danger: boolean;

  /** What typing and filtering find it by. By default, its label. */
  @text() declare textValue: string;

  /** Keeps the menu open when it is chosen. */
  @flag declare keepOpen: boolean;

  /** The keys that choose it, such as `Mod+S`: any of `Mod`, `Ctrl`, `Alt`, `Shift` and `Meta`, and one key. */
  @text() declare shortcut: string;

  static {
    this.attributeFormats = { ...this.attributeFormats, role: null };
  }

  /** The shortcut that the page knows it by. */
  #bound = '';

  /** Whether it holds only text, in a place where its menu will see that change. */
  #isTextOnly = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onAnyClick, true);
  }

  /** @internal */
  get [CONTROL](): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    reportArrival(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#isTextOnly = false;
    this.#bind('');
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // We only write a lost role again, which needs no painting. A subclass may render from its role.
    if (name !== 'role' || !isRegisteredByUs(this.constructor)) super.attributeChangedCallback(name, old, value);
    else if (value === null && this.isLive) this.syncRole();
  }

  /** @internal */
  [ADOPT](list: List, isFar?: boolean): void {
    const isTextOnly = !this.firstElementChild && this.parentNode === list.owner;
    if (isTextOnly !== this.#isTextOnly) this.requestUpdate();
    this.#isTextOnly = isTextOnly;
    if (!isFar) this.renderNow();
  }

  /** @internal Only a row of plain text can be stood in for, and only where our styles reach it. */
  canSleepIn({ owner }: List): boolean {
    const holder = this.parentNode as Part;
    const isPlain = !this.shadowRoot && !this.firstElementChild && !this.shortcut && isRegisteredByUs(this.constructor);
    return isPlain && (holder === owner || (ADOPT in holder && isGroup(holder)));
  }

  /** @internal */
  protected get chord(): string | undefined {
    return this.shortcut ? chordOf(this.shortcut) : undefined;
  }

  /** @internal */
  protected override get canSleep(): boolean {
    return isClosed(listAround(this));
  }

  /** @internal */
  protected get itemRole(): string {
    return 'menuitem';
  }

  /** @internal */
  protected get ariaClaims(): Record<string, Claim> {
    return { 'aria-disabled': this.disabled && 'true', 'aria-keyshortcuts': this.chord ?? null };
  }

  /**
   * Changes the check marks that a click on it changes.
   * @internal
   */
  protected changeChecks?(): CheckChange<MenuCheckable>;

  /**
   * A dialog or a popover that is written inside it has been clicked.
   * @internal
   */
  protected onLayerClick?(): void;

  /** @internal */
  protected onClick(event: Event): void {
    activate(this, event, listAround(this), () => this.changeChecks?.());
  }

  /**
   * The role is the one attribute that is observed instead of claimed. It never changes, so a copy may keep it, and a
   * claim would be a third of what each item of a closed menu costs.
   * @internal
   */
  protected syncRole(): void {
    if (!this.hasAttribute('role')) this.setAttribute('role', this.itemRole);
  }

  /** @internal */
  protected override syncAria(): void {
    this.syncRole();
    claim(this, this, this.ariaClaims);
    if (this.isLive) this.#bind(this.shortcut);
  }

  /** @internal */
  protected override wake(): void {
    if (!this.hasUpdated) lend(this, FAR, null);
    super.wake();
  }

  protected override render(): unknown {
    const { chord } = this;
    return this.#isTextOnly && !chord ? TEXT_ROW : html`<div part="row" class="row">${itemContent(chord)}</div>`;
  }

  #bind(shortcut: string): void {
    if (shortcut === this.#bound) return;
    this.#bound = shortcut;
    updateShortcuts(this);
  }

  #onAnyClick(event: Event): void {
    if (isFromLayerIn(event, this)) this.onLayerClick?.();
    else this.onClick(event);
  }
}
