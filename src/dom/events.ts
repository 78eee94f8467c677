import { after, combine, type Cleanup } from '../core/cleanup.js';

/** Listens to some event types, named with spaces between them. */
export function listen<Heard extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: Heard) => void,
  options?: AddEventListenerOptions | boolean,
): Cleanup {
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) target[method](type, listener as EventListener, options);
  };
  each('addEventListener');
  return () => each('removeEventListener');
}

/** Marks an event as handled: neither the browser nor an ancestor acts on it. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** WebKit on Linux reports Shift+Tab as an unidentified key. */
export const isTab = ({ key, code }: KeyboardEvent): boolean => (key === 'Unidentified' ? code : key) === 'Tab';

/** Safari ends a composition before it sends the Enter or the Escape that ended it, which only the key code gives away. */
export const isComposing = ({ isComposing, keyCode, key }: KeyboardEvent): boolean =>
  isComposing || (keyCode === 229 && key !== 'Process');

/**
 * Whether a key belongs to a shortcut or to an input method. Windows reports AltGr, which types, as Control and Alt.
 */
export const isShortcut = (event: KeyboardEvent): boolean =>
  isComposing(event) || event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState('AltGraph'));

const awaiting = new WeakMap<Event, (() => void)[]>();

/**
 * Stands in for the activation step that custom elements lack: calls back after the last listener of an event that is
 * being dispatched. Gives a function that calls back now, if that has not happened yet.
 */
export function afterDispatch(event: Event, callback: () => void): () => void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : path[0];
  const finish = combine(
    ...path.flatMap((node) =>
      [true, false].map((capture) =>
        listen(
          node,
          event.type,
          (heard) => {
            if (heard === event && (event.cancelBubble || (node === last && !capture))) finish();
          },
          capture,
        ),
      ),
    ),
    // stopImmediatePropagation() skips the listeners above.
    after(0, () => finish()),
    callback,
  );
  awaiting.set(event, [...(awaiting.get(event) ?? []), finish]);
  return finish;
}

/** Keeps the browser from acting on an event, while every listener and every `afterDispatch` sees it uncancelled. */
export function cancelLast(event: Event): void {
  afterDispatch(event, () => {
    for (const finish of awaiting.get(event)!) finish();
    event.preventDefault();
  });
}

/** Fires `input` and `change`, as a native control does once its user has changed it. */
export function fireInputAndChange(target: EventTarget): void {
  target.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  target.dispatchEvent(new Event('change', { bubbles: true }));
}

/** `addEventListener` or `removeEventListener`, typed for an element's own events as well as the usual ones. */
export interface ListenerMethod<Events> {
  <Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
}
