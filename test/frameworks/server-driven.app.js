import { describe, it } from 'node:test';
import { firstState, respond } from '../../demo/frameworks/server-driven/app.js';
import { $, appFolder, describeInChromium, each, FOCUSED_TEXT, shows } from './support/page.js';
import { serveResponses } from './support/serve.js';
import { ready } from './support/settings-page.js';

const CHECKS = each('aria-checkbox', `getAttribute('aria-checked')`);
const RENDERS = `Number(${$('#main')}.dataset.renders)`;

/** A refresh that the user did not ask for, as a broadcast or a poll makes. */
const REFRESH = {
  turbo: `Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>')`,
  htmx: `htmx.trigger('#refresh', 'click')`,
};

let state;

function describeLibrary(page, library) {
  const test = (title, steps, query) =>
    it(title, async () => {
      state = firstState();
      await page.open(library, query);
      if (!query) await ready(page);
      await steps();
    });

  /** Waits for the server's next page, and checks that it was morphed in. */
  async function morphBy(action) {
    const before = await page.evaluate(`(window.kept = ${$('#all')}, ${RENDERS})`);
    await action();
    await page.expect(`${RENDERS} > ${before}`);
    await page.expect('kept.isConnected');
  }

  const refresh = () => morphBy(() => page.evaluate(`void ${REFRESH[library]}`));

  async function expectTooltipAndPopover() {
    await page.click('#info');
    await page.expect(`[document.activeElement.id, ${$('#info')}.ariaExpanded]`, ['done', 'true']);
    await page.press('Escape', 'Tab');
    await page.expect(`${$('app-tooltip')}.stage`, 'entered');
    await page.expect(`document.activeElement.ariaDescribedByElements.map((node) => node.textContent)`, [
      'Sends the form',
    ]);
  }

  async function leaveAndComeBack() {
    await page.evaluate('void (window.isSameDocument = true)');
    await page.click('#go');
    await page.click('#about');
    await page.expect(shows('h1'));
    await page.evaluate('history.back()');
    await page.expect(`${shows('#all')} && window.isSameDocument`);
  }

  test('posts each tick once, and morphs the answer in', async () => {
    await page.click('#news');
    await page.click('#file-c');
    await morphBy(() => page.click('#send'));
    await page.expectState({ sent: 'news=on&files=a.pdf&files=c.txt' });
    await page.expect(CHECKS, ['true', 'mixed', 'true', 'false', 'true']);
    await page.click('#file-a');
    await page.click('#news');
    await morphBy(() => page.click('#send'));
    await page.expectState({ sent: 'files=c.txt' });
  });

  test("keeps focus, roles and keys through morphs, and takes the server's changes", async () => {
    await page.click('#file-b');
    state.files = ['a.pdf', 'b.png', 'c.txt'];
    await refresh();
    await refresh();
    await page.expect(CHECKS, ['false', 'true', 'true', 'true', 'true']);
    await page.expect('[document.activeElement.id, document.activeElement.role]', ['file-b', 'checkbox']);
    await page.press('Tab', 'Space');
    await page.expect(CHECKS, ['false', 'mixed', 'true', 'true', 'false']);
    await page.expect(each('[slot=fallback]', 'checkVisibility()'), [false, false, false, false]);
  });

  test('keeps triggers working after a morph, without submitting their form', async () => {
    await refresh();
    await expectTooltipAndPopover();
    await page.expectState({ sent: '' });
    await page.click('#sort');
    await page.press('ArrowDown');
    await page.expect(`[${FOCUSED_TEXT}, document.activeElement.role]`, ['By date', 'menuitem']);
  });

  test("leaves the user's open menu open, with focus on its item", async () => {
    await page.click('#sort');
    await page.expect(FOCUSED_TEXT, 'By name');
    await refresh();
    await page.expect(`[${$('#sort')}.open, document.activeElement.id]`, [true, 'by-name']);
    await page.press('ArrowDown');
    await page.expect(FOCUSED_TEXT, 'By date');
    await page.press('Escape');
    await page.expect(`[${$('#sort')}.open, document.activeElement.id]`, [false, 'sort']);
  });

  test('comes back from the cache with its popups closed and working', async () => {
    await leaveAndComeBack();
    await page.expect(`[${shows('#about')}, ${$('#go')}.ariaExpanded]`, [false, 'false']);
    await expectTooltipAndPopover();
  });

  test('has the same ticks after Back as a native box has', async () => {
    for (const box of ['#native', '#news']) await page.click(box);
    await leaveAndComeBack();
    // Turbo keeps a clone of the page, and htmx its markup.
    const isKept = library === 'turbo';
    await page.expect(`[${$('#native')}.checked, ${$('#news')}.checked]`, [isKept, isKept]);
    await morphBy(() => page.click('#send'));
    await page.expectState({ sent: `${isKept ? 'news=on&' : ''}files=a.pdf` });
  });

  if (library === 'htmx') {
    test('sends a choice, with hx-trigger="choose"', async () => {
      await page.click('#sort');
      await morphBy(() => page.click('#by-date'));
      await page.expectState({ order: 'date' });
    });
  }

  test(
    'sends the fallback boxes when no script runs',
    async () => {
      await page.click('#news input');
      await page.click('#file-b input');
      await page.click('#send');
      await page.expectState({ sent: 'news=on&files=a.pdf&files=b.png' });
    },
    'scriptless',
  );
}

describeInChromium(
  'A server-driven page',
  appFolder('server-driven'),
  (page) => Object.keys(REFRESH).forEach((library) => describe(library, () => describeLibrary(page, library))),
  { start: () => serveResponses((url, request) => respond(url, request, state)) },
);
