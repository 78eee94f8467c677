import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeSpeech } from './listener.js';

describeSpeech((user) => {
  it('says the name, the role and the three states of a checkbox', async () => {
    await user.startAt('checkboxes');
    await user.press('Tab', /Send me news check box partially checked/);
    await user.press('space', /(?<!not |partially )checked/);
    await user.press('Tab', /Accept the terms check box not checked.*required/);
    await user.press('space', /(?<!not |partially )checked/);
    await user.press('space', /not checked/);
  });

  it('says the group, and what its parent has become', async () => {
    await user.startAt('group');
    await user.press('Tab', /Toppings panel.*Everything check box partially checked/);
    await user.press('Tab', /Olives check box checked/);
    await user.press('Tab', /Basil check box not checked/);
    await user.press('space', /(?<!not |partially )checked/);
    await user.press('shift+Tab', /Olives/);
    await user.press('shift+Tab', /Everything check box checked/);
  });

  it('says a switch, its state and its description', async () => {
    await user.startAt('switch');
    // Some versions of Orca call a switch a toggle button.
    await user.press('Tab', /Flight mode (switch|toggle button) (off|not pressed).*Turns every radio off/);
    await user.press('space', /\bon\b|(?<!not )pressed/);
  });

  it("says a box's error after a try to submit, and a group's as it comes", async () => {
    await user.startAt('errors');
    await user.press('Tab', /I am an adult check box not checked/);
    assert.doesNotMatch(user.heard, /Only adults may order/);
    await user.press('Tab', /Order push button/);
    await user.press('Return', /I am an adult.*Only adults may order/);
    await user.press('Tab', /Order push button/);
    await user.press('Tab', /Rice check box checked/);
    await user.press('Tab', /Soup check box not checked/);
    await user.press('space', /Check at most one box/);
  });

  it('says the menu button and each kind of item', async () => {
    await user.startAt('items');
    await user.press('Tab', /Format collapsed push button.*opens menu/);
    await user.press('Return', /menu.*Clear/);
    await user.press('Down', /Paste grayed/);
    await user.press('Down', /Bold check menu item checked/);
    await user.press('space', /not checked/);
    await user.press('Down', /Wrap check menu item not checked/);
    await user.press('space', /(?<!not )checked/);
    await user.press('Down', /Size panel.*Small not selected radio menu item/);
    await user.press('Down', /Large selected radio menu item/);
    await user.press('Down', /Help/);
    await user.press('Down', /Plain/);
    await user.press('Down', /Starred check menu item not checked/);
    await user.press('Down', /Upload/);
    await user.press('Down', /Share Anyone with the link/);
    await user.press('Down', /Caption entry Sunset/);
    await user.press('Escape', /Format collapsed push button/);
  });

  it('says a submenu, on the way in and out', async () => {
    await user.startAt('submenu');
    await user.press('Tab', /Document/);
    await user.press('Return', /Export collapsed.*opens menu/);
    await user.press('Right', /menu.*Picture/);
    await user.press('Left', /Export.*collapsed/);
    await user.press('Escape', /Document collapsed/);
  });

  it('says the bar and its menus', async () => {
    await user.startAt('bar');
    await user.press('Tab', /File collapsed.*opens menu/);
    await user.press('Right', /Edit collapsed.*opens menu/);
    await user.press('Down', /menu.*Undo/);
    await user.press('Left', /File menu.*New/);
    await user.press('Escape', /File.*collapsed/);
  });

  it('says "More", and what did not fit in the bar as its items', async () => {
    await user.startAt('overflow');
    await user.press('Tab', /Table collapsed.*opens menu/);
    await user.press('Right', /More collapsed.*opens menu/);
    await user.press('Down', /menu.*Chart collapsed.*opens menu/);
    await user.press('Down', /Manual/);
    await user.press('Escape', /More.*collapsed/);
  });

  it('says the position among all the items of a windowed list', async () => {
    await user.startAt('windowed');
    await user.press('Tab', /Rooms/);
    await user.press('Return', /Room 1\b/);
    await user.press('End', /Room 900/);
    await user.press('Up', /Room 899/);
    // This key is Orca's "Where am I?".
    await user.press('KP_Enter', /899 of 900/);
    assert.ok((await user.page.$$eval('menu-data menu-item', (rows) => rows.length)) < 100);
    await user.press('Escape', /Rooms.*collapsed/);
  });

  it('says an item far down a long menu, and its position', async () => {
    await user.startAt('long');
    await user.press('Tab', /Pages/);
    await user.press('Return', /Page 1\b/);
    await user.press('End', /Page 300/);
    await user.press('Up', /Page 299/);
    await user.press('KP_Enter', /299 of 300/);
    await user.press('Escape', /Pages.*collapsed/);
  });

  it("says the filter's count", async () => {
    await user.startAt('filter');
    await user.press('Tab', /Fruit/);
    await user.press('Return', /Find a fruit entry/);
    await user.press('a', /2 results/);
    await user.press('z', /No results/);
    await user.press('BackSpace', /2 results/);
    await user.press('Down', /Apple/);
  });

  it('says that items are loading, that this has failed, and the first once they come', async () => {
    await user.startAt('loading');
    await user.press('Tab', /People/);
    await user.press('Return', /Loading/);
    await user.page.evaluate(() => window.call.reject(new Error('offline')));
    await user.orca.hear(/Could not load/);
    await user.press('Return', /Loading/);
    await user.page.evaluate(() => window.call.resolve(['Ada', 'Grace']));
    await user.orca.hear(/Ada/);
    await user.press('Escape', /People.*collapsed/);
  });

  it("says an item's name without its drawn shortcut, and the mark that the shortcut has set", async () => {
    await user.startAt('shortcuts');
    await user.press('Tab', /Draft/);
    await user.press('Return', /Store/);
    assert.doesNotMatch(user.heard, /Ctrl\+S/);
    await user.press('Down', /Pinned check menu item not checked/);
    await user.press('F2', /(?<!not )checked/);
    await user.press('Escape', /Draft.*collapsed/);
  });

  it('says the popover, and its button afterwards', async () => {
    await user.startAt('popover');
    await user.press('Tab', /Details collapsed push button.*opens dialog/);
    await user.press('Return', /Your order dialog.*Track it push button/);
    await user.press('Escape', /Details collapsed/);
  });

  it('says each tooltip exactly once', async () => {
    const texts = ['Keeps a draft', 'Goes to the printer', 'Delete', 'Other actions'];
    await user.startAt('tooltips');
    for (const [index, text] of texts.entries()) {
      await user.press('Tab', new RegExp(text));
      await user.page.waitForFunction(
        (at) => document.querySelectorAll('app-tooltip')[at].stage === 'entered',
        {},
        index,
      );
    }
    await user.press('Tab', /Finish/);
    // Orca takes events in order, so it has dealt with every tooltip by now.
    assert.deepEqual(user.heard.match(new RegExp(texts.join('|'), 'g')), texts);
  });

  it('says a sheet', async () => {
    await user.startAt('sheet');
    await user.press('Tab', /Sort/);
    await user.press('Return', /Sort menu.*Newest/);
    await user.press('Escape', /Sort/);
  });

  it('says a context menu', async () => {
    await user.startAt('context');
    await user.press('Tab', /Report/);
    await user.press('shift+F10', /Row actions menu.*Archive/);
    await user.press('Escape', /Report/);
  });
});
