import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import type { AttributeFormats } from '../../dom/attributes.js';
import type { ListenerMethod } from '../../dom/events.js';
import { SHOWS_CHILDREN } from '../../dom/flat-tree.js';
import { constant, draw, slot, type View } from '../../dom/view.js';
import { warn } from '../../dom/warn.js';

const SHOW_CHILDREN = constant(slot());

/**
 * What every element shares: checked attributes, custom states, typed events, and the choice not to render until it is
 * needed. State changes in `attributeChanged` and in setters; only painting waits for Lit's update.
 */
export class RovingElement<Events = object> extends ReactiveElement {
  /**
   * Filled by the attribute decorators. Add `null` for an attribute that is observed by hand.
   * @internal
   */
  static attributeFormats: AttributeFormats = {};

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.attributeFormats)];
  }

  declare addEventListener: ListenerMethod<Events>;
  declare removeEventListener: ListenerMethod<Events>;

  #internals?: ElementInternals;
  #isLive = false;
  #isAwake = false;
  #drawn?: View[];

  /** @internal */
  get [SHOWS_CHILDREN](): true {
    return true;
  }

  /**
   * Made on first use. DOM emulators have little or none of it.
   * @internal
   */
  protected get internals(): Partial<ElementInternals> {
    return (this.#internals ??= this.attachInternals?.()) ?? {};
  }

  /**
   * Whether `connectedCallback` has run. During an upgrade, `isConnected` is true before that.
   * @internal
   */
  protected get isLive(): boolean {
    return this.#isLive;
  }

  override connectedCallback(): void {
    if (!this.hasUpdated) this.#adoptEarlyProperties();
    this.#isLive = true;
    if (this.hasUpdated || !this.canSleep) this.wake();
  }

  override disconnectedCallback(): void {
    this.#isLive = this.#isAwake = false;
    super.disconnectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old === value) return;
    const format = (this.constructor as typeof RovingElement).attributeFormats[name];
    if (format && value && format.parse(value) === undefined) {
      warn(this, `${name}="${value}" is not valid. Use ${format.choices}.`);
    }
    this.attributeChanged?.(name, value);
    this.requestUpdate();
  }

  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    // Lit asks from its constructor, and then holds promises for an element that may never wake.
    if (this.renderRoot || change.length) super.requestUpdate(...change);
  }

  /** @internal */
  protected attributeChanged?(name: string, value: string | null): void;

  /**
   * Whether nothing of the element shows yet, so that it needs no shadow root until `wake` is called.
   * @internal
   */
  protected get canSleep(): boolean {
    return false;
  }

  /** @internal */
  protected wake(): void {
    if (this.#isAwake || !this.#isLive) return;
    this.#isAwake = true;
    if (!this.hasUpdated) super.requestUpdate();
    super.connectedCallback();
  }

  /**
   * Paints without waiting for Lit's update, for work that needs the shadow DOM at once.
   * @internal
   */
  protected renderNow(): void {
    this.wake();
    if (this.#isAwake) this.performUpdate();
  }

  /** @internal */
  protected setState(state: string, on: boolean): void {
    if (on) this.internals.states?.add(state);
    else this.#internals?.states?.delete(state);
  }

  /**
   * The shadow tree. By default, it shows the children.
   * @internal
   */
  protected view(): View[] {
    return SHOW_CHILDREN;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const views = this.view();
    if (views !== this.#drawn) draw(this.renderRoot, (this.#drawn = views));
  }

  protected override getUpdateComplete(): Promise<boolean> {
    this.wake();
    if (!this.hasUpdated) super.requestUpdate();
    return super.getUpdateComplete();
  }

  /** A property that was set before the definition loaded hides our accessor. */
  #adoptEarlyProperties(): void {
    const prototype = Object.getPrototypeOf(this) as object;
    for (const key of Object.keys(this)) {
      // The keys from this one on were made by the constructors.
      if (key === 'isUpdatePending') break;
      if (!(key in prototype)) continue;
      const value: unknown = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
  }
}
