import { isShortcut, listen } from '../../../dom/events.js';

type Bind = (holder: Element) => void;

let bind: Bind | undefined;
let loading: Promise<void> | undefined;
const waiting = new Set<Element>();

/** Makes shortcuts work at once, for a bundle that holds them anyway. */
export function provideShortcuts(provided: Bind): void {
  bind = provided;
  waiting.forEach((holder) => provided(holder));
  waiting.clear();
}

/**
 * Call this when an item or some data has other shortcuts than before, or has come or gone with any. Most pages have
 * none, so the first fetches the code for them.
 */
export function updateShortcuts(holder: Element): void {
  if (bind) return bind(holder);
  if (holder.isConnected) waiting.add(holder);
  else waiting.delete(holder);
  load();
}

function load(): void {
  loading ??= import('./shortcuts.js').then(
    ({ bindShortcuts }) => provideShortcuts(bindShortcuts),
    (error: unknown) => {
      loading = undefined;
      console.error(error);
      // The next shortcut tries again, and so does a user who may be about to press one.
      const retry = (event: KeyboardEvent): void => {
        if (event.type === 'keydown' && !isShortcut(event)) return;
        stop();
        load();
      };
      const stop = listen(window, 'focusin keydown', retry, true);
    },
  );
}
