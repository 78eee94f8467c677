import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { appFolder, describeApp } from './support/page.js';
import { describeWrappers } from './support/react-wrappers.js';

describeApp('React 18', appFolder('react-18/dist'), (page) => describeWrappers(page, 18));

it('the source that it shares with React 19 is bundled with React 18', () => {
  const assets = appFolder('react-18/dist/assets');
  const code = readdirSync(assets).map((name) => readFileSync(`${assets}/${name}`, 'utf8'));
  const majors = [...code.join().matchAll(/[`"'](1[89])\.\d+\.\d+/g)].map(([, major]) => major);
  assert.deepEqual([...new Set(majors)], ['18']);
});
