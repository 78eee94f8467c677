import assert from 'node:assert/strict';
import { it } from 'node:test';
import { build } from 'esbuild';
import { $, appFolder, describeApp } from './support/page.js';
import { describeWrappers } from './support/react-wrappers.js';
import { describeSettings, testsOn } from './support/settings-page.js';

describeApp('React 19', appFolder('react/dist'), (page) => {
  describeWrappers(page, 19);
  describeSettings('bare tags', page, 'bare.html');

  testsOn(page, 'bare.html')('a bare checkbox refuses a change by cancelling the click', async () => {
    await page.click('#cheese');
    await page.press('Space');
    await page.expect(`[document.activeElement.id, ${$('#cheese')}.checked]`, ['cheese', true]);
    await page.click('#cheese');
    await page.expect(`${$('#cheese')}.checked`);
  });
});

it('a bundle of one wrapper holds no other element', async () => {
  const { outputFiles } = await build({
    stdin: { contents: `export { AriaCheckbox } from 'roving-elements/react.js'`, resolveDir: appFolder('react') },
    bundle: true,
    format: 'esm',
    write: false,
    external: ['react'],
  });
  assert.match(outputFiles[0].text, /AriaCheckboxElement/);
  assert.doesNotMatch(outputFiles[0].text, /MenuButtonElement|PopupElement|"grid-list"/);
});
