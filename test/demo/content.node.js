import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readDemoFile } from '../../demo/site/content.js';
import { PAGES } from '../../demo/site/pages.js';
import { root } from '../../scripts/lib/project.js';
import { siteRoot, SUB_PATH } from './built-site.js';

const built = (file) => join(siteRoot, SUB_PATH, file);
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

describe("the demo's content", () => {
  it('lists every file of pages/', () => {
    assert.deepEqual(PAGES.map(({ name }) => `${name}.html`).sort(), readdirSync(join(root, 'demo/pages')).sort());
  });

  it('has every public tag in a live example on its own page', () => {
    const { modules } = JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
    const publicTags = modules.flatMap(({ declarations = [] }) => declarations.flatMap(({ tagName }) => tagName ?? []));
    const shownTags = PAGES.flatMap(({ name, tags = [] }) => {
      const examples = captures(readDemoFile(`pages/${name}.html`), /<live-example(.*?)<\/live-example>/gs).join('');
      return tags.filter((tag) => examples.includes(`</${tag}>`));
    });
    assert.deepEqual(shownTags.sort(), publicTags.sort());
  });

  it('links only to files of its own, and to icons and sections that are there', () => {
    for (const { name } of PAGES) {
      const html = readFileSync(built(`${name}.html`), 'utf8');
      const addresses = captures(html, / (?:href|src)="(.*?)"/g);
      const isThere = (to) => (to.startsWith('#') ? html.includes(` id="${to.slice(1)}"`) : existsSync(built(to)));
      assert.ok(addresses.length > PAGES.length);
      assert.deepEqual({ name, broken: addresses.filter((to) => !isThere(to)) }, { name, broken: [] });
    }
  });

  it('makes its second theme of custom properties and parts alone', () => {
    const css = readDemoFile('assets/paper-theme.css').replace(/\/\*.*?\*\//gs, '');
    const otherRules = css.replace(/[^{}]*::part\([\w-]+\) \{.*?\}/gs, '');
    const properties = captures(otherRules, /^\s+([\w-]+):/gm);
    assert.ok(properties.includes('--roving-accent'));
    assert.deepEqual(
      properties.filter((property) => !property.startsWith('--')),
      [],
    );
  });
});
