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
  loading ??= import('./shortcuts.js').then(
    ({ bindShortcuts }) => provideShortcuts(bindShortcuts),
    (error: unknown) => {
      // The next shortcut tries again.
      loading = undefined;
      console.error(error);
    },
  );
}
