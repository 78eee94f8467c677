import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { findBreaks, readApi } from '../../scripts/released/record.js';
import { compile, writeConsumer } from '../../scripts/released/typed-consumer.js';

const released = JSON.parse(readFileSync(join(root, 'test/package/released/api.json'), 'utf8'));

/** A copy of the built package, to be changed. */
class Copy {
  folder = mkdtempSync(join(tmpdir(), 'roving-elements-'));
  consumer = join(this.folder, 'consumer.ts');

  constructor() {
    for (const path of ['dist', 'package.json', 'custom-elements.json']) {
      cpSync(join(root, path), join(this.folder, path), { recursive: true });
    }
    cpSync(join(root, 'test/package/released/consumer.ts'), this.consumer);
    symlinkSync(join(root, 'node_modules'), join(this.folder, 'node_modules'), 'junction');
  }

  /** Changes every file whose path ends so, wherever the build has put it. */
  replace(ending, pattern, replacement) {
    const built = readdirSync(join(this.folder, 'dist'), { recursive: true }).map((path) => join('dist', path));
    const changed = ['package.json', ...built]
      .filter((path) => path.endsWith(ending))
      .map((path) => [join(this.folder, path), readFileSync(join(this.folder, path), 'utf8')])
      .filter(([, text]) => text !== text.replace(pattern, replacement));
    assert.ok(changed.length, `No ${ending} has ${pattern}.`);
    for (const [file, text] of changed) writeFileSync(file, text.replace(pattern, replacement));
  }

  changeManifest(change) {
    const file = join(this.folder, 'custom-elements.json');
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    const all = manifest.modules.flatMap(({ declarations }) => declarations);
    change((name) => all.find((declaration) => name === (declaration.tagName ?? declaration.name)), manifest);
    writeFileSync(file, JSON.stringify(manifest));
  }

  remove(path = '') {
    rmSync(join(this.folder, path), { recursive: true });
  }
}

describe('the guard of the released API', () => {
  describe('given a build that breaks it', () => {
    const copy = new Copy();
    let breaks;
    let complaints;

    before(async () => {
      copy.remove('dist/cdn/roving-elements.esm.min.js');
      copy.replace('package.json', '"./base.css"', '"./basic.css"');
      copy.replace('roving-elements.min.js', '.watchResize=', '.watchSize=');
      copy.replace('controllers.js', 'export { watchResize }', 'export { watchResize as watchSize }');
      copy.replace('controllers.d.ts', /, type WatchResizeOptions/, '');
      copy.replace('menu-data.js', `import './menu-separator.js';`, '');
      copy.replace('.scss', '@mixin phone', '@mixin small');
      const newDefault = `Object.defineProperty(AriaCheckboxElement.prototype, 'value', { value: 'yes' });`;
      copy.replace('aria-checkbox.js', /^export { AriaCheckboxElement };/m, `${newDefault}$&`);
      copy.replace('.d.ts', /\breposition\(\): void;/g, '');
      copy.replace('.d.ts', /\bshow\(([^)]*)\?: ShowOptions\)/g, 'show($1: ShowOptions)');
      copy.replace('.d.ts', /(const TRIGGERS:.*)"hover"/, '$1"rest"');
      copy.replace('.d.ts', /interface PositionOptions\b.*{/, '$& needed: true;');
      copy.changeManifest((find) => {
        const drop = (owner, list, name) => (owner[list] = owner[list].filter((item) => item.name !== name));
        const button = find('menu-button');
        drop(button, 'attributes', 'no-caret');
        drop(button, 'members', 'toggle');
        drop(button, 'events', 'choose');
        drop(button, 'slots', '');
        drop(button, 'cssParts', 'caret');
        drop(button, 'cssStates', 'floating');
        drop(find('aria-checkbox'), 'cssProperties', '--roving-accent');
        drop(find('TransitionController'), 'members', 'stage');
        button.members.find(({ name }) => name === 'label').readonly = true;
        button.cssProperties.find(({ name }) => name === '--roving-accent').default = 'pink';
        find('grid-cell').tagName = 'grid-item';
      });
      breaks = findBreaks(released, await readApi(copy.folder));
      complaints = compile(copy.consumer);
    });

    after(() => copy.remove());

    for (const expected of [
      'roving-elements/dist/cdn/roving-elements.esm.min.js is gone.',
      'roving-elements/base.css is gone.',
      'roving-elements/dist/cdn/roving-elements.min.js: the global RovingElements.watchResize is gone.',
      'roving-elements/controllers.js: the export watchResize is gone.',
      'roving-elements/controllers.js: the declaration of WatchResizeOptions is gone.',
      'roving-elements/menu-data.js: the registration of menu-separator is gone.',
      'roving-elements/breakpoints.scss: the mixin phone is gone.',
      '<aria-checkbox>: the default of property value was "on" and is now "yes".',
      '<aria-checkbox>: the CSS property --roving-accent is gone.',
      '<menu-button>: the attribute no-caret is gone.',
      '<menu-button>: the method toggle is gone.',
      '<menu-button>: the event choose is gone.',
      '<menu-button>: the slot (default) is gone.',
      '<menu-button>: the part caret is gone.',
      '<menu-button>: the state floating is gone.',
      '<menu-button>: the setter of property label is gone.',
      '<menu-button>: the default of CSS property --roving-accent was',
      '<grid-cell> is gone.',
      'TransitionController: the property stage is gone.',
    ]) {
      it(`says: ${expected}`, () => {
        assert.ok(
          breaks.some((sentence) => sentence.startsWith(expected)),
          breaks.join('\n'),
        );
      });
    }

    for (const [change, expected] of [
      ['a method that is gone', /'reposition' does not exist/],
      ['an argument that is now required', /it\.show\(\); Expected 1 arguments/],
      ['a keyword that is gone', /"hover"/],
      ['a new option that is required', /'needed' is missing/],
    ]) {
      it(`fails to compile for ${change}`, () => assert.match(complaints.join('\n'), expected));
    }
  });

  describe('given a build that adds to it and moves its members', () => {
    const copy = new Copy();

    before(() => {
      copy.replace('controllers.js', /^/, 'export const added = 1;');
      copy.replace('.d.ts', 'type PopoverTrigger =', `$& 'shake' |`);
      copy.replace('.d.ts', /interface PositionOptions\b.*{/, '$& added?: true;');
      copy.replace('.d.ts', /\breposition\(\): void;/g, 'reposition(now?: boolean): void; added(): void;');
      copy.changeManifest((find, { modules }) => {
        find('menu-button').slots.push({ name: 'added' });
        for (const member of find('menu-button').members) member.inheritedFrom = { name: 'Other', module: 'other.js' };
        for (const module of modules) module.path = 'dist/other.js';
      });
    });

    after(() => copy.remove());

    it('finds no break, and a renewed record holds the additions', async () => {
      const renewed = await readApi(copy.folder);
      assert.deepEqual(findBreaks(released, renewed), []);
      assert.deepEqual(findBreaks(renewed, await readApi(root)), [
        '<menu-button>: the slot added is gone.',
        'roving-elements/controllers.js: the export added is gone.',
      ]);
    });

    it('compiles the consumer, and a renewed one that uses the additions', () => {
      assert.deepEqual(compile(copy.consumer), []);
      const renewed = writeConsumer(copy.folder);
      assert.match(renewed, /it\.added\(\)/);
      writeFileSync(copy.consumer, renewed);
      assert.deepEqual(compile(copy.consumer), []);
    });
  });
});
