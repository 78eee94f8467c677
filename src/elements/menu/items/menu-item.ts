import { html, nothing } from 'lit';
import type { Claim } from '../../../core/claim.js';
import { isScriptUrl } from '../../../core/url.js';
import { formatted, text } from '../../../dom/attributes.js';
import { claim } from '../../../dom/claims.js';
import { commandTargetOf, invokeCommand, STAND_IN } from '../../../dom/commands.js';
import { forwardAria, FORWARDED_ARIA } from '../../../dom/forward-aria.js';
import { activate } from '../choice/choose.js';
import { listAround } from '../list/menu-tree.js';
import { CONTROL, type List } from '../protocol.js';
import { shortcutUseOf } from '../shortcuts/use.js';
import { itemContent, ItemElement } from './item-element.js';

const linkFormat = {
  parse: (url: string): string | undefined => (isScriptUrl(url) ? undefined : url),
  choices: 'a URL that runs no script',
};

/**
 * A command in a menu or, with `href`, a real link.
 *
 * @tag menu-item
 */
export class MenuItemElement extends ItemElement {
  /** @internal */
  static override usesInternals = false;

  /** Makes it a link to this URL. A `javascript:` URL is refused. */
  @formatted(linkFormat, '') declare href: string;

  /** Where the link opens, as on `<a>`. */
  @text() declare target: string;

  /** The link's relation, as on `<a>`. */
  @text() declare rel: string;

  /** Downloads the link under this name, as on `<a>`. */
  @text() declare download: string;

  /** The id of the element that it sends its `command` to, as on `<button>`, once its menu has closed. */
  @text() declare commandfor: string;

  /** What it asks of the `commandfor` element, as on `<button>`: such as `show-modal`, or a name that starts with `--`. */
  @text() declare command: string;

  static {
    this.attributeFormats = { ...this.attributeFormats, ...FORWARDED_ARIA };
  }

  /** @internal */
  override get [CONTROL](): HTMLElement {
    return (this.href && this.shadowRoot?.querySelector('a')) || this;
  }

  /** @internal */
  override canSleepIn(list: List): boolean {
    return !this.href && super.canSleepIn(list);
  }

  override focus(options?: FocusOptions): void {
    const link = this.#link;
    if (link) link.focus(options);
    else super.focus(options);
  }

  override click(): void {
    const link = this.#link;
    if (link) link.click();
    else super.click();
  }

  /** @internal */
  get [STAND_IN](): Element | null | undefined {
    return shortcutUseOf(this)?.source;
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    // Another element takes focus for it now.
    if (name === 'href' && this.isLive) listAround(this)?.queueRefresh();
  }

  /** @internal */
  protected override onClick(event: Event): void {
    if (!this.commandfor) return super.onClick(event);
    // Closing may take the item out of the page.
    const target = commandTargetOf(this) as HTMLDialogElement | null;
    activate(this, event, listAround(this), undefined, () => event.defaultPrevented || invokeCommand(this, target));
  }

  /** @internal The browser would follow the link, and cancelling the click would stop what it was meant for. */
  protected override onLayerClick(): void {
    const link = this.#link;
    link?.removeAttribute('href');
    setTimeout(() => this.href && !this.disabled && link?.setAttribute('href', this.href));
  }

  /** @internal The role and the tab stop of a link belong to its `<a>`. */
  protected override syncRole(): void {
    if (!this.href) super.syncRole();
    else if (this.getAttribute('role') === this.itemRole) this.removeAttribute('role');
  }

  /** @internal */
  protected override get ariaClaims(): Record<string, Claim> {
    return this.href ? { ...super.ariaClaims, tabindex: null, 'aria-disabled': null } : super.ariaClaims;
  }

  protected override render(): unknown {
    const { href, target, rel, download, disabled } = this;
    if (!href) return super.render();
    return html`<a
      part="row"
      class="row"
      role="menuitem"
      aria-disabled=${disabled || nothing}
      href=${disabled ? nothing : href}
      target=${target || nothing}
      rel=${rel || nothing}
      download=${this.hasAttribute('download') ? download : nothing}
    >${itemContent(this.chord)}</a>`;
  }

  protected override updated(): void {
    if (this.href) forwardAria(this, this[CONTROL], true);
    else claim(this, FORWARDED_ARIA, { role: null });
  }

  get #link(): HTMLElement | undefined {
    if (this.href) this.renderNow();
    return this[CONTROL] === this ? undefined : this[CONTROL];
  }
}
