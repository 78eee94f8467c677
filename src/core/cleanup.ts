/** Undoes what a function set up. */
export type Cleanup = () => void;

/** One clean-up for many. It skips what was never set up. */
export const combine =
  (...cleanups: (Cleanup | false | null | undefined)[]): Cleanup =>
  () => {
    for (const cleanup of cleanups.splice(0)) if (cleanup) cleanup();
  };

export function after(ms: number, callback: () => void): Cleanup {
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}
