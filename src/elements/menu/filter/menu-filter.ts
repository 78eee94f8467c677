import { html, nothing, type CSSResultGroup } from 'lit';
import { findItem } from '../../../controllers/item-model.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { settingsListeners } from '../../../core/config.js';
import { foldFor } from '../../../core/fold-text.js';
import { duration, flag, text } from '../../../dom/attributes.js';
import { lend } from '../../../dom/claims.js';
import { consume, isComposing, isShortcut, isTab, listen } from '../../../dom/events.js';
import { closest, languageOf } from '../../../dom/flat-tree.js';
import { isTextField } from '../../../dom/focus.js';
import { observeMutations } from '../../../dom/mutations.js';
import { stringsFor } from '../../../dom/strings.js';
import { words } from '../../../dom/words.js';
import type { DataSource } from '../data/data-source.js';
import { MenuPartElement } from '../items/menu-part.js';
import { controlOf, modelOf, roleOf, sectionsOf } from '../list/menu-tree.js';
import { ADOPT, SOURCE, type List, type Part } from '../protocol.js';
import { filterParts } from './filter-parts.js';
import { filterStyles } from './menu-filter.styles.js';

// The first call of `toLocaleString` loads locale data, which would make the first key late.
const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
const countResults = (count: number): string => `${withCommas(count)} ${count === 1 ? 'result' : 'results'}`;

/** The changes to an item's text, and to the language, that its menu does not watch for. */
const TEXT_CHANGES = {
  subtree: true,
  characterData: true,
  attributeFilter: ['label', 'text-value', 'aria-label', 'lang'],
};

/**
 * A field that filters its menu's items, written or from data, ignoring case and accents. Arrows move into the items,
 * and typing there goes on in the field. It is emptied when the menu has closed.
 *
 * @tag menu-filter
 * @slot empty - Shown when nothing matches, instead of "No results".
 * @csspart input - The field.
 * @csspart empty - Holds what is shown when nothing matches.
 * @fires {Event} input - The user has edited the query.
 */
export class MenuFilterElement extends MenuPartElement {
  static override styles: CSSResultGroup = filterStyles;

  /** Names the field. */
  @text() declare label: string;

  /** Shown while the field is empty. By default, the label. */
  @text() declare placeholder: string;

  /** Hides nothing itself, and gives its text to the `load` of its menu's `<menu-data>`, as `query`. */
  @flag declare manual: boolean;

  /** With `manual`: how long typing has to pause before `load` is called, in ms. */
  @duration(200) declare delay: number;

  #value = '';
  /** How many items match, while there is a query and its answer is known. */
  #count?: number;
  #hidden = new Set<Element>();
  /** The data in its menu that loads. */
  #loaded: DataSource[] = [];
  #list?: List;
  #container?: HTMLElement;
  #detach?: Cleanup;

  /** The query. */
  get value(): string {
    return this.#value;
  }

  set value(value: string | null | undefined) {
    this.#value = String(value ?? '');
    const input = this.#input;
    if (input && input.value !== this.#value) input.value = this.#value;
    this.#apply();
    this.#list?.opening?.scroller.scrollTo?.(0, 0);
  }

  /** Focuses the field. */
  override focus(options?: FocusOptions): void {
    this.#input?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#apply('');
    this.#detach?.();
  }

  /** @internal */
  override [ADOPT](list: List): void {
    super[ADOPT](list);
    if (list.container !== this.#container) this.#attach(list);
    this.#apply();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'manual') this.#apply();
  }

  /** @internal */
  protected override syncAria(): void {
    // A field may not stand among the items of a menu.
    lend(this, 'slot', 'filter');
  }

  protected override render(): unknown {
    const { filter = 'Filter', noResults = 'No results', results = countResults } = stringsFor(this);
    const label = this.label || filter;
    const count = this.#count;
    const empty = count === 0 ? html`<slot name="empty" part="empty">${words(noResults)}</slot>` : nothing;
    return html`
      <input
        part="input"
        type="search"
        autocomplete="off"
        spellcheck="false"
        placeholder=${this.placeholder || label}
        aria-label=${label}
        @input=${() => (this.value = this.#input!.value)}
        @keydown=${this.#onFieldKey}
      />
      <div role="status"><span class="unseen">${words(count ? results(count) : '')}</span>${empty}</div>
    `;
  }

  protected override firstUpdated(): void {
    this.#input!.value = this.#value;
  }

  get #input(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  #attach(list: List): void {
    this.#detach?.();
    const container = list.container!;
    const surfaceStyle = list.opening?.surface.style;
    this.#list = list;
    this.#container = container;
    list.field = this.#input!;
    // The field sticks to the top, and an item that scrolls into view must not stop under it.
    surfaceStyle?.setProperty('--_sticky', 'calc(max(1lh + 0.375rem, 44px) + 1rem)');
    const apply = (): void => this.#apply();
    settingsListeners.add(apply);
    this.#detach = combine(
      listen<KeyboardEvent>(container, 'keydown', (event) => this.#onItemKey(event), true),
      observeMutations(list.owner, TEXT_CHANGES, apply),
      listen(list.owner, 'after-close', () => {
        this.value = '';
        this.#detach!();
      }),
      () => {
        settingsListeners.delete(apply);
        surfaceStyle?.removeProperty('--_sticky');
        this.#list = this.#container = list.field = undefined;
      },
    );
  }

  #apply(value = this.#value): void {
    if (!this.#list) return;
    const fold = foldFor(languageOf(this));
    const query = fold(value).trim();
    const { manual } = this;
    const { count, hidden, sources } = filterParts(this.#list.owner, manual ? '' : query, fold, this.#hidden);
    this.#hidden = hidden;
    for (const { loader } of sources) loader.ask(manual ? value : '', this.delay);
    const loaded = (this.#loaded = sources.filter(({ loader }) => loader.load));
    // Beside a server's results, written items are no matches.
    const matches = manual && loaded.length ? loaded.reduce((sum, source) => sum + source.count, 0) : count;
    const isPending = loaded.some(({ loader }) => loader.state !== 'idle') && (manual || !matches);
    this.#count = query && !isPending ? matches : undefined;
    this.requestUpdate();
  }

  #chooseFirstMatch(): void {
    if (!this.#count) return this.#loaded.forEach(({ loader }) => loader.hurry());
    const list = this.#list!;
    const results = this.manual ? this.#loaded.find(({ count }) => count) : undefined;
    const model = modelOf(sectionsOf(list.owner));
    const isMatch = (index: number): boolean =>
      !this.#loaded.some((source) => source.hasNotice && model.indexOf(source.reveal(0)) === index);
    const item = list.focusAt(findItem(model, results ? model.indexOf(results.reveal(0)) : 0, 1, isMatch));
    if (item) controlOf(item).click();
  }

  #onFieldKey(event: KeyboardEvent): void {
    const { key } = event;
    // The Enter, the Escape and the arrows of an input method are none of the menu's, or the page's.
    if (isComposing(event)) return event.stopPropagation();
    if (isTab(event) || key === 'Escape' || isShortcut(event)) return;
    event.stopPropagation();
    const isForward = key === 'ArrowDown' || key === 'PageDown';
    if (isForward || key === 'ArrowUp' || key === 'Enter') consume(event);
    if (isForward || key === 'ArrowUp') this.#list?.focusAt(isForward ? 0 : -1);
    else if (key === 'Enter' && !event.repeat) this.#chooseFirstMatch();
  }

  /** One who types, presses Down and then Enter may be quicker than the server. */
  #holdBackStale(item: Part, enter: KeyboardEvent): void {
    const source = closest(item, (each) => SOURCE in each) as Part | undefined;
    const { loader } = this.#loaded.find((each) => each === source?.[SOURCE]) ?? {};
    if (loader?.state !== 'loading' || !loader.isStale) return;
    consume(enter);
    loader.hurry();
  }

  /** Focus moves before the key takes effect, so the field gets it. */
  #onItemKey(event: KeyboardEvent): void {
    const { key } = event;
    const item = this.#list!.itemOf(event);
    if (!item || isShortcut(event) || isTextField(event.composedPath()[0] as Element)) return;
    if (key === 'Enter') return this.#holdBackStale(item, event);
    const spaceChooses = !this.#value || roleOf(item) !== 'menuitem';
    const edits = key === ' ' ? !spaceChooses : [...key].length === 1 || /^(Backspace|Delete|Dead|Process)$/.test(key);
    if (!edits) return;
    event.stopPropagation();
    this.focus({ preventScroll: true });
  }
}
