import { relative } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import { formatCounts } from '../lib/counts.js';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Counts tests. A file that failed with no failing test, because it did not load for instance, counts as one. */
function tally(sessions) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    // A test after a failed hook has no outcome.
    const tests = testsOf(session.testResults).filter(({ passed, skipped, error }) => passed || skipped || error);
    const outcomes = tests.map(({ passed, skipped }) => {
      if (skipped) return 'skipped';
      return passed ? 'passed' : 'failed';
    });
    if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
    for (const outcome of outcomes) counts[outcome]++;
  }
  return counts;
}

function coverageLines({ summary, coverageMap, passed }, { threshold }) {
  const thin = coverageMap
    .files()
    .map((file) => [relative('', file), coverageMap.fileCoverageFor(file).toSummary().lines.pct])
    .filter(([, percent]) => percent < threshold.lines);
  return [
    ...thin.map(([file, percent]) => `  ${percent}% ${file}`),
    `Coverage: ${summary.lines.pct}% of lines${passed ? '' : `, below the ${threshold.lines}% required`}.`,
  ];
}

/** Failures and browser logs as they come, and the totals as the very last line. */
export function reporters() {
  let config;
  const totals = {
    start: (run) => (config = run.config),
    onTestRunFinished({ sessions, testCoverage }) {
      const byEngine = config.browsers.map((browser) => {
        const own = sessions.filter((session) => session.browser === browser);
        return `In ${browser.name}: ${formatCounts(tally(own))}`;
      });
      const lines = [
        ...(testCoverage ? coverageLines(testCoverage, config.coverageConfig) : []),
        ...(byEngine.length > 1 ? byEngine : []),
        formatCounts(tally(sessions)),
      ];
      if (!config.watch) process.once('exit', () => console.log(lines.join('\n')));
    },
  };
  return [defaultReporter({ reportTestProgress: false }), totals];
}
