import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { minWidthQuery } from '../core/breakpoints.js';
import { broadcast } from '../core/broadcast.js';
import { combine, type Cleanup } from '../core/cleanup.js';
import { settingsListeners } from '../core/config.js';
import { listen } from '../dom/events.js';

/** Exactly one of `isPhone`, `isTablet` and `isDesktop` is true. A large desktop is a desktop too. */
export interface AppSize {
  /** Narrower than the `tablet` breakpoint. */
  readonly isPhone: boolean;
  /** From the `tablet` breakpoint, and narrower than `desktop`. */
  readonly isTablet: boolean;
  /** From the `desktop` breakpoint. */
  readonly isDesktop: boolean;
  /** From the `largeDesktop` breakpoint. */
  readonly isLargeDesktop: boolean;
  /** Wider than tall. */
  readonly isLandscape: boolean;
}

/** A server and a DOM emulator have no media queries. */
const mediaQueries = (): MediaQueryList[] =>
  [...(['tablet', 'desktop', 'largeDesktop'] as const).map(minWidthQuery), '(orientation: landscape)'].flatMap(
    (query) => globalThis.matchMedia?.(query) ?? [],
  );

function readAppSize(): AppSize {
  // Each size ends where the next begins, so that no fractional width falls between two.
  const [fromTablet = true, isDesktop = true, isLargeDesktop = false, isLandscape = true] = mediaQueries().map(
    (query) => query.matches,
  );
  return { isPhone: !fromTablet, isTablet: fromTablet && !isDesktop, isDesktop, isLargeDesktop, isLandscape };
}

const onQueryChange = /* @__PURE__ */ broadcast((notify) => {
  const listenToQueries = (): Cleanup => combine(...mediaQueries().map((query) => listen(query, 'change', notify)));
  let stop = listenToQueries();
  const onConfigure = (): void => {
    stop();
    stop = listenToQueries();
    notify();
  };
  settingsListeners.add(onConfigure);
  return () => {
    settingsListeners.delete(onConfigure);
    stop();
  };
});

/** Calls back with the app size, at once and after each change. Gives a function that stops it. */
export function watchAppSize(callback: (size: AppSize) => void): Cleanup {
  let last: string | undefined;
  const report = (): void => {
    const size = readAppSize();
    const key = Object.values(size).join();
    if (key === last) return;
    last = key;
    callback(size);
  };
  report();
  return onQueryChange(report);
}

/** Gives its host the app size, and updates the host when that changes. */
export class AppSizeController implements ReactiveController, AppSize {
  readonly #host: ReactiveControllerHost;
  #watched?: AppSize;
  #stop?: Cleanup;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Narrower than 768 px, by default. */
  get isPhone(): boolean {
    return this.#size.isPhone;
  }

  /** From 768 px and narrower than 1025 px, by default. */
  get isTablet(): boolean {
    return this.#size.isTablet;
  }

  /** From 1025 px, by default, and on a server. */
  get isDesktop(): boolean {
    return this.#size.isDesktop;
  }

  /** From 1280 px, by default. */
  get isLargeDesktop(): boolean {
    return this.#size.isLargeDesktop;
  }

  /** Wider than tall. */
  get isLandscape(): boolean {
    return this.#size.isLandscape;
  }

  hostConnected(): void {
    this.#stop?.();
    this.#stop = watchAppSize((size) => {
      this.#watched = size;
      this.#host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#watched = undefined;
  }

  get #size(): AppSize {
    return this.#watched ?? readAppSize();
  }
}
