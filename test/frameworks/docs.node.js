import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.js';

const DOCS = join(root, 'docs/frameworks');

const withoutSpace = (code) => code.replace(/\s/g, '');

const sourcesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(
      ({ name }) => !['node_modules', 'dist', 'package-lock.json', '.astro', '.next', '.svelte-kit'].includes(name),
    )
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? sourcesIn(path) : withoutSpace(readFileSync(path, 'utf8'));
    });

describe('the docs for frameworks', () => {
  const sources = sourcesIn(join(root, 'demo/frameworks'));

  for (const page of readdirSync(DOCS)) {
    it(`${page} shows only code from the tested apps`, () => {
      const blocks = [...readFileSync(join(DOCS, page), 'utf8').matchAll(/^```(\w+)\r?\n([^]*?)^```/gm)];
      // A blank line may stand for code that is left out.
      const excerpts = blocks.flatMap(([, language, code]) => (language === 'sh' ? [] : code.split(/\n\s*\n/)));
      assert.ok(excerpts.length);
      assert.deepEqual(
        excerpts.filter((code) => !sources.some((source) => source.includes(withoutSpace(code)))),
        [],
      );
    });
  }
});
