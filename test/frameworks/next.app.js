import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serveNext } from './support/next-server.js';
import { $, appFolder, describeInChromium } from './support/page.js';
import { ready, testBindings, testRouter, testServerMarkup, testsOn } from './support/settings-page.js';

function define(page) {
  for (const [title, route] of Object.entries({ wrappers: '', 'bare tags': 'bare' })) {
    describe(title, () => {
      testServerMarkup(page, route);
      testBindings(page, route);
      testRouter(page, route);
    });
  }

  testsOn(page, '')('works the wrappers that a server component renders', async () => {
    await page.expect(`${$('#news')}.ariaChecked`, 'true');
    await page.click('#news');
    await page.expect(`${$('#news')}.ariaChecked`, 'false');
    await page.expect(`${$('#news')}.ariaDescribedByElements[0].textContent`, 'Once a month');
  });

  it('works if the tags are defined before hydration, which React then reports', async () => {
    await page.open('', 'early');
    await ready(page);
    await page.click('#all');
    await page.expectState({ files: ['a.pdf', 'b.png', 'c.txt'] });
    const faults = await page.evaluate('faults.splice(0)');
    assert.match(faults.join(), /hydrated but some attributes/);
  });
}

describeInChromium('Next.js', appFolder('next'), define, { start: serveNext });
