import { css, html, nothing, type CSSResultGroup } from 'lit';
import { flag, text } from '../../../dom/attributes.js';
import { lend } from '../../../dom/claims.js';
import { consume, isShortcut } from '../../../dom/events.js';
import { words } from '../../../dom/words.js';
import { baseStyles } from '../../base/theme.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { choose } from '../choice/choose.js';
import { listAround } from '../list/menu-tree.js';
import { CONTROL } from '../protocol.js';
import { fieldStyles } from './field.styles.js';
import { rowStyles } from './item.styles.js';
import { MenuPartElement } from './menu-part.js';

/**
 * A text field as an item. Letters, Space, Home, End, Left and Right edit; Up and Down leave it; Enter chooses it.
 *
 * @tag menu-item-text
 * @slot icon - An icon before the label.
 * @csspart row - The item's box.
 * @csspart label - The label.
 * @csspart input - The field.
 * @fires {Event} input - The user has edited the text.
 * @fires {Event} change - The user has finished an edit.
 * @fires {ChooseEvent} choose - The user has pressed Enter. Its `value` is the text. Cancel it to keep the menu open.
 */
export class MenuItemTextElement extends MenuPartElement<ChooseEvents> {
  static override styles: CSSResultGroup = [
    baseStyles,
    rowStyles,
    fieldStyles,
    css`
      :host {
        display: block;
      }
      input {
        width: 9em;
      }
    `,
  ];

  /** Names the field. */
  @text() declare label: string;

  /** The text in the field. */
  @text() declare value: string;

  /** Shown while the field is empty. */
  @text() declare placeholder: string;

  /** Takes focus, and cannot be edited. */
  @flag declare disabled: boolean;

  /** Keeps the menu open on Enter. */
  @flag declare keepOpen: boolean;

  #isEdited = false;

  /** @internal */
  get [CONTROL](): HTMLElement {
    return this.#input ?? this;
  }

  /** Focuses the field. */
  override focus(options?: FocusOptions): void {
    this.#input?.focus(options);
  }

  /** @internal */
  protected override syncAria(): void {
    // A menu may hold only items, so the field stands inside one.
    lend(this, 'role', 'menuitem');
    lend(this, 'aria-label', this.label || null);
    lend(this, 'aria-disabled', this.disabled && 'true');
    const input = this.#input;
    if (input && input.value !== this.value) input.value = this.value;
  }

  protected override render(): unknown {
    const { label, placeholder, disabled } = this;
    return html`<label part="row" class="row">
      <slot name="icon"></slot>
      <span part="label" class="label">${words(label)}</span>
      <input
        part="input"
        autocomplete="off"
        placeholder=${placeholder || nothing}
        ?readonly=${disabled}
        aria-label=${(this.getAttribute('aria-label') ?? label) || nothing}
        aria-disabled=${disabled || nothing}
        @input=${this.#onInput}
        @change=${this.#commit}
        @keydown=${this.#onKeyDown}
      />
    </label>`;
  }

  protected override firstUpdated(): void {
    this.syncAria();
  }

  get #input(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  #onInput(): void {
    this.#isEdited = true;
    this.value = this.#input!.value;
  }

  /** The field's own `change` does not leave the shadow root. */
  #commit(): void {
    if (!this.#isEdited) return;
    this.#isEdited = false;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isShortcut(event)) return;
    consume(event);
    if (this.disabled || event.repeat) return;
    this.#commit();
    choose(this, listAround(this), this.value);
  }
}
