import { adoptStyles, html, LitElement } from 'lit';
import type { AttributeFormats } from '../../dom/attributes.js';
import { restoreCopy, stopWatchingForMorphs, watchForMorphs } from '../../dom/claims.js';
import { isRegisteredByUs } from '../../dom/define.js';
import type { ListenerMethod } from '../../dom/events.js';
import { SHOWS_CHILDREN } from '../../dom/flat-tree.js';
import { windowOf } from '../../dom/realm.js';
import { sheetFor } from '../../dom/style-sheets.js';
import { warn } from '../../dom/warn.js';
import { adoptEarlyProperties, prepareSubclass } from './early-properties.js';

const SHOW_CHILDREN = html`<slot></slot>`;

/** Stands in for the root of an element that sleeps, so that Lit connects its controllers and attaches no shadow. */
const NO_ROOT = globalThis.document?.createDocumentFragment();

/**
 * What every element shares: checked attributes, custom states, typed events, and the choice not to render until it is
 * needed. State changes in `attributeChanged` and in setters; only painting waits for Lit's update.
 */
export class RovingElement<Events = object> extends LitElement {
  /**
   * Filled by the attribute decorators. Add `null` for an attribute that is observed by hand.
   * @internal
   */
  static attributeFormats: AttributeFormats = {};

  /** @internal Whether it has custom states or a form value. Plain items, of which there are thousands, have neither. */
  static usesInternals = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.attributeFormats)];
  }

  declare addEventListener: ListenerMethod<Events>;
  declare removeEventListener: ListenerMethod<Events>;
  declare renderRoot: HTMLElement | DocumentFragment;

  // They cannot wait until they are needed: a document that does not define the tag refuses to attach them.
  #internals = (this.constructor as typeof RovingElement).usesInternals ? super.attachInternals?.() : undefined;
  #isLive = false;
  #early = NO_ROOT && !isRegisteredByUs(this.constructor) ? prepareSubclass(this) : undefined;

  /** @internal */
  get [SHOWS_CHILDREN](): true {
    return true;
  }

  /**
   * Whether `connectedCallback` has run. During an upgrade, `isConnected` is true before that.
   * @internal
   */
  get isLive(): boolean {
    return this.#isLive;
  }

  /**
   * DOM emulators have little or none of it.
   * @internal
   */
  protected get internals(): Partial<ElementInternals> {
    return this.attachInternals() ?? {};
  }

  /** @internal A subclass may keep the internals under this very name. */
  protected set internals(internals: Partial<ElementInternals>) {
    this.#internals = internals as ElementInternals;
  }

  // The browser hands them out only once, and a subclass may want them too.
  override attachInternals(): ElementInternals {
    return (this.#internals ??= super.attachInternals?.());
  }

  override connectedCallback(): void {
    restoreCopy(this);
    if (!this.hasUpdated) adoptEarlyProperties(this, this.#early);
    this.#early = undefined;
    if (!this.#isLive) watchForMorphs();
    this.#isLive = true;
    this.renderRoot ??= NO_ROOT;
    if (!this.canSleep) this.wake();
    super.connectedCallback();
    this.syncAria?.();
  }

  override disconnectedCallback(): void {
    if (this.#isLive) stopWatchingForMorphs();
    this.#isLive = false;
    super.disconnectedCallback();
  }

  /** @internal A shadow root loses its style sheets when it moves to another document. */
  adoptedCallback(): void {
    const root = this.renderRoot as ShadowRoot | undefined;
    if (root?.adoptedStyleSheets && this.ownerDocument.defaultView) this.#adoptStyles(root);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old === value) return;
    // An attribute shows that the constructor has ended.
    this.#early?.writeDefaults();
    const format = (this.constructor as typeof RovingElement).attributeFormats[name];
    if (format && value && format.parse(value) === undefined) {
      warn(this, `${name}="${value}" ${format.fault ?? 'is not valid'}. Use ${format.choices}.`);
    }
    this.attributeChanged?.(name, value);
    if (this.#isLive) this.syncAria?.();
    this.requestUpdate();
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    // Lit's constructor asks for an update, and granting that would render every item of every closed menu.
    // A change to a subclass's reactive property does wake the element.
    if (change.length || (this.renderRoot && this.renderRoot !== NO_ROOT)) super.requestUpdate(...change);
  }

  /**
   * Paints without waiting for Lit's update, for work that needs the shadow DOM at once.
   * @internal
   */
  renderNow(): void {
    if (this.#isLive) this.performUpdate();
  }

  /** @internal */
  setState(state: string, on: boolean): void {
    if (on) this.internals.states?.add(state);
    else this.internals.states?.delete(state);
  }

  /** @internal */
  protected attributeChanged?(name: string, value: string | null): void;

  /**
   * Writes its own role and ARIA. It is called on connection, and then whenever an attribute changes.
   * @internal
   */
  protected syncAria?(): void;

  /**
   * Whether nothing of the element shows yet, so that it needs no shadow root until `wake` is called.
   * @internal
   */
  protected get canSleep(): boolean {
    return false;
  }

  /** @internal */
  protected wake(): void {
    if (this.renderRoot !== NO_ROOT || !NO_ROOT) return;
    this.renderRoot = this.createRenderRoot();
    super.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // What a server wrote is drawn anew. Lit's hydration support patches LitElement's method to expect that markup.
    this.shadowRoot?.replaceChildren();
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    this.#adoptStyles(root);
    return root;
  }

  protected override performUpdate(): void {
    this.wake();
    super.performUpdate();
  }

  protected override render(): unknown {
    return SHOW_CHILDREN;
  }

  protected override getUpdateComplete(): Promise<boolean> {
    if (!this.hasUpdated) super.requestUpdate();
    return super.getUpdateComplete();
  }

  #adoptStyles(root: ShadowRoot): void {
    const { elementStyles } = this.constructor as typeof LitElement;
    if (windowOf(this) === window) adoptStyles(root, elementStyles);
    else root.adoptedStyleSheets = elementStyles.map((style) => sheetFor(root, style));
  }
}
