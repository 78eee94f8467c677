import { css, html, type CSSResultGroup } from 'lit';
import { text } from '../../../dom/attributes.js';
import { lend } from '../../../dom/claims.js';
import { words } from '../../../dom/words.js';
import { baseStyles, muted } from '../../base/theme.js';
import { holderStyles } from './item.styles.js';
import { MenuPartElement } from './menu-part.js';

/**
 * A labelled set of items. Radios exclude each other within it, and a `select-all` item in it stands for it.
 *
 * @tag menu-group
 * @slot - The items.
 * @csspart label - The heading.
 */
export class MenuGroupElement extends MenuPartElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    holderStyles,
    css`
      :host {
        display: var(--_flow, block);
      }
      div {
        align-self: center;
        padding: 0.375rem 0.75rem 0.25rem;
        color: ${muted};
        font-size: 0.8125em;
        font-weight: 600;
      }
    `,
  ];

  /** The heading, which names the group. For a name that does not show, use `aria-label`. */
  @text() declare label: string;

  /** @internal */
  protected override syncAria(): void {
    lend(this, 'role', 'group');
    lend(this, 'aria-label', this.label || null);
  }

  protected override render(): unknown {
    return html`<div part="label" aria-hidden="true" ?hidden=${!this.label}>${words(this.label)}</div><slot></slot>`;
  }
}
