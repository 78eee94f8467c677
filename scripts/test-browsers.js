// Usage: node scripts/test-browsers.js [--browsers chromium,firefox,webkit] [--coverage] [--grep text] [files…]
import { existsSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { startTestRunner } from '@web/test-runner';
import { root } from './lib/project.js';

function toPattern(path) {
  const pattern = relative(root, resolve(path)).replaceAll(sep, '/');
  if (path.includes('*')) return pattern;
  if (!existsSync(path)) throw new Error(`There is no test file or folder ${path}.`);
  return statSync(path).isDirectory() ? `${pattern}/**/*.test.js` : pattern;
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { browsers: { type: 'string' }, coverage: { type: 'boolean' }, grep: { type: 'string' } },
  });
  const files = positionals.map(toPattern);
  if (values.browsers) process.env.BROWSERS = values.browsers;
  process.chdir(root);
  // Exiting, unlike dying of the signal, stops the browsers.
  process.once('SIGTERM', () => process.exit(143));

  const { default: config } = await import('../web-test-runner.config.mjs');
  if (files.length) config.files = files;
  if (values.grep) config.testFramework.config.fgrep = values.grep;
  config.coverage = !!values.coverage;
  await startTestRunner({ config, readCliArgs: false, readFileConfig: false });
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
