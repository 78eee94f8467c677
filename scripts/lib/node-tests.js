import { run } from 'node:test';
import { spec } from 'node:test/reporters';

/** Runs files of Node's own tests, prints the results and gives the counts. */
export async function runNodeTests(files) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  // One file at a time, since some rebuild dist/ or open a browser.
  const tests = run({ files, concurrency: 1 })
    .on('test:pass', ({ details, skip }) => details.type === 'suite' || counts[skip ? 'skipped' : 'passed']++)
    .on('test:fail', ({ details }) => details.error?.failureType === 'subtestsFailed' || counts.failed++);
  for await (const text of tests.compose(spec)) process.stdout.write(text);
  return counts;
}
