import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/lib/project.js';

const eslint = new ESLint({ cwd: root });

async function rulesBroken(filePath, imported) {
  const [{ messages }] = await eslint.lintText(`export * from '${imported}';\n`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the linter', () => {
  it('allows an import that goes down', async () => {
    assert.deepEqual(await rulesBroken('src/dom/new.ts', '../core/config.js'), []);
  });

  it('refuses an import that goes up', async () => {
    assert.deepEqual(await rulesBroken('src/core/new.ts', '../dom/warn.js'), ['import-x/no-restricted-paths']);
    assert.deepEqual(await rulesBroken('src/define/new.ts', '../classes.js'), ['import-x/no-restricted-paths']);
  });

  it('refuses a cycle', async () => {
    assert.deepEqual(await rulesBroken('src/classes.ts', './index.js'), ['import-x/no-cycle']);
  });
});
