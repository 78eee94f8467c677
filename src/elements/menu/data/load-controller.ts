import type { ReactiveController } from 'lit';
import { settingsListeners } from '../../../core/config.js';
import { activeElement } from '../../../dom/focus.js';
import { stringsFor } from '../../../dom/strings.js';
import type { RovingElement } from '../../base/roving-element.js';
import { sectionsOf, textOf } from '../list/menu-tree.js';
import { SOURCE, type List, type Part } from '../protocol.js';
import { noticeRow, type Row } from './entries.js';
import { LoadErrorEvent } from './load-error-event.js';
import { LoadStatus } from './load-status.js';
import { Loader } from './loader.js';

export interface LoadedEntries {
  isEmpty(): boolean;
  /** Makes an answer the entries, and throws if it cannot. */
  assign(answer: unknown): void;
  /** The notice has changed. */
  redraw(): void;
}

/** Loads while a menu is open, and shows how that goes: as a state, as a row before the entries, and in speech. */
export class LoadController implements ReactiveController {
  readonly loader: Loader = new Loader({
    accept: (answer) => this.#accept(answer),
    update: () => {
      this.update();
      // A filter's count depends on it.
      if (this.#list?.field) this.#list.queueRefresh();
    },
    report: (error) => this.#host.dispatchEvent(new LoadErrorEvent(error)),
  });

  readonly #host: RovingElement & Part;
  readonly #entries: LoadedEntries;
  readonly #status = new LoadStatus();
  #list?: List;
  #notice?: Row;
  /** Whether the last answer, in this opening, was a failure. */
  #hasFailed = false;
  /** The text of the item that took focus from the notice. Orca is silent about a move from an item that has gone. */
  #arrival = '';

  constructor(host: RovingElement, entries: LoadedEntries) {
    this.#host = host;
    this.#entries = entries;
    host.addController(this);
  }

  get hasAnswer(): boolean {
    return this.loader.answered !== undefined;
  }

  /** Call this when the menu has opened, and with no list when it has closed. */
  follow(list?: List): void {
    const { loader } = this;
    this.#list = list;
    this.#hasFailed = false;
    loader.isActive = !!list;
    settingsListeners[list ? 'add' : 'delete'](this.#updateWords);
    if (list) this.#dropOtherAnswer();
    if (list) loader.run();
    else loader.stop();
    this.update();
  }

  /** Puts the notice, if there is one, before some rows. */
  withNotice(rows: Row[]): Row[] {
    const text = this.#noticeText;
    this.#notice = text ? noticeRow(text, this.loader.state !== 'failed') : undefined;
    return this.#notice ? [this.#notice, ...rows] : rows;
  }

  update(): void {
    const { load, state } = this.loader;
    const list = this.#list;
    if (state === 'failed') this.#dropOtherAnswer();
    if (state !== 'loading') this.#hasFailed = state === 'failed';
    if (!list || state !== 'idle') this.#arrival = '';
    const text = this.#noticeText;
    this.#host.setState('loading', state === 'loading');
    this.#status.show(load ? list : undefined, state === 'loading', text || this.#arrival);
    // A menu that is closing keeps its rows as they are.
    if (list && text !== (this.#notice?.label ?? '')) this.#entries.redraw();
  }

  /** The language may have changed. */
  hostUpdated(): void {
    this.update();
  }

  readonly #updateWords = (): void => this.update();

  get #noticeText(): string {
    const { load, state } = this.loader;
    const list = this.#list;
    if (!load || !list) return '';
    const {
      loading = 'Loading…',
      loadError = 'Could not load. Try again',
      noResults = 'No results',
    } = stringsFor(this.#host);
    const isEmpty = this.#entries.isEmpty();
    if (state === 'failed') return loadError;
    // The item that has retried stays, and with it focus.
    if (state === 'loading') return isEmpty || this.#hasFailed ? loading : '';
    // A filter has its own words for this.
    return isEmpty && !list.field && this.#isAloneIn(list) ? noResults : '';
  }

  #isAloneIn({ owner }: List): boolean {
    return sectionsOf(owner).every((section) =>
      Array.isArray(section) ? !section.length : section === this.#host[SOURCE],
    );
  }

  #accept(answer: unknown): void {
    const before = this.#notice && activeElement(this.#host);
    this.#entries.assign(answer);
    this.loader.answered = this.loader.query;
    const heir = before && !before.isConnected && this.#list?.current;
    this.#arrival = heir ? textOf(heir) : '';
    this.update();
  }

  /** What another query has found would pass for the answer to this one. */
  #dropOtherAnswer(): void {
    if (!this.loader.load || !this.loader.isStale) return;
    this.loader.answered = this.loader.query;
    this.#entries.assign([]);
  }
}
