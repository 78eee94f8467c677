// Runs in every test page, before Mocha and the test file.
import { chai, fixtureCleanup } from '@open-wc/testing';
import { chaiNodes } from './chai-nodes.js';
import { resetDriver } from './driver.js';
import { tearDown } from './teardown.js';
import { collectUncaughtErrors, takeUncaughtErrors } from './uncaught.js';
import { frames } from './wait.js';

chai.use(chaiNodes);
chai.config.truncateThreshold = 200;
collectUncaughtErrors();

const describeUncaught = ({ name, message, stack }) => ({ name, message: `Uncaught: ${message}`, stack });

const config = window.__WTR_CONFIG__.testFrameworkConfig;

// Mocha's own filter leaves tests with no outcome, which the runner takes for failures.
const { fgrep } = config;
delete config.fgrep;

function dropUnmatched(suite) {
  suite.tests = suite.tests.filter((test) => test.fullTitle().includes(fgrep));
  suite.suites.forEach(dropUnmatched);
}

config.rootHooks = {
  beforeAll() {
    if (fgrep) dropUnmatched(this.test.parent);
  },
  async afterEach() {
    fixtureCleanup();
    await tearDown();
    await resetDriver();
    scrollTo(0, 0);
    await frames();

    // Throwing here would skip the file's other tests.
    const [error] = takeUncaughtErrors();
    if (!error) return;
    const test = this.currentTest;
    if (test.err) console.error(error);
    else Object.assign(test, { state: 'failed', err: describeUncaught(error) });
  },
  afterAll() {
    const [error] = takeUncaughtErrors();
    if (error) throw error;
  },
};
