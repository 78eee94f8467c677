// Works the demo's app, playground and switches with real keys and a real pointer.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { $, describeApp, each, FOCUSED_TEXT } from '../frameworks/support/page.js';
import { siteRoot, SUB_PATH } from './built-site.js';

const NAMES = each('#rows .name', 'textContent');
const FOCUSED_LABEL = `document.activeElement.getAttribute('aria-label')`;

const row = (number, inside = '') => `#rows tr:nth-child(${number}) ${inside}`;
const textOf = (selector) => `${$(selector)}.textContent.trim()`;
const boxOf = (selector) => `${$(selector)}.getBoundingClientRect().toJSON()`;

/** A page, what to click there, the keys to press next, and what that leads to. */
const EXAMPLES = [
  ['index', '#export', ['c', 'Enter'], textOf('#exported'), 'You chose csv.'],
  ['checkbox', '[name=terms]', ['Enter'], textOf('[name=sent]'), 'news=weekly&terms=on'],
  ['checkbox-group', '[value=thu]', ['Enter'], textOf('[name=sent]'), 'day=thu'],
  ['menu-button', '#zoom', ['Enter', 'Enter'], textOf('#zoom-level'), '120%'],
  ['menu-fields', '#labels', ['ArrowUp', ...'soon', 'Enter'], textOf('#label'), 'soon'],
  ['popup-menu', '[label=Lagos]', ['s', 'Enter'], textOf('#server-state'), 'Stopped Lagos.'],
  ['popup-menu', '#comment', ['@', 'f', 'Enter'], `${$('#comment')}.value`, '@finance '],
  ['popup-menu', '#notes .box', ['Shift+F10', 'Enter'], `${$('#notes .box')}.style.textDecorationLine`, 'line-through'],
  ['menu-data', '#orders', ['ArrowUp'], FOCUSED_TEXT, 'Order 100000'],
  ['menu-data', '[label=Colours]', ['g', 'Enter'], textOf('#picked'), 'Gold'],
  ['popover', '#new-list', [...'trip', 'Enter'], textOf('#created'), 'Created trip.'],
  ['popover', '#hints', [], `${$('#hint')}.open && document.activeElement.id`, 'hints'],
  ['portal', '#detach', [], `${$('#portal')}.firstElementChild.localName`, 'input'],
  ['transitions', '#show-slide', [], `${$('#slide')}.stage`, 'exited'],
  ['transitions', '#show-wrapping', [], `${$('#wrapping')}.hidden`, true],
  ['transitions', '#show-hint', [], `${$('#hint')}.stage`, 'exited'],
  ['transitions', '#show-terms', [], `${$('#show-terms')}.ariaExpanded`, 'true'],
  ['search', '#country', [...'newz'], textOf('#dialling-code'), 'New Zealand: +64'],
];

describeApp('The demo', siteRoot, (page) => {
  async function open(name, width = 1280) {
    await page.browser.reset();
    await page.browser.setViewport({ width, height: 800 });
    await page.open(`${SUB_PATH}/${name}.html`);
    await page.expect(`!!${$('#finder:defined')}`);
  }

  async function centerOf(selector) {
    const { x, y, width, height } = await page.evaluate(boxOf(selector));
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }

  describe('the file manager', () => {
    beforeEach(() => open('index'));

    it('selects all, deletes the selection and undoes that', async () => {
      const before = await page.evaluate(NAMES);
      await page.click('#all');
      await page.click(row(3, 'aria-checkbox'));
      await page.expect(`${$('#all')}.getAttribute('aria-checked')`, 'mixed');
      await page.expect(textOf('#count'), '6 of 7 selected');
      await page.click('#actions [value=delete]');
      await page.expect(textOf('#confirm:modal h2'), 'Delete 6 files?');
      await page.click('#confirm [value=delete]');
      await page.expect(NAMES, ['Budget.csv']);
      await page.click('#edit-menu');
      await page.click('#undo');
      await page.expect(NAMES, before);
    });

    it("renames by keyboard from a row's menu, and keeps focus on the row as it moves", async () => {
      await page.click(row(1, 'aria-checkbox'));
      await page.evaluate(`${$(row(1, 'menu-button'))}.focus()`);
      await page.press('Enter');
      await page.expect(FOCUSED_TEXT, 'Rename…');
      await page.press('Enter');
      await page.expect(FOCUSED_LABEL, 'New name');
      await page.press(...'zoo', 'Enter');
      await page.expect(`${NAMES}.at(-1)`, 'zoo');
      await page.expect(FOCUSED_LABEL, 'Actions for zoo');
      await page.expect(textOf('#count'), '1 of 7 selected');
    });

    it('hands focus to the next row when one is deleted', async () => {
      await page.click(row(1, 'menu-button'));
      await page.click('#row-menu [value=delete]');
      await page.click('#confirm [value=delete]');
      await page.expect(FOCUSED_LABEL, 'Brand guide.pdf');
    });

    it('has keys for the focused row and for the page, which a field keeps for itself', async () => {
      await page.click(row(2, 'aria-checkbox'));
      await page.press('Delete');
      await page.expect(textOf('#confirm:modal h2'), 'Delete Brand guide.pdf?');
      await page.press('Tab', 'Enter');
      await page.expect(FOCUSED_LABEL, 'Budget.csv');
      await page.press('Delete');
      await page.expect(textOf('#confirm:modal h2'), 'Delete Budget.csv?');
      await page.press('Escape');
      await page.expect(FOCUSED_LABEL, 'Budget.csv');
      await page.press('F2');
      await page.expect('document.activeElement.value', 'Budget.csv');
      await page.press('Control+z', 'Escape');
      await page.expect(`${NAMES}.slice(0, 2)`, ['Announcement.md', 'Budget.csv']);
      await page.press('Control+z');
      await page.expect(`${NAMES}[1]`, 'Brand guide.pdf');
    });

    it('moves the selection to a folder that loads, from its context menu', async () => {
      await page.click(row(1, 'aria-checkbox'));
      await page.click(row(2, 'aria-checkbox'));
      await page.press('Shift+F10');
      await page.expect(`${$('#row-context-menu')}.open`);
      await page.click('#row-context-menu menu-button');
      await page.click('#row-context-menu menu-data menu-button');
      await page.click('#row-context-menu menu-data menu-data menu-item:nth-of-type(2)');
      await page.expect(textOf('#message'), 'Moved 2 files to Older.');
      await page.expect(`${NAMES}[0]`, 'Budget.csv');
    });

    it('keeps its last menus under More where the bar has no room', async () => {
      await page.evaluate(`${$('#app')}.style.width = '320px'`);
      await page.expect(`${$('[label=Help]')}.slot !== ''`);
      await page.evaluate(`${$('menu-bar')}.focus()`);
      await page.press('End', 'ArrowUp', 'ArrowRight');
      await page.expect(FOCUSED_TEXT, 'How this bar is made');
    });

    it('sorts from the menu bar by keyboard', async () => {
      await page.evaluate(`${$('menu-bar')}.focus()`);
      await page.press('ArrowRight', 'ArrowRight', 'ArrowDown', 's', 'Enter');
      await page.expect(`${NAMES}.slice(0, 3)`, ['Brand guide.pdf', 'Cover photo.jpg', 'Budget.csv']);
    });

    it('hides a column, and searches', async () => {
      await page.click('#columns');
      await page.click('#columns [value=size]');
      await page.expect(each('thead th[hidden]', 'textContent'), ['Size']);
      await page.press('Escape');
      await page.click('#search');
      await page.press(...'csv');
      await page.expect(NAMES, ['Budget.csv', 'Press list.csv']);
    });

    it('shows a tooltip and a hover card, whose button works', async () => {
      await page.browser.moveMouse(await centerOf('#actions [value=star]'), 2);
      await page.expect(`${$('.app-tools app-tooltip')}.open`);
      await page.browser.moveMouse(await centerOf(row(2, '.team')), 2);
      await page.click(row(2, '.team-card button'));
      await page.expect(each('.selected .name', 'textContent'), ['Brand guide.pdf', 'Cover photo.jpg']);
    });

    it('opens its menus as sheets on a phone', async () => {
      await open('index', 480);
      await page.click(row(1, 'menu-button'));
      await page.expect(`!!${$('#row-menu')}.shadowRoot.querySelector(':modal')`);
      await page.click('#row-menu [value=duplicate]');
      await page.expect(`${NAMES}.includes('Announcement copy.md')`);
    });
  });

  describe('the playground', () => {
    beforeEach(() => open('playground'));

    it('places the popup as asked, and writes that in the markup', async () => {
      await page.click('[value="center right"]');
      await page.press('ArrowUp');
      await page.click('[name=prevent-overlap]');
      await page.expect(textOf('#actual'), 'inner-top right');
      assert.match(await page.evaluate(textOf('#markup code')), /placement="inner-top right"[^]*prevent-overlap/);
    });

    it('swaps sides when the anchor is dragged to the edge', async () => {
      await page.expect(textOf('#actual'), 'below center');
      const start = await centerOf('#anchor');
      await page.browser.moveMouse(start);
      await page.browser.mouseDown();
      await page.browser.moveMouse({ x: start.x, y: 730 }, 4);
      await page.browser.mouseUp();
      await page.expect(textOf('#actual'), 'above center');
      await page.expect(`${$('#popup')}.open`);
    });

    it('moves the anchor by keyboard', async () => {
      const { x, y } = await centerOf('#anchor');
      await page.evaluate(`${$('#anchor')}.focus()`);
      await page.press('ArrowLeft', 'ArrowDown', 'ArrowDown');
      assert.deepEqual(await centerOf('#anchor'), { x: x - 20, y: y + 40 });
      await page.press('Home');
      assert.deepEqual(await centerOf('#anchor'), { x, y });
    });
  });

  it('makes a menu as the menu playground asks, and shows its markup', async () => {
    await open('menu-playground');
    await page.evaluate(`${$('[name=label]')}.value += '"'`);
    for (const name of ['keep-open', 'lazy']) {
      await page.evaluate(`${$(`[name=${name}]`)}.focus()`);
      await page.press('Space');
    }
    await page.evaluate('scrollTo({ top: 0, behavior: "instant" })');
    assert.match(
      await page.evaluate(textOf('#markup code')),
      /label="Document&#34;"\s+lazy\s+keep-open\s+>\s+<template>/,
    );
    await page.click('#preview menu-button');
    await page.press('End', 'Enter');
    await page.expect(textOf('#chosen'), 'You chose delete.');
    await page.expect(`${$('#preview menu-button')}.open`);
  });

  describe("the examples' scripts", () => {
    for (const [name, selector, keys, expression, expected] of EXAMPLES) {
      it(`${name}: ${selector}`, async () => {
        await open(name);
        await page.evaluate(`${$(selector)}.scrollIntoView({ block: 'center' })`);
        await page.click(selector);
        await page.press(...keys);
        await page.expect(expression, expected);
      });
    }
  });

  it('has a toolbar of its own, made of the controllers', async () => {
    await open('own-element');
    const pressed = `[...${$('day-picker')}.shadowRoot.querySelectorAll('button')].map((day) => day.ariaPressed).join()`;
    await page.expect(pressed, 'mixed,false,true,false,false,false');
    await page.evaluate(`${$('day-picker')}.shadowRoot.querySelector('button').focus()`);
    await page.press('Space', 'End', 'ArrowLeft', 'Space');
    await page.expect(pressed, 'mixed,true,true,true,false,true');
  });

  it('switches the language of the built-in words', async () => {
    await open('languages');
    await page.expect(textOf('#translated output'), 'Check this box to continue.');
    await page.evaluate(`${$('#language')}.focus()`);
    await page.press('ArrowDown', 'ArrowDown');
    await page.expect(textOf('#translated output'), 'Aktivieren Sie dieses Kästchen, um fortzufahren.');
    await page.click('#month');
    await page.expect(`${$('#month')}.shadowRoot.querySelector('[part=close-button]').ariaLabel`, 'Schließen');
  });

  it('finds a page by a tag, and keeps the switches on the way there', async () => {
    await open('index');
    const look = `(({ colorScheme, direction, fontFamily }) => [colorScheme, direction, /Georgia/.test(fontFamily)])(
      getComputedStyle(document.body))`;
    await page.expect(look, ['light', 'ltr', false]);
    for (const name of ['dark', 'rtl', 'paper']) await page.click(`[data-preference=${name}]`);
    await page.click('#finder');
    await page.press(...'grid-list', 'ArrowDown', 'Enter');
    await page.expect(textOf('h1'), 'Grids');
    await page.expect(look, ['dark', 'rtl', true]);
    await page.expect(each('[data-preference]', 'checked'), [true, true, true]);
  });
});
