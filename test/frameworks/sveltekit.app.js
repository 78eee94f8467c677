import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { appFolder, describeInChromium } from './support/page.js';
import { describeSettings, testServerMarkup } from './support/settings-page.js';

describeInChromium('SvelteKit', appFolder('sveltekit/dist'), (page) => {
  testServerMarkup(page, '');
  describeSettings('hydrated', page, '');
});

it('svelte-check finds a wrong keyword, a wrong field and a flag that would be written as "false"', () => {
  const args = ['node_modules/svelte-check/bin/svelte-check', '--workspace=mistakes', '--output=machine'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: appFolder('sveltekit'), encoding: 'utf8' });
  const errors = stdout.split('\n').filter((line) => line.includes(' ERROR '));
  assert.equal(errors.length, 3, stdout);
  [/yonder/, /'detail' does not exist/, /'false' is not assignable/].forEach((error, index) =>
    assert.match(errors[index], error),
  );
});
