import { describe, it } from 'node:test';
import { $, each, FOCUSED_TEXT, shows } from './page.js';

const FILES = each('[name=files] aria-checkbox', `getAttribute('aria-checked')`);
const TASKS = each('#tasks menu-item', 'textContent.trim()');

/** Waits until the app has rendered, and its elements have their first state. */
export const ready = (page) => page.expect(FILES, ['mixed', 'true', 'false', 'false']);

/** A test that starts from a fresh page. */
export const testsOn = (page, file) => (title, test) =>
  it(title, async () => {
    await page.open(file);
    await ready(page);
    await test();
  });

/** What the smallest app does: it binds a list, an array of entries and `open`. */
export function testBindings(page, file) {
  const test = testsOn(page, file);

  test('binds a select-all group both ways', async () => {
    await page.click('#all');
    await page.expectState({ files: ['a.pdf', 'b.png', 'c.txt'] });
    await page.click('[name=files] [value="b.png"]');
    await page.expectState({ files: ['a.pdf', 'c.txt'] });
    await page.click('#only-text');
    await page.expect(FILES, ['mixed', 'false', 'false', 'true']);
  });

  test('makes a menu from an array that changes', async () => {
    await page.click('#add-fruit');
    await page.click('#fruit');
    await page.expect(each('#fruit menu-item', 'textContent'), ['Apple', 'Pear', 'Plum']);
    await page.click('#fruit menu-item:last-of-type');
    await page.expectState({ fruit: 'Plum' });
    await page.expect(`${$('#fruit')}.open`, false);
  });

  test("binds a popover's open both ways", async () => {
    for (const [opener, close] of [
      ['#info', () => page.click('#done')],
      ['#show-details', () => page.press('Escape')],
    ]) {
      await page.click(opener);
      await page.expectState({ details: true });
      await page.expect(`${shows('#done')} && document.activeElement.id`, 'done');
      await close();
      await page.expectState({ details: false });
      await page.expect(shows('#done'), false);
    }
  });
}

/** What an app with the whole page of settings does. */
export function describeSettings(title, page, file) {
  const test = testsOn(page, file);

  describe(title, () => {
    testBindings(page, file);

    test('sends the form only once the required box is checked', async () => {
      await page.click('#send');
      await page.expect('document.activeElement.id', 'terms');
      await page.expectState({ sent: '' });
      await page.press('Space');
      await page.expectState({ terms: true });
      await page.click('#send');
      await page.expectState({ sent: 'terms=on&files=a.pdf' });
    });

    test('keeps focus and order while keyed items are added, moved and removed', async () => {
      await page.click('#tasks');
      await page.expect(FOCUSED_TEXT, 'Wash');
      // A framework moves some items and leaves others, so the one with focus goes each way.
      for (const order of [
        ['Shop', 'Cook', 'Wash'],
        ['Wash', 'Cook', 'Shop'],
      ]) {
        await page.press('Enter');
        await page.expect(TASKS, [...order, 'Add']);
        await page.expect(FOCUSED_TEXT, 'Wash');
      }
      await page.press('End', 'Enter');
      await page.expect(TASKS, ['Wash', 'Cook', 'Shop', 'Task 4', 'Add']);
      await page.press('ArrowUp');
      await page.expect(FOCUSED_TEXT, 'Task 4');
      await page.press('ArrowUp', 'ArrowUp', 'Delete');
      await page.expect(TASKS, ['Wash', 'Shop', 'Task 4', 'Add']);
      await page.expect(FOCUSED_TEXT, 'Shop');
      await page.press('Escape');
      await page.expect(`[${$('#tasks')}.open, document.activeElement.id]`, [false, 'tasks']);
    });

    test('binds checkbox and radio items', async () => {
      const marks = each('#format [aria-checked]', `getAttribute('aria-checked')`);
      await page.click('#format');
      await page.expect(marks, ['false', 'true', 'false']);
      await page.click('#format menu-item-checkbox');
      await page.click('#format menu-item-radio:last-of-type');
      await page.expectState({ bold: true, size: 'large' });
      await page.expect(marks, ['true', 'false', 'true']);
      await page.expect(`${$('#format')}.open`, false);
    });

    test('describes a button with a tooltip, which shows on focus', async () => {
      await page.click('#only-text');
      await page.press('Tab');
      await page.expect(`${$('app-tooltip')}.stage`, 'entered');
      const description = `document.getElementById(document.activeElement.getAttribute('aria-describedby'))`;
      await page.expect(`${description}.textContent.trim()`, 'Sends the form');
    });

    test('takes a transition through its stages', async () => {
      await page.expect(shows('#more'), false);
      await page.evaluate(
        `void ${$('#more')}.parentNode.addEventListener('stage-change',
          ({ stage }) => (window.stages ??= []).push(stage))`,
      );
      await page.click('#toggle');
      await page.expect(shows('#more'));
      await page.click('#toggle');
      await page.expect('stages', ['enter', 'entering', 'entered', 'exit', 'exiting', 'exited']);
      await page.expect(shows('#more'), false);
    });

    test('changes route with a popup open, and leaves nothing behind', async () => {
      const leave = async (action) => {
        await action();
        await page.expect(`!!${$('#home')}`);
        // A popup that was left on the stack would take this key.
        await page.evaluate(`void addEventListener('keydown', (event) => (window.isTaken = event.defaultPrevented))`);
        await page.press('Escape');
        await page.expect('[window.isTaken, delete window.isTaken][0]', false);
        await page.click('#home');
        await ready(page);
      };
      await page.click('#info');
      await leave(() => page.click('#about'));
      await page.click('#tasks');
      await page.expect(FOCUSED_TEXT, 'Wash');
      await leave(() => page.evaluate('history.back()'));
      await page.click('#info');
      await page.expectState({ details: true });
    });
  });
}

/** The same app, from a server's markup. */
export function describeHydration(page) {
  describe('rendered on a server', () => {
    it('shows no closed content before the script, and keeps its nodes afterwards', async () => {
      await page.open('server.html', 'held');
      const closed = ['#done', '#more', 'app-tooltip', '#tasks menu-item', '#format menu-item-checkbox'];
      for (const selector of closed) await page.expect(shows(selector), false);
      await page.expect(`${shows('#terms')} && ${$('#tasks')}.offsetWidth > 0 && !customElements.get('menu-button')`);
      await page.evaluate(`void (window.fromServer = [...document.querySelectorAll('#app *')])`);
      await page.release();
      await ready(page);
      await page.click('#terms');
      await page.expectState({ terms: true });
      await page.expect('fromServer.every((element) => element.isConnected)');
    });
  });
  describeSettings('hydrated', page, 'server.html');
}

/** A page from a framework that loads its own scripts. */
export function testServerMarkup(page, file) {
  it('is rendered by the server, with its closed popups hidden', async () => {
    await page.open(file, 'scriptless');
    await page.expect(`[${shows('#all')}, ${shows('#done')}, !!customElements.get('aria-checkbox')]`, [
      true,
      false,
      false,
    ]);
  });
}

/** For an app whose popover links to a page with a heading, by the framework's router. */
export function testRouter(page, file) {
  testsOn(page, file)('leaves by the router with a popup open, and works after Back', async () => {
    await page.evaluate('void (window.isSameDocument = true)');
    await page.click('#info');
    await page.click('#about');
    await page.expect(`${shows('h1')} && window.isSameDocument`);
    await page.evaluate('history.back()');
    await ready(page);
    await page.expect(`${$('#info')}.getAttribute('aria-expanded')`, 'false');
    await page.click('#info');
    await page.expect('document.activeElement.id', 'done');
  });
}
