import assert from 'node:assert/strict';
import { it } from 'node:test';
import { $, appFolder, describeInChromium, shows } from './support/page.js';
import { ready, testRouter, testServerMarkup, testsOn } from './support/settings-page.js';

describeInChromium('Astro', appFolder('astro/dist'), (page) => {
  const test = testsOn(page, '');
  testServerMarkup(page, '');
  testRouter(page, '');

  test('hears of a choice, on the first visit and after the router has swapped the page', async () => {
    for (const visit of ['first', 'second']) {
      await page.click('#fruit');
      await page.press('ArrowDown', 'Enter');
      await page.expect(`[${$('output')}.value, ${$('#fruit')}.open]`, ['Pear', false]);
      if (visit === 'second') break;
      await page.click('#fruit');
      await page.click('#more-fruit');
      await page.expect(shows('h1'));
      await page.evaluate('history.back()');
      await ready(page);
    }
  });

  test("routes an item's link, and keeps the tick of a checkbox that persists", async () => {
    await page.click('#dark');
    await page.click('#fruit');
    await page.click('#more-fruit');
    await page.expect(`${shows('h1')} && ${$('#dark')}.ariaChecked`, 'true');
    await page.click('#dark');
    await page.expect(`${$('#dark')}.ariaChecked`, 'false');
  });

  it("needs the recipe to keep Tailwind's Preflight off plain items, and nothing else", async () => {
    const boxes = `[...document.querySelectorAll(':is(#fruit, checkbox-group), :is(#fruit, checkbox-group) *')]
    .flatMap((element) => [getComputedStyle(element), getComputedStyle(element, '::before')])
    .map(({ margin, padding, borderWidth, backgroundColor }) => [margin, padding, borderWidth, backgroundColor].join())`;
    async function boxesOn(route) {
      await page.open(route);
      await ready(page);
      await page.click('#fruit');
      await page.expect(`${$('#fruit')}.stage`, 'entered');
      return page.evaluate(boxes);
    }
    const plain = await boxesOn('');
    assert.deepEqual(await boxesOn('tailwind'), plain);
    await page.evaluate(`[...document.styleSheets].flatMap(({ cssRules }) => [...cssRules])
    .flatMap(({ cssRules = [] }) => [...cssRules]).find(({ style }) => style?.all).style.cssText = ''`);
    assert.notDeepEqual(await page.evaluate(boxes), plain);
  });

  testsOn(page, 'tailwind')("takes Tailwind's classes on hosts, parts and ARIA states", async () => {
    const button = `getComputedStyle(${$('#styled')}.shadowRoot.querySelector('[part=button]'))`;
    await page.expect(`[${button}.paddingLeft, ${button}.borderRadius]`, ['32px', '0px']);
    await page.click('#bold');
    await page.expect(`getComputedStyle(${$('#bold')}).fontWeight`, '700');
    await page.click('#styled');
    await page.expect(`getComputedStyle(document.activeElement).paddingTop`, '16px');
  });
});
