const errors = [];

/** Collects uncaught errors and unhandled rejections, ahead of Mocha, which would abandon the rest of the file. */
export function collectUncaughtErrors() {
  const collect = (type, reasonOf) =>
    window.addEventListener(type, (event) => {
      event.stopImmediatePropagation();
      event.preventDefault();
      const reason = reasonOf(event);
      errors.push(reason instanceof Error ? reason : new Error(String(reason)));
    });
  // A ResizeObserver loop has a message and no error.
  collect('error', (event) => event.error ?? event.message);
  collect('unhandledrejection', (event) => event.reason);
}

/** The uncaught errors so far. Any that a test does not take fails it. */
export const takeUncaughtErrors = () => errors.splice(0);
