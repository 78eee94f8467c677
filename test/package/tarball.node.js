import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { chosenEngines } from '../../scripts/browsers/index.js';
import { LOCALES, modulesIn } from '../../scripts/lib/entry-points.js';
import { root } from '../../scripts/lib/project.js';
import { npm } from '../../scripts/lib/run.js';
import { Consumer } from './consumer.js';
import { describePlainPage } from './plain-page.js';

const ENTRY_POINTS = [
  'roving-elements',
  ...['classes', 'controllers', ...modulesIn('src/define')].map(
    (path) => `roving-elements/${basename(path, '.ts')}.js`,
  ),
  ...LOCALES.map((path) => `roving-elements/locales/${basename(path, '.ts')}.js`),
];

const tool = (...args) => npm(['exec', '--no', '--', ...args], { stdio: 'pipe' });

describe('the packed package', () => {
  const consumer = new Consumer();
  let tarball;

  async function bundle(contents) {
    const stdin = { contents, resolveDir: consumer.folder };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    return outputFiles[0].text;
  }

  before(() => {
    npm(['pack', '--pack-destination', consumer.folder], { stdio: 'pipe' });
    tarball = join(consumer.folder, readdirSync(consumer.folder)[0]);
    consumer.install(tarball);
  });

  after(() => consumer.remove());

  it('passes publint', () => {
    tool('publint', 'run', '--strict', tarball);
  });

  it('passes @arethetypeswrong/cli', () => {
    const untyped = ['base.css', 'breakpoints.scss'];
    tool(
      'attw',
      tarball,
      '--profile',
      'esm-only',
      '--include-entrypoints',
      'aria-checkbox.js',
      '--exclude-entrypoints',
      ...untyped,
    );
  });

  it('imports in Node, from each entry point', () => {
    const exported = consumer.evaluate(`
      const modules = await Promise.all(${JSON.stringify(ENTRY_POINTS)}.map((name) => import(name)));
      console.log(JSON.stringify(modules.map(Object.keys)));
    `);
    const namesIn = (entry) => exported[ENTRY_POINTS.indexOf(entry)];
    assert.ok(namesIn('roving-elements').includes('configure'));
    assert.ok(namesIn('roving-elements/classes.js').includes('MenuButtonElement'));
    assert.ok(namesIn('roving-elements/controllers.js').includes('RovingFocusController'));
    assert.deepEqual(namesIn('roving-elements/aria-checkbox.js'), ['AriaCheckboxElement']);
  });

  it('resolves its stylesheets, bundles and manifest', () => {
    const paths = ['base.css', 'breakpoints.scss', 'custom-elements.json', 'dist/cdn/roving-elements.esm.min.js'];
    const specifiers = JSON.stringify(paths.map((path) => `roving-elements/${path}`));
    const urls = consumer.evaluate(`console.log(JSON.stringify(${specifiers}.map((s) => import.meta.resolve(s))))`);
    assert.deepEqual(
      urls.filter((url) => !existsSync(new URL(url))),
      [],
    );
  });

  it('has a manifest whose modules are there, and whose tags are all registered by the main entry point', async () => {
    const { modules } = consumer.readInstalledJson('custom-elements.json');
    assert.deepEqual(
      modules.filter(({ path }) => !existsSync(join(consumer.installed, path))),
      [],
    );
    const listed = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
    const registered = [...(await bundle(`import 'roving-elements'`)).matchAll(/^define\("(.+?)"/gm)];
    assert.ok(listed.includes('aria-checkbox'));
    assert.deepEqual(registered.map(([, tag]) => tag).sort(), listed.sort());
  });

  it('gives a bundler only what is imported', async () => {
    const oneTag = await bundle(`import 'roving-elements/aria-checkbox.js'`);
    assert.match(oneTag, /define\("aria-checkbox"/);
    assert.doesNotMatch(oneTag, /MenuButtonElement/);
    const oneClass = await bundle(`export { AriaCheckboxElement } from 'roving-elements/classes.js'`);
    assert.doesNotMatch(oneClass, /^define\(|MenuButtonElement/m);
  });

  it('gives a bundler a language only when it is imported, and then keeps it', async () => {
    assert.doesNotMatch(await bundle(`import 'roving-elements/aria-checkbox.js'`), /Intl\.(Locale|PluralRules)/);
    const german = await bundle(`import 'roving-elements/locales/de.js'`);
    assert.match(german, /Keine Ergebnisse/);
    assert.doesNotMatch(german, /Aucun|LitElement/);
  });

  for (const [module, moduleResolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    it(`has declarations that compile strictly, with ${moduleResolution} resolution`, () => {
      consumer.write('entry-points.ts', ENTRY_POINTS.map((name) => `import '${name}';`).join('\n'));
      consumer.write('usage.ts', readFileSync(new URL('usage.ts', import.meta.url)));
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'es2022',
        strict: true,
        skipLibCheck: false,
        types: [],
      };
      consumer.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
      consumer.node(join(root, 'node_modules/typescript/bin/tsc'), '--noEmit');
    });
  }

  for (const engine of chosenEngines()) describePlainPage(consumer, engine);
});
