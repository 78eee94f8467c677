import { css, html, type CSSResultGroup } from 'lit';
import { lend } from '../../../dom/claims.js';
import { baseStyles, line } from '../../base/theme.js';
import { MenuPartElement } from './menu-part.js';

/**
 * A rule between items. It stands upright in a horizontal menu, and it ends a set of radios that have no group.
 *
 * @tag menu-separator
 * @csspart line - The rule.
 */
export class MenuSeparatorElement extends MenuPartElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: grid;
      }
      div {
        margin: 0.25rem;
        border: solid ${line};
        border-width: 1px 0 0 1px;
      }
    `,
  ];

  /** @internal */
  protected override syncAria(): void {
    lend(this, 'role', 'separator');
  }

  protected override render(): unknown {
    return html`<div part="line"></div>`;
  }
}
