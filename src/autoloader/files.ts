const requests = new Map<string, Promise<unknown>>();
const failures = new Map<string, number>();

/** Whether a file has come, or is on its way. */
export const isRequested = (url: string): boolean => requests.has(url);

/** Imports a module once. If that fails it says so, and the next call tries again. */
export function importFile(url: string): Promise<unknown> {
  if (!requests.has(url)) {
    const count = failures.get(url) ?? 0;
    // A browser may remember that an address has failed, and never ask for it again.
    const request = import(count ? `${url}?retry=${count}` : url).catch((error) => {
      requests.delete(url);
      failures.set(url, count + 1);
      console.error(`roving-elements could not load ${url}, and will try again when it is next needed.`, error);
      throw error;
    });
    requests.set(url, request);
  }
  return requests.get(url)!;
}
