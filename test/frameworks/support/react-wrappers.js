import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { testDelivery } from './delivery-form.js';
import { $, each } from './page.js';
import { describeHydration, describeSettings, ready, testsOn } from './settings-page.js';

const checksOf = (selector) => each(selector, `getAttribute('aria-checked')`);

/** The wrappers, under whichever React the page was built with. */
export function describeWrappers(page, version) {
  describeSettings('wrappers', page, 'index.html');
  describeHydration(page);

  for (const file of ['index.html', 'server.html']) {
    const test = testsOn(page, file);

    describe(`react-hook-form, in ${file}`, () => testDelivery(page, file));

    describe(`props, in ${file}`, () => {
      test('puts back a change that the state does not take', async () => {
        const toppings = '#limits checkbox-group aria-checkbox';
        await page.click(`${toppings}[value=Olives]`);
        await page.click(`${toppings}[value=Egg]`);
        await page.expect(checksOf(toppings), ['true', 'true', 'false']);
        await page.click('#cheese');
        await page.expect(`[document.activeElement.id, ${$('#cheese')}.checked]`, ['cheese', true]);
        await page.click('#order');
        await page.click('#order menu-item-radio:last-of-type');
        await page.expect(`${$('#limits')}.dataset.chosen`, '1');
        await page.expect(checksOf('#order menu-item-radio'), ['true', 'false']);
      });

      test('leaves alone what no prop holds, from one render to the next', async () => {
        await page.click('#cutlery');
        await page.click('#order');
        await page.click('#order menu-item-checkbox');
        await page.expect(`${$('#limits')}.dataset.chosen`, '1');
        await page.expect(checksOf('#cutlery, #order menu-item-checkbox'), ['false', 'true']);
        await page.press('Escape');
        await page.click('#reset');
        await page.expect(`[${$('#cutlery')}.checked, ${$('#cutlery')}.className]`, [true, 'extra']);
      });

      test('starts open with no transition, and gives effects an upgraded element', async () => {
        await page.expect(`${$('#limits')}.dataset.canShow`, 'true');
        await page.expect(`[${$('#limits css-transition')}.stage, ${$('#limits')}.dataset.stages]`, ['entered', '']);
      });

      test('registers only the tags in use', async () => {
        await page.expect(`['menu-group', 'menu-bar'].map((tag) => !!customElements.get(tag))`, [true, false]);
      });
    });
  }

  it(`hydrates in React ${version} when the tags are registered first, which reports plain triggers only`, async () => {
    await page.open('server.html', 'held');
    await page.evaluate(`void import('/library/roving-elements.esm.min.js')`);
    await page.expect(`${$('#info')}.getAttribute('aria-haspopup')`, 'dialog');
    await page.evaluate(`void (window.fromServer = ${$('#info')})`);
    await page.release();
    await ready(page);
    await page.click('#info');
    await page.expectState({ details: true });
    await page.expect('fromServer.isConnected');
    const [report, ...others] = await page.evaluate(`faults.splice(0).filter((text) => !/versions of Lit/.test(text))`);
    assert.deepEqual(others, []);
    assert.match(report, /aria-describedby/);
    assert.doesNotMatch(report, /aria-checked|role=/);
  });
}
