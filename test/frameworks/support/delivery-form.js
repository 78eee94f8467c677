import { $, each, shows } from './page.js';
import { testsOn } from './settings-page.js';

const STATE = '#delivery-state';
const SENT = `String(new URLSearchParams(new FormData(${$('#delivery')})))`;
const ERRORS = `[${shows('#adult [slot=error]')}, ${shows('#days > [slot=error]')}]`;

/** A test of the form at the end of the page. */
export const deliveryTestsOn = (page, file) => (title, test) =>
  testsOn(page, file)(title, async () => {
    await page.expect(each('#express, #days [aria-checked]', 'checked'), [true, true, false, false]);
    await page.evaluate(`${$('#delivery')}.scrollIntoView()`);
    await test();
  });

/** A form with a switch, error messages and limits, which is bound by the framework's own means. */
export function testDelivery(page, file) {
  const test = deliveryTestsOn(page, file);

  test('binds a switch to a boolean, while the form has its unchecked-value', async () => {
    await page.expect(`[${$('#express')}.getAttribute('role'), ${SENT}]`, ['switch', 'express=on&days=mon']);
    await page.click('#express');
    await page.expectState({ express: false }, STATE);
    await page.expect(SENT, 'express=no&days=mon');
    await page.click('#start-over');
    await page.expectState({ express: true }, STATE);
    await page.expect(`[${$('#express')}.getAttribute('aria-checked'), ${SENT}]`, ['true', 'express=on&days=mon']);
  });

  test('shows errors once the user has acted, and sends nothing until they are mended', async () => {
    await page.expect(ERRORS, [false, false]);
    await page.click('#days :nth-child(2)');
    await page.click('#days :nth-child(3)');
    await page.expectState({ days: ['mon', 'tue', 'wed'] }, STATE);
    await page.expect(ERRORS, [false, true]);
    await page.click('#deliver');
    await page.expect(ERRORS, [true, true]);
    await page.click('#adult');
    await page.click('#deliver');
    await page.expect(ERRORS, [false, true]);
    await page.click('#days :nth-child(1)');
    await page.expect(ERRORS, [false, false]);
    await page.click('#deliver');
    await page.expectState({ adult: true, days: ['tue', 'wed'], orders: 1 }, STATE);
  });
}
