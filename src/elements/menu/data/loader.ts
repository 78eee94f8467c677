import { after, type Cleanup } from '../../../core/cleanup.js';
import type { LoadEntries } from './entries.js';

export interface LoaderClient {
  /** Takes what `load` has given, and throws if that is of no use. */
  accept(answer: unknown): void;
  /** The state has changed. */
  update(): void;
  report(error: unknown): void;
}

/** Calls a page's `load`, and lets through only the answer to the last call. */
export class Loader {
  load: LoadEntries | null = null;
  /** The text of the menu's manual filter. */
  query = '';
  /** The query that the entries are the answer to, if they are one. */
  answered?: string;
  /** It is `loading` from the moment that the entries are out of date, which may be before `load` is called. */
  state: 'idle' | 'loading' | 'failed' = 'idle';
  /** Whether its menu is open. */
  isActive = false;

  readonly #client: LoaderClient;
  #call?: AbortController;
  #endPause?: Cleanup;

  constructor(client: LoaderClient) {
    this.#client = client;
  }

  /** Whether the entries are what another query has found. */
  get isStale(): boolean {
    return (this.answered ?? '') !== this.query;
  }

  /** Loads for a new query, unless another follows within `delay` ms. */
  ask(query: string, delay: number): void {
    if (query === this.query) return;
    this.query = query;
    if (!this.isActive || !this.load) return;
    this.#cancel();
    this.#endPause = after(delay, () => this.run());
    this.#setState('loading');
  }

  /** Cuts a pause short, or tries again after a failure. */
  hurry(): void {
    if (this.#endPause || this.state === 'failed') this.run();
  }

  run(): void {
    const { load, query } = this;
    if (!load) return;
    this.#cancel();
    const { signal } = (this.#call = new AbortController());
    this.#setState('loading');
    new Promise((resolve) => resolve(load({ query, signal })))
      .then((answer) => {
        if (signal.aborted) return;
        this.state = 'idle';
        this.#client.accept(answer);
      })
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.#setState('failed');
        this.#client.report(error);
      });
  }

  stop(): void {
    this.#cancel();
    if (this.state !== 'idle') this.#setState('idle');
  }

  #cancel(): void {
    this.#endPause?.();
    this.#endPause = undefined;
    this.#call?.abort();
  }

  #setState(state: Loader['state']): void {
    this.state = state;
    this.#client.update();
  }
}
