import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createManifest } from '../../scripts/manifest/create.js';
import { findUndescribed } from '../../scripts/manifest/undescribed.js';

const manifest = createManifest();
const element = (tag) =>
  manifest.modules.flatMap((module) => module.declarations).find(({ tagName }) => tagName === tag);
const attribute = (tag, name) => element(tag).attributes.find((candidate) => candidate.name === name);
const names = (list) => list.map(({ name }) => name);

describe('the manifest', () => {
  it('names attributes after their properties, unless told otherwise', () => {
    assert.equal(attribute('aria-checkbox', 'select-all').fieldName, 'selectAll');
    assert.equal(attribute('aria-checkbox', 'checked').fieldName, 'defaultChecked');
    assert.equal(attribute('aria-checkbox', 'for').fieldName, 'for');
    assert.equal(attribute('fixed-popover', 'open').fieldName, 'open');
  });

  it('has defaults and keywords', () => {
    assert.equal(attribute('aria-checkbox', 'disabled').default, 'false');
    assert.equal(attribute('aria-checkbox', 'value').default, "'on'");
    assert.equal(attribute('fixed-popover', 'label').default, "''");
    assert.equal(attribute('fixed-popover', 'viewport-margin-x').default, '16');
    assert.equal(attribute('fixed-popover', 'match-width').default, "'auto'");
    const { type, parsedType } = attribute('fixed-popover', 'trigger');
    assert.ok((parsedType ?? type).text.split(' | ').includes("'hover click'"));
  });

  it('keeps what is inherited, and leaves out what is internal', () => {
    const { members, events, cssParts } = element('fixed-popover');
    assert.ok(names(members).includes('show'));
    assert.ok(names(events).includes('before-close'));
    assert.ok(names(cssParts).includes('surface'));
    assert.deepEqual(
      names(members).filter((name) => /^[#[]|^(render|styles|requestOpen)$|Callback$/.test(name)),
      [],
    );
  });

  it('gives each element the theme properties that its styles use', () => {
    assert.deepEqual(names(element('menu-separator').cssProperties), ['--roving-border']);
    assert.deepEqual(names(element('layout-grid').cssProperties), ['--roving-grid-gap']);
    const ring = element('aria-checkbox').cssProperties.find(({ name }) => name === '--roving-focus-ring');
    assert.equal(ring.default, '2px solid var(--roving-accent)');
  });

  it('has every custom property that the source reads, and no other', () => {
    const source = readdirSync('src/elements', { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(`src/elements/${file}`, 'utf8'));
    const listed = manifest.modules
      .flatMap((module) => module.declarations)
      .flatMap((each) => each.cssProperties ?? []);
    assert.deepEqual(new Set(names(listed)), new Set(source.join().match(/(?<=var\()--roving-[\w-]+/g)));
  });

  it('finds what has no description', () => {
    const declarations = [{ name: 'Box', slots: [{ name: 'lid' }, { name: 'side', description: 'A side.' }] }];
    assert.deepEqual(findUndescribed({ modules: [{ declarations }] }), ['Box', 'Box: "lid" in slots']);
  });
});
