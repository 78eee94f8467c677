const pending = [];

/** Runs `action` when the current test has ended, pass or fail. */
export function afterTest(action) {
  pending.push(action);
}

/** Runs what `afterTest` was given, the latest first. */
export async function tearDown() {
  while (pending.length) await pending.pop()();
}
