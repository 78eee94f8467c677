import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { run } from '../../scripts/lib/run.js';
import { deliveryTestsOn, testDelivery } from './support/delivery-form.js';
import { $, appFolder, describeApp, each } from './support/page.js';
import { describeSettings, testsOn } from './support/settings-page.js';

const hasClass = (selector, name) => `${$(selector)}.classList.contains('${name}')`;
const CONTROLS = '#pizza-form aria-checkbox, #order > *';

describeApp('Angular', appFolder('angular/dist'), (page) => {
  describeSettings('ngModel', page, 'index.html');
  const test = testsOn(page, 'index.html');

  describe('forms', () => {
    testDelivery(page, 'index.html');

    deliveryTestsOn(page, 'index.html')(
      "a group's min and max are its control's too, also when they change",
      async () => {
        const expectErrors = (errors) => page.expectState({ errors }, '#delivery-state');
        await page.click('#days :nth-child(1)');
        await expectErrors({ min: { min: 1, actual: 0 } });
        for (const place of [1, 2, 3]) await page.click(`#days :nth-child(${place})`);
        await expectErrors({ max: { max: 2, actual: 3 } });
        await page.click('#any-day');
        await expectErrors(null);
        await page.expect(`[${$('#days')}.max, ${$('#days')}.validity.valid]`, [3, true]);
      },
    );

    test('is invalid while a required box is unchecked', async () => {
      for (const selector of ['#terms', '#agreed']) {
        for (const status of ['ng-invalid', 'ng-valid', 'ng-invalid']) {
          await page.expect(hasClass(selector, status));
          await page.click(selector);
        }
      }
      await page.click('#agreed');
      await page.click('#waive');
      await page.expect(`[${hasClass('#agreed', 'ng-valid')}, ${$('#agreed')}.required]`, [true, false]);
    });

    test('a group is valid with one member, and touched once focus has left it', async () => {
      await page.expect(hasClass('#toppings', 'ng-invalid'));
      await page.click('#agreed');
      await page.expect(hasClass('#agreed', 'ng-untouched'));
      await page.press('Tab', 'Tab', 'Space');
      await page.expect(hasClass('#agreed', 'ng-touched'));
      await page.expect(`${hasClass('#toppings', 'ng-valid')} && ${hasClass('#toppings', 'ng-untouched')}`);
      await page.press('Tab');
      await page.expect(hasClass('#toppings', 'ng-touched'));
    });

    test('reactive controls hear the user, and are reset', async () => {
      await page.expect(each(CONTROLS, 'checked'), [false, false, false, true, true, false]);
      for (const selector of ['#agreed', '[value=ham]', '#order', 'menu-item-switch', '[value=deliver]']) {
        await page.click(selector);
      }
      await page.expectState({ agreed: true, toppings: ['ham'], hot: false, way: 'deliver' }, '#pizza');
      await page.expect(hasClass('menu-item-switch', 'ng-touched'));
      await page.click('#reset');
      await page.expect(each(CONTROLS, 'checked'), Array(6).fill(false));
    });

    test('disables and enables its controls', async () => {
      const disabled = each(CONTROLS, `getAttribute('aria-disabled') === 'true'`);
      await page.click('#lock');
      await page.expect(disabled, Array(6).fill(true));
      await page.click('#lock');
      await page.expect(disabled, Array(6).fill(false));
    });
  });
});

it('the production build has linked the directives ahead of time', () => {
  const code = readFileSync(appFolder('angular/dist/main.js'), 'utf8');
  assert.match(code, /selectors:\[\["checkbox-group"\]\]/);
  assert.doesNotMatch(code, /ngDeclare/);
});

it('the directives import in Node, where Angular compiles them just in time', () => {
  const script = `
    await import('@angular/compiler');
    const { ROVING_FORMS } = await import('roving-elements/angular.js');
    console.log(ROVING_FORMS.map((directive) => directive.ɵdir.selectors[0][0]).join());`;
  const options = { cwd: appFolder('angular'), stdio: 'pipe' };
  const tags = run(process.execPath, ['--input-type=module', '--eval', script], options);
  assert.equal(tags.trim(), 'aria-checkbox,checkbox-group,menu-item-radio,aria-checkbox,checkbox-group');
});
