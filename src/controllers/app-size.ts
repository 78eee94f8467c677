import type { ReactiveController } from 'lit';
import { minWidthQuery } from '../core/breakpoints.js';
import { broadcast } from '../core/broadcast.js';
import { combine, type Cleanup } from '../core/cleanup.js';
import { settingsListeners } from '../core/config.js';
import { listen } from '../dom/events.js';
import { addTo, isReactive, requestUpdate, type ControllerHost } from './host.js';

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

type View = Partial<Pick<Window, 'matchMedia'>>;

/** A server and a DOM emulator have no media queries. */
const mediaQueries = (view: View): MediaQueryList[] =>
  [...(['tablet', 'desktop', 'largeDesktop'] as const).map(minWidthQuery), '(orientation: landscape)'].flatMap(
    (query) => view.matchMedia?.(query) ?? [],
  );

function readAppSize(view: View): AppSize {
  // Each size ends where the next begins, so that no fractional width falls between two.
  const [fromTablet = true, isDesktop = true, isLargeDesktop = false, isLandscape = true] = mediaQueries(view).map(
    (query) => query.matches,
  );
  return { isPhone: !fromTablet, isTablet: fromTablet && !isDesktop, isDesktop, isLargeDesktop, isLandscape };
}

function watchQueries(view: View, notify: () => void): Cleanup {
  const listenToQueries = (): Cleanup => combine(...mediaQueries(view).map((query) => listen(query, 'change', notify)));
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
}

/** One watch for each window. */
const watches = /* @__PURE__ */ new WeakMap<View, (listener: () => void) => Cleanup>();

function watchIn(view: View, callback: (size: AppSize) => void): Cleanup {
  let last: string | undefined;
  const report = (): void => {
    const size = readAppSize(view);
    const key = Object.values(size).join();
    if (key === last) return;
    last = key;
    callback(size);
  };
  report();
  const subscribe = watches.get(view) ?? broadcast((notify) => watchQueries(view, notify));
  watches.set(view, subscribe);
  return subscribe(report);
}

/** Calls back with the app size, at once and after each change. Gives a function that stops it. */
export function watchAppSize(callback: (size: AppSize) => void): Cleanup {
  return watchIn(globalThis, callback);
}

/** Gives its host the app size of its window, and updates the host when that changes. */
export class AppSizeController implements ReactiveController, AppSize {
  readonly #host: ControllerHost;
  #watched?: AppSize;
  #stop?: Cleanup;

  constructor(host: ControllerHost) {
    this.#host = host;
    addTo(host, this);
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
    // With nobody to tell, it reads the size when it is asked.
    if (!('requestUpdate' in this.#host)) return;
    // A plain host may be in its constructor, and unable to update yet.
    let isListening = isReactive(this.#host);
    this.#stop = watchIn(this.#view, (size) => {
      this.#watched = size;
      if (isListening) requestUpdate(this.#host);
    });
    isListening = true;
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#watched = undefined;
  }

  get #size(): AppSize {
    return this.#watched ?? readAppSize(this.#view);
  }

  get #view(): View {
    return (this.#host as Partial<Element>).ownerDocument?.defaultView ?? globalThis;
  }
}
