// How our own costs grow with the amount of work. These run for a contender whose adapter has `imports.growth`.
import { equal } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { openMenu } from './scenarios.js';

const STILL_MS = 2000;

const group = (count) => async (probe) => {
  const mount = await probe.time(() => probe.call('run', 'mountGroup', count));
  const selectAll = await probe.time(() => probe.call('run', 'selectAll'));
  equal(await probe.call('ask', 'countSelected'), count, 'selected checkboxes');
  return { mount, selectAll };
};

/** The script time of the slowest key. */
async function slowestKey(probe, text) {
  let script = 0;
  for (const key of text) {
    const work = await probe.work(async () => {
      await probe.page.keyboard.press(key);
      await probe.call('frame');
    });
    script = Math.max(script, work.script);
  }
  return { script };
}

const data = (count) => async (probe) => {
  const assign = await probe.time(() => probe.call('run', 'mountData', count));
  const open = await openMenu(probe, 0);
  // The last item is the furthest to find, and "x" then matches nothing after a search of them all.
  const typeahead = await slowestKey(probe, `Item ${count - 1}x`);
  equal(await probe.call('focusedItem'), count - 1, 'the item that typing found');
  return { assign, open, typeahead };
};

export default {
  group1k: group(1000),
  group10k: group(10_000),
  data1k: data(1000),
  data100k: data(100_000),

  async filter100k(probe) {
    await probe.call('run', 'mountData', 100_000, true);
    await probe.call('focus', 'menuTrigger', 0);
    await probe.page.keyboard.press('Enter');
    await probe.call('frame');
    const key = await slowestKey(probe, 'em 99999');
    equal(await probe.call('shownTexts', '^Item \\d+$'), 1, 'items that match');
    return { key };
  },

  async stillPopover(probe) {
    await probe.call('run', 'mountOpenPopover');
    await probe.settle();
    await sleep(STILL_MS / 4);
    const still = await probe.work(() => sleep(STILL_MS));
    equal(await probe.call('shownTexts', '^Popover 1$'), 1, 'open popovers');
    return { still };
  },
};
