import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { $, describeApp } from '../frameworks/support/page.js';
import { Cdn, CDN_FOLDER, pagesFolder } from './cdn.js';

const BOX = '<aria-checkbox required>Terms</aria-checkbox>';
const MESSAGE = `${$('aria-checkbox')}.validationMessage`;
const UKRAINIAN = 'Щоб продовжити, установіть цей прапорець.';

describeApp('The all-in scripts', pagesFolder, (page) => {
  const cdn = new Cdn();
  before(() => cdn.start());
  after(() => cdn.stop());

  for (const [type, file] of [
    ['text/javascript', 'roving-elements.min.js'],
    ['module', 'roving-elements.esm.min.js'],
  ]) {
    const script = (path) => `<script type="${type}" src="${cdn.url}${path}"></script>`;

    it(`${file} is English until a locale comes, before it or after`, async () => {
      for (const [paths, message] of [
        [[file], 'Check this box to continue.'],
        [[file, 'locales/uk.js'], UKRAINIAN],
        [['locales/uk.js', 'locales/de.js', file], UKRAINIAN],
      ]) {
        await page.open(cdn.writePage(BOX + paths.map(script).join(''), 'uk-UA'));
        await page.expect(MESSAGE, message);
      }
    });
  }

  it('the classic script, in the head, waits for what the parser has yet to bring', async () => {
    const body = `<menu-button label="Edit"><menu-item shortcut="F2">Link</menu-item><menu-item shortcut="F2">Name</menu-item></menu-button>
      <fixed-popover label="Note" lazy open><template><p>Shipped</p></template></fixed-popover>`;
    await page.open(cdn.writePage(`<script src="${cdn.url}roving-elements.min.js"></script>${body}`));
    await page.expect(`${$('fixed-popover > p')}?.textContent`, 'Shipped');
    await page.expect('faults.length', 1);
    assert.match(await page.evaluate('faults.pop()'), /"Link" \(F2\) and "Name" \(F2\)/);
  });

  it('the classic scripts work in a page that is saved as UTF-16', async () => {
    const script = (path) => `<script src="${pathToFileURL(join(CDN_FOLDER, path))}"></script>`;
    const html = `\uFEFF<!doctype html><html lang="uk">${BOX}${script('roving-elements.min.js')}${script('locales/uk.js')}`;
    writeFileSync(join(pagesFolder, 'wide.html'), html, 'utf16le');
    await page.browser.goto(pathToFileURL(join(pagesFolder, 'wide.html')).href);
    await page.expect(`[document.characterSet, ${MESSAGE}]`, ['UTF-16LE', UKRAINIAN]);
  });
});
