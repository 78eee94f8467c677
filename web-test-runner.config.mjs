import { chosenEngines } from './scripts/browsers/index.js';
import { driverCommands, Launcher } from './scripts/browsers/launcher.js';
import { reporters } from './scripts/browsers/reporter.js';
import { freePort } from './scripts/lib/loopback.js';
import { serveSource } from './scripts/lib/serve-source.js';

const server = serveSource();

export default {
  ...server,
  port: await freePort(),
  plugins: [...server.plugins, driverCommands()],
  // Lit's development build warns of mistakes that its production build lets pass.
  nodeResolve: { exportConditions: ['browser', 'development'] },
  files: 'test/**/*.test.js',
  browsers: chosenEngines().map((engine) => new Launcher(engine)),
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 15_000 } },
  reporters: reporters(),
  coverageConfig: { include: ['src/**/*.ts'], threshold: { lines: 95, statements: 0, branches: 0, functions: 0 } },
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <title>Tests</title>
        <link rel="icon" href="data:,">
        <script>globalThis.litIssuedWarnings = new Set(['dev-mode']);</script>
        <script type="module" src="/test/support/set-up.js"></script>
        <script type="module" src="${testFramework}"></script>
      </head>
      <body></body>
    </html>`,
};
