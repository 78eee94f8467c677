// Installs the packed library in each app under demo/frameworks, builds the app, and works it in real browsers.
// Usage: npm run test:frameworks -- [--browsers chromium,firefox,webkit] [--tarball file] [--only build|test] [apps]
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chosenEngines } from './browsers/index.js';
import { formatCounts } from './lib/counts.js';
import { runNodeTests } from './lib/node-tests.js';
import { root } from './lib/project.js';
import { npm } from './lib/run.js';

const DEMOS = join(root, 'demo/frameworks');
const APPS = readdirSync(DEMOS).filter((name) => existsSync(join(DEMOS, name, 'package.json')));

process.env.ASTRO_TELEMETRY_DISABLED = '1';

function readArguments() {
  const text = { type: 'string' };
  const options = { browsers: text, tarball: text, only: text };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((app) => !APPS.includes(app));
  if (unknown) throw new Error(`Unknown app "${unknown}". Use ${APPS.join(', ')}.`);
  if (![undefined, 'build', 'test'].includes(values.only)) throw new Error('--only takes build or test.');
  process.env.BROWSERS = chosenEngines(values.browsers).join();
  return { ...values, apps: positionals.length ? positionals : APPS };
}

function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'roving-elements-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  npm(['pack', '--pack-destination', folder], { stdio: 'pipe' });
  return join(folder, readdirSync(folder)[0]);
}

/** Gives whether the app was built. */
function build(app, tarball) {
  const options = { cwd: join(DEMOS, app), stdio: 'pipe' };
  try {
    // The library keeps its version from one run to the next, so npm would take the old copy for current.
    for (const stale of ['dist', 'node_modules/roving-elements']) {
      rmSync(join(options.cwd, stale), { recursive: true, force: true });
    }
    const flags = ['--no-save', '--include=dev', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
    npm(['install', ...flags, tarball], options);
    npm(['run', 'build', '--if-present'], options);
    console.log(`✔ ${app} installs and builds`);
    return true;
  } catch (error) {
    console.log(`✖ ${app}: ${error.message}`);
    return false;
  }
}

try {
  const { apps, only, tarball } = readArguments();
  const totals = { passed: 0, failed: 0, skipped: 0 };
  let built = apps;
  if (only !== 'test') {
    const packed = tarball ? resolve(tarball) : pack();
    built = apps.filter((app) => build(app, packed));
    Object.assign(totals, { passed: built.length, failed: apps.length - built.length });
  }
  if (only !== 'build' && built.length) {
    const counts = await runNodeTests(built.map((app) => join(root, 'test/frameworks', `${app}.app.js`)));
    for (const key of Object.keys(totals)) totals[key] += counts[key];
  }
  console.log(formatCounts(totals));
  process.exitCode = totals.failed ? 1 : 0;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
