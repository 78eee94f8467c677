import { css, type CSSResultGroup } from '@lit/reactive-element';
import { flag, text } from '../../../dom/attributes.js';
import { consume, isShortcut } from '../../../dom/events.js';
import { lend, lendFlag } from '../../../dom/lend.js';
import { h, on, slot, type View } from '../../../dom/view.js';
import { baseStyles } from '../../base/theme.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { choose } from '../choice/choose.js';
import { rowStyles } from './item.styles.js';
import { listAround } from '../list/menu-tree.js';
import { CONTROL } from '../protocol.js';
import { fieldStyles } from './field.styles.js';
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
  protected override sync(): void {
    // A menu may hold only items, so the field stands inside one.
    lend(this, 'role', 'menuitem');
    lend(this, 'aria-label', this.label || null);
    lendFlag(this, 'aria-disabled', this.disabled);
    const input = this.#input;
    if (input && input.value !== this.value) input.value = this.value;
  }

  /** @internal */
  protected override view(): View[] {
    const { label, placeholder, disabled } = this;
    const input = on(
      {
        input: () => this.#onInput(),
        change: () => this.#commit(),
        keydown: (event: KeyboardEvent) => this.#onKeyDown(event),
      },
      h('input', {
        part: 'input',
        autocomplete: 'off',
        placeholder,
        readonly: disabled,
        'aria-label': this.getAttribute('aria-label') ?? label,
        'aria-disabled': disabled && 'true',
      }),
    );
    return [
      h(
        'label',
        { part: 'row', class: 'row' },
        slot('icon'),
        h('span', { part: 'label', class: 'label' }, label),
        input,
      ),
    ];
  }

  protected override firstUpdated(): void {
    this.sync();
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
