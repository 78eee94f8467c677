// Held here, so that waiting still works in a test that replaces the page's timers.
const { requestAnimationFrame, setTimeout } = window;

/** Waits until `count` frames have been drawn. */
export async function frames(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise((resolve) => requestAnimationFrame(resolve));
  await new Promise((resolve) => setTimeout(resolve));
}

/**
 * Waits until `condition` gives something truthy, and gives that.
 * @param {() => unknown} condition May be async.
 * @param {string | { message?: string, timeout?: number }} [options] What is awaited, and for how many ms at most.
 */
export async function until(condition, options = {}) {
  const { message = condition, timeout = 5000 } = typeof options === 'string' ? { message: options } : options;
  const failure = new Error(`Waited ${timeout} ms in vain for: ${message}`);
  const deadline = performance.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw failure;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
