import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { describe, it } from 'node:test';
import config from '../../demo/frameworks/testing/vitest.config.js';
import { appFolder } from './support/page.js';

const REPORT = appFolder('testing/dist/report.json');
const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=default', '--reporter=json'];

for (const { name } of config.test.projects.map(({ test }) => test)) {
  describe(name, () => {
    rmSync(REPORT, { force: true });
    const args = [...VITEST, `--project=${name}`, `--outputFile=${REPORT}`];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: appFolder('testing'),
      encoding: 'utf8',
    });

    it('ends well, with no warning', () => {
      assert.equal(status, 0, stdout + stderr);
      assert.doesNotMatch(stderr.replace(/.*\n.*Lit is in dev mode.*/g, ''), /\S/);
    });

    const { testResults } = JSON.parse(readFileSync(REPORT, 'utf8'));
    for (const result of testResults.flatMap(({ assertionResults }) => assertionResults)) {
      it(result.title, () => assert.equal(result.status, 'passed', result.failureMessages.join('\n')));
    }
  });
}
