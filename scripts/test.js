// Every check, in order of speed. Usage: npm test -- [--browsers chromium,firefox,webkit] [--coverage]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chosenEngines } from './browsers/index.js';
import { formatCounts, parseCounts } from './lib/counts.js';
import { runNodeTests } from './lib/node-tests.js';
import { root } from './lib/project.js';

const totals = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

/** Runs a script. If it ends by counting its tests they join the totals, and else it counts as one. */
async function runScript(...args) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [code] = await once(child, 'close');
  const counts = parseCounts(output.trim().split('\n').at(-1)) ?? { passed: Number(code === 0), failed: 0, skipped: 0 };
  return { ...counts, failed: counts.failed || Number(code !== 0) };
}

function runNodeFiles() {
  const files = readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith('.node.js'))
    .map((file) => join(root, 'test', file));
  return runNodeTests(files.sort());
}

async function step(title, action) {
  console.log(`\n== ${title}`);
  const counts = await action();
  for (const key of Object.keys(totals)) totals[key] += counts[key];
  if (counts.failed) failedSteps.push(title);
}

let coverage;
try {
  const { values } = parseArgs({ options: { browsers: { type: 'string' }, coverage: { type: 'boolean' } } });
  process.env.BROWSERS = chosenEngines(values.browsers).join();
  coverage = values.coverage ? ['--coverage'] : [];
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

process.chdir(root);
await step('ESLint', () => runScript('node_modules/eslint/bin/eslint.js', '--max-warnings', '0'));
await step('Types', () => runScript('node_modules/typescript/bin/tsc', '--noEmit'));
await step('Manifest', () => runScript('scripts/manifest.js', '--check'));
await step('Build', () => runScript('node_modules/rollup/dist/bin/rollup', '--config', '--failAfterWarnings'));
await step('Released API', () => runScript('scripts/released-api.js'));
await step('Sizes', () => runScript('scripts/size.js'));
await step('Node tests', runNodeFiles);
await step('Browser tests', () => runScript('scripts/test-browsers.js', ...coverage));

console.log(failedSteps.length ? `\n== Failed: ${failedSteps.join(', ')}` : '\n== In all');
console.log(formatCounts(totals));
process.exitCode = failedSteps.length ? 1 : 0;
