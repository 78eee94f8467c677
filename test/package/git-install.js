// Slow, since npm installs the development tools to build the clone, so `npm test` leaves it to CI. It tests HEAD.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.js';
import { Consumer } from './consumer.js';

it('installs from a git URL, built', (test) => {
  const consumer = new Consumer();
  test.after(() => consumer.remove());
  consumer.install(`git+${pathToFileURL(root)}`);

  const names = consumer.evaluate(`console.log(JSON.stringify(Object.keys(await import('roving-elements'))))`);
  assert.ok(names.includes('configure'));
  const { unpkg, types } = consumer.readInstalledJson('package.json');
  for (const path of [unpkg, types]) assert.ok(existsSync(join(consumer.installed, path)), path);
});
