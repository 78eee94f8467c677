import { html, nothing } from 'lit';
import { flag, text } from '../../../dom/attributes.js';
import { afterDispatch, fireInputAndChange } from '../../../dom/events.js';
import { ItemElement } from './item-element.js';

/**
 * An item that opens the browser's file picker.
 *
 * @tag menu-item-file
 * @fires {Event} input - The user has picked files.
 * @fires {Event} change - The user has picked files, even the same ones again. Follows `input`.
 */
export class MenuItemFileElement extends ItemElement {
  /** The types of file to offer, as on `<input type="file">`. */
  @text() declare accept: string;

  /** Lets the user pick more than one file. */
  @flag declare multiple: boolean;

  /** The files that were picked. Choosing the item again empties it. */
  get files(): FileList | null {
    return this.#input?.files ?? null;
  }

  /** @internal */
  protected override onClick(event: Event): void {
    if (!this.disabled) {
      afterDispatch(event, () => {
        this.renderNow();
        const input = this.#input;
        if (!input || event.defaultPrevented) return;
        // Browsers report nothing when the same file is picked twice.
        input.value = '';
        // Unlike a composed one, this click stays in the shadow root.
        input.dispatchEvent(new MouseEvent('click'));
      });
    }
    super.onClick(event);
  }

  protected override render(): unknown {
    return html`${super.render()}<input
        type="file"
        hidden
        accept=${this.accept || nothing}
        ?multiple=${this.multiple}
        @input=${(event: Event) => event.stopPropagation()}
        @change=${() => fireInputAndChange(this)}
      />`;
  }

  get #input(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }
}
