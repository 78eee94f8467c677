import { nothing, type PropertyValues } from 'lit';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { describeValue } from '../../core/describe-value.js';
import { flag, writeAttribute } from '../../dom/attributes.js';
import { listen } from '../../dom/events.js';
import { observeMutations } from '../../dom/mutations.js';
import { warn } from '../../dom/warn.js';
import { watchNode } from '../../dom/watch-node.js';
import { RovingElement } from '../base/roving-element.js';
import { boxlessStyles } from './layout.styles.js';
import { MovedChildren } from './moved-children.js';
import type { Place } from './portal-marks.js';
import { saveScrollPositions } from './scroll-positions.js';

/** A selector, an element, or a function that gives an element. */
export type PortalTarget = string | Element | ShadowRoot | (() => Element | ShadowRoot | null | undefined);

/** `instanceof` would miss the nodes of another window. */
const isPlace = (value: unknown): value is Place => {
  const { nodeType } = Object(value) as Node;
  return nodeType === Node.ELEMENT_NODE || nodeType === Node.DOCUMENT_FRAGMENT_NODE;
};

/**
 * Shows its element children in another place, and takes them back when it is disabled or removed.
 *
 * @tag app-portal
 * @slot - The elements to move. Text outside an element shows only while the portal is disabled.
 */
export class AppPortalElement extends RovingElement {
  static override styles = boxlessStyles;

  static {
    this.attributeFormats = { ...this.attributeFormats, into: null };
  }

  /** Shows the children where the portal stands. */
  @flag declare disabled: boolean;

  readonly #children = new MovedChildren(this);
  #into?: Exclude<PortalTarget, string>;
  #place?: Place;
  #warnedOf?: string;
  #stopWatching?: Cleanup;
  #restoreScroll?: () => void;

  /**
   * Where the children go: a selector, looked for in the portal's own root and then in the document. The property also
   * takes an element, or a function that gives one. While there is no such place, nothing shows. By default, `body`.
   * @attr into
   */
  get into(): PortalTarget {
    return this.#into ?? (this.getAttribute('into')?.trim() || 'body');
  }

  set into(into: PortalTarget | null | undefined) {
    writeAttribute(this, 'into', typeof into === 'string' ? into : null);
    this.#into = typeof into === 'function' || isPlace(into) ? into : undefined;
    if (into && typeof into !== 'string' && !this.#into) {
      this.#warn(`into cannot be ${describeValue(into)}. Use a selector, an element or a function.`);
    }
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this.#children.moveTo((this.#place = undefined));
  }

  protected override render(): unknown {
    return this.disabled ? super.render() : nothing;
  }

  protected override update(changes: PropertyValues): void {
    // A move forgets them, and so does the loss of the slot, which comes first.
    const children = this.hasUpdated && this.isLive ? [...this.children, ...this.#children.children] : [];
    this.#restoreScroll = saveScrollPositions(children);
    super.update(changes);
  }

  protected override updated(): void {
    this.#settle();
    this.#restoreScroll?.();
    this.#restoreScroll = undefined;
  }

  #settle(): void {
    this.#stopWatching?.();
    if (!this.isLive || this.disabled) return this.#children.moveTo((this.#place = undefined));
    this.#relocate();
    const page = this.ownerDocument;
    const recheck = (): void => {
      if (!this.#place?.isConnected) this.#relocate();
    };
    // The body neither comes nor goes, and an element stays the place wherever it is.
    const roots = this.#place === page.body || isPlace(this.into) ? [] : [...new Set([this.getRootNode(), page])];
    this.#stopWatching = combine(
      watchNode(this, () => this.#children.moveTo(this.#place)),
      ...roots.map((root) => observeMutations(root, { childList: true, subtree: true, attributes: true }, recheck)),
      page.readyState === 'loading' && listen(page, 'DOMContentLoaded', () => this.#relocate()),
    );
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'into') this.#into = undefined;
  }

  #relocate(): void {
    this.#place = this.#find();
    if (this.#place && this.#children.holds(this.#place)) {
      this.#place = this.#warn('into is inside the portal. Use a place outside it.');
    }
    this.#children.moveTo(this.#place);
  }

  #find(): Place | undefined {
    const { into } = this;
    if (typeof into === 'string') return this.#select(into);
    if (typeof into !== 'function') return into;
    try {
      const place = into();
      if (!place || isPlace(place)) return place || undefined;
      return this.#warn(`into() gave ${describeValue(place)}. Give an element, or null.`);
    } catch (error) {
      return this.#warn(`into() threw ${String(error)}`);
    }
  }

  #select(selector: string): Place | undefined {
    const page = this.ownerDocument;
    try {
      const place = (this.getRootNode() as ParentNode).querySelector(selector) ?? page.querySelector(selector);
      if (place || page.readyState === 'loading') return place ?? undefined;
      return this.#warn(`into="${selector}" matches nothing. Its content shows once something does.`);
    } catch {
      this.#warn(`into="${selector}" is not valid. Use a CSS selector.`);
      return page.body;
    }
  }

  /** The place is looked for again and again, and one warning is enough. */
  #warn(message: string): undefined {
    if (message !== this.#warnedOf) warn(this, (this.#warnedOf = message));
  }
}
