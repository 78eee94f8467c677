import { describe } from 'node:test';
import { testDelivery } from './support/delivery-form.js';
import { $, appFolder, describeApp, each } from './support/page.js';
import { describeHydration, describeSettings, testsOn } from './support/settings-page.js';

describeApp('Vue', appFolder('vue/dist'), (page) => {
  describeSettings('in the browser', page, 'index.html');
  describeHydration(page);

  for (const file of ['index.html', 'server.html']) {
    const test = testsOn(page, file);

    describe(`v-model, in ${file}`, () => {
      testDelivery(page, file);

      test('loses no change when select-all sets an array that is bound member by member', async () => {
        await page.expect(each('#toppings [value]', 'checked'), [false, true, false]);
        await page.click('#all-toppings');
        await page.expectState({ toppings: [2, 1, 3] }, '#pizza');
        await page.click('#all-toppings');
        await page.expectState({ toppings: [] }, '#pizza');
      });

      test('binds the checked values of data, and a text item', async () => {
        await page.click('#order');
        await page.click('#order menu-item-checkbox');
        await page.expectState({ 'extras.sort()': ['Cutlery', 'Napkins'] }, '#pizza');
        await page.expect(`${$('#order menu-item-text')}.value`, 'Hot');
        await page.click('#order menu-item-text');
        await page.press('Control+a', 'o', 'k');
        await page.expectState({ note: 'ok' }, '#pizza');
      });
    });
  }
});
