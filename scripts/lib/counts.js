/** The line that ends a test run. */
export const formatCounts = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;

/** The counts in such a line, or `undefined` for any other line. */
export function parseCounts(line) {
  const [, passed, failed, skipped = 0] = /^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/.exec(line) ?? [];
  return passed && { passed: Number(passed), failed: Number(failed), skipped: Number(skipped) };
}
