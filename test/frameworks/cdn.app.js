import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { $, appFolder, describeApp, shows } from './support/page.js';

describeApp('Pages with no build', appFolder('cdn'), (page) => {
  async function workThePage() {
    await page.click('#all');
    await page.expect(`${$('checkbox-group')}.value`, ['a.pdf', 'b.png']);
    await page.click('#fruit');
    await page.click('#fruit menu-item:last-of-type');
    await page.expect(`${$('output')}.value`, 'Pear');
    await page.click('#share');
    await page.expect(`!!${$('#share')}.shadowRoot.querySelector(':modal')`);
    await page.click('#share menu-item');
    await page.click('#info');
    await page.expect(shows('#parcels'));
    // Both kinds of style have got through: a sheet of the element's own, and a popup's position.
    await page.expect(`${$('output')}.offsetLeft > innerWidth / 2`);
    await page.expect(`${$('#parcels')}.getBoundingClientRect().top > ${$('#info')}.getBoundingClientRect().bottom`);
  }

  for (const file of ['classic.html', 'module.html', 'two-copies.html']) {
    it(`${file} works`, async () => {
      await page.open(file);
      await workThePage();
    });
  }

  it('auto.html works, and loads what its shadow root holds', async () => {
    await page.open('auto.html');
    await page.expect(`!${$(':not(:defined)')} && !!customElements.get('css-transition')`);
    await workThePage();
  });

  it('language.html speaks German', async () => {
    await page.open('language.html');
    await page.expect(`${$('aria-checkbox')}.validationMessage`, 'Aktivieren Sie dieses Kästchen, um fortzufahren.');
  });

  it('classic.html works from file:', async () => {
    await page.browser.goto(pathToFileURL(appFolder('cdn/classic.html')).href);
    await workThePage();
  });

  it("classic.html's policy is in force", async () => {
    await page.open('classic.html');
    await page.evaluate(`${$('#left')}.setAttribute('style', 'color: red')`);
    await page.expect('faults.length', 1);
    assert.match(await page.evaluate('faults.pop()'), /^Refused: style-src/);
  });
});

const installed = (path) => appFolder('cdn/node_modules', path);
const readJson = (path) => JSON.parse(readFileSync(installed(`roving-elements/${path}`), 'utf8'));

it('installing the library installs no framework', () => {
  const peers = Object.keys(readJson('package.json').peerDependencies);
  assert.ok(peers.includes('react'));
  assert.deepEqual(
    peers.filter((name) => existsSync(installed(name))),
    [],
  );
});

it("the editors' data has every tag, with its attributes and their keywords", () => {
  const names = (list) => list.map(({ name }) => name).sort();
  const named = (list, wanted) => list.find(({ name }) => name === wanted);
  const { modules } = readJson('custom-elements.json');
  const tags = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? [])).sort();
  const [htmlData] = JSON.parse(readFileSync(appFolder('cdn/.vscode/settings.json'), 'utf8'))['html.customData'];
  const vsCode = JSON.parse(readFileSync(appFolder('cdn', htmlData), 'utf8')).tags;
  const jetBrains = readJson(readJson('package.json')['web-types']).contributions.html.elements;
  assert.deepEqual([names(vsCode), names(jetBrains)], [tags, tags]);

  const matchWidth = (elements) => named(named(elements, 'fixed-popover').attributes, 'match-width');
  assert.deepEqual(names(matchWidth(vsCode).values), ['auto', 'equal', 'min']);
  assert.match(matchWidth(jetBrains).value.type, /'equal'/);
  assert.ok(named(readJson('dist/vscode.css-custom-data.json').properties, '--roving-checkbox-size'));
});
