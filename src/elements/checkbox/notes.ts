import { css, html } from 'lit';
import type { Cleanup } from '../../core/cleanup.js';
import { settingsListeners } from '../../core/config.js';
import { describe } from '../../dom/describe.js';
import { shownText } from '../../dom/flat-tree.js';
import { words } from '../../dom/words.js';
import { danger, muted } from '../base/theme.js';

export const noteStyles = css`
  ::slotted([slot='description']:not([hidden])) {
    display: block;
    margin: 0;
    color: ${muted};
    font-size: 0.875em;
  }
  [part='error'] {
    color: ${danger};
    font-size: 0.875em;
  }
  ::slotted([slot='error']) {
    margin: 0;
  }
`;

/** A checkbox's notes are `aria-hidden` by our doing, so this starts below them. */
const textOf = (note: Element): string =>
  shownText(...((note as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? note.childNodes));

/** The `description` and `error` slots of a control, and what a screen reader hears of them. */
export class Notes {
  readonly #host: Element;
  readonly #sync: () => void;
  #showsError = false;
  #message = '';
  #described?: string;
  #isDescribing = false;
  #undo?: Cleanup;

  constructor(host: Element & { sync(): void }) {
    this.#host = host;
    this.#sync = () => host.sync();
  }

  /** `message` is the validation message, while the user is to see one. */
  update(slotted: HTMLElement[], message: string): void {
    const host = this.#host;
    const textsIn = (slot: string): string[] =>
      slotted.filter((each) => each.slot === slot && !each.hidden).map(textOf);
    const errors = message ? textsIn('error') : [];
    this.#showsError = !!errors.length;
    this.#message = errors.length && !errors.join('') ? message : '';
    // `configure` may change the words that show.
    settingsListeners[this.#message ? 'add' : 'delete'](this.#sync);

    // No reference reaches the message in the shadow root, so the description is a copy of the text.
    const text = [...textsIn('description'), ...errors, this.#message].filter(Boolean).join(' ');
    const described = (): string => text + host.getAttribute('aria-describedby');
    if (this.#isDescribing || this.#described === described()) return;
    this.#isDescribing = true;
    this.#undo?.();
    this.#undo = text ? describe(host, text, false) : undefined;
    this.#described = described();
    this.#isDescribing = false;
  }

  renderError(): unknown {
    return html`<div part="error" ?hidden=${!this.#showsError}><slot name="error"></slot>${words(this.#message)}</div>`;
  }
}
