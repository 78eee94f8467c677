import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** What a controller works for: a Lit element, or any other element. */
export type ControllerHost = ReactiveControllerHost | Element;

/** Lit connects a controller along with its host. On any other element it starts now, and the page stops it. */
export function addTo(host: ControllerHost, controller: ReactiveController): void {
  if (isReactive(host)) host.addController(controller);
  else controller.hostConnected?.();
}

export const isReactive = (host: ControllerHost): host is ReactiveControllerHost => 'addController' in host;

/** An element that is not Lit's hears of changes too, if it has the same method. */
export const requestUpdate = (host: ControllerHost | null): void =>
  (host as Partial<ReactiveControllerHost> | null)?.requestUpdate?.();

/**
 * Stands in for the first update, which a plain host does not have. A custom element may be in its constructor, where
 * it has no content yet, so it gets a moment.
 */
export function whenReady(host: Element, callback: () => void): void {
  if (isReactive(host)) return;
  if (host.isConnected && !host.localName.includes('-')) callback();
  else queueMicrotask(callback);
}
