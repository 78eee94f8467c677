// A scenario gets a fresh page and returns { step: { metric: number } }, or throws if the work was not done.
// `thorough` is set in the discarded warm-up round, and adds the slow checks.
import { equal, ok } from 'node:assert/strict';

const COUNT = 1000;
const ROWS = 300;
const ROW_ITEMS = 8;
const KEYS = 40;

export async function mount(probe, method, ...args) {
  const before = await probe.memory();
  const time = await probe.time(() => probe.call('run', method, ...args));
  const after = await probe.memory();
  return {
    ...time,
    heapKB: after.heapKB - before.heapKB,
    nodes: after.nodes - before.nodes,
    listeners: await probe.globalListeners(),
  };
}

export async function openMenu(probe, index) {
  await probe.call('focus', 'menuTrigger', index);
  await probe.call('armOpen');
  await probe.settle();
  return probe.time(async () => {
    await probe.page.keyboard.press('Enter');
    return probe.call('opened');
  });
}

const shown = (probe, word) => probe.call('shownTexts', `^${word} \\d+$`);

export default {
  async checkboxes(probe, { thorough, adapter }) {
    const mounted = await mount(probe, 'mountCheckboxes', COUNT);
    equal(await probe.call('count', 'checkbox'), COUNT, 'visible checkboxes');
    if (adapter.isInert) return { mount: mounted };
    await probe.settle();
    const checkAll = await probe.time(() => probe.call('run', 'checkAll', COUNT));
    equal(await shown(probe, 'Option'), COUNT, 'visible labels');
    if (thorough) {
      const checked = (await probe.roles('checkbox')).filter(
        (node) =>
          /Option \d+/.test(node.name?.value) &&
          node.properties.some(({ name, value }) => name === 'checked' && value.value === 'true'),
      );
      equal(checked.length, COUNT, 'named, checked checkboxes in the accessibility tree');
    }
    return { mount: mounted, checkAll };
  },

  async tooltips(probe, { thorough, adapter }) {
    if (!(await probe.call('has', 'mountTooltips'))) return {};
    const mounted = await mount(probe, 'mountTooltips', COUNT);
    equal(await probe.call('count', 'tooltipTrigger'), COUNT, 'visible buttons');
    if (thorough && adapter.tooltipInDom !== false && !adapter.isInert) {
      equal(await shown(probe, 'Tip'), 0, 'tooltips showing at rest');
      await probe.page.mouse.move(...(await probe.call('centre', 'tooltipTrigger', 5)), { steps: 1 });
      await probe.page.waitForFunction(() => window.bench.shownTexts('^Tip 5$') > 0, null, {
        polling: 250,
        timeout: 10_000,
      });
    }
    return { mount: mounted };
  },

  async rowMenus(probe, { thorough, adapter }) {
    const mounted = await mount(probe, 'mountMenus', ROWS, ROW_ITEMS);
    equal(await probe.call('count', 'menuTrigger'), ROWS, 'visible menu buttons');
    if (thorough && !adapter.isInert) {
      equal(await shown(probe, 'Item'), 0, 'items showing at rest');
      await openMenu(probe, 5);
      equal(await shown(probe, 'Item'), ROW_ITEMS, 'items of the open menu');
    }
    return { mount: mounted };
  },

  async bigMenu(probe, { adapter }) {
    const build = await probe.time(() => probe.call('run', 'mountMenus', 1, COUNT));
    if (adapter.isInert) return { build };
    const open = await openMenu(probe, 0);
    equal(await shown(probe, 'Item'), COUNT, 'items once open');
    await probe.page.keyboard.press('Escape');
    await probe.call('frame');
    await probe.settle();
    equal(await shown(probe, 'Item'), 0, 'items once closed');
    const reopen = await openMenu(probe, 0);
    equal(await shown(probe, 'Item'), COUNT, 'items once reopened');
    const first = await probe.call('focusedItem');
    ok(first >= 0, 'an item has focus');
    await probe.settle();
    const keys = await probe.time(async () => {
      for (let i = 0; i < KEYS; i++) {
        await probe.page.keyboard.press('ArrowDown');
        await probe.call('frame');
      }
    });
    equal(await probe.call('focusedItem'), first + KEYS, 'focused item after the arrows');
    return {
      build,
      buildAndOpen: { cpu: build.cpu + open.cpu, wall: build.wall + open.wall },
      reopen,
      arrowDown: { cpu: keys.cpu / KEYS },
    };
  },

  async morph(probe, { thorough, adapter }) {
    if (!(await probe.call('has', 'morphTable'))) return {};
    await probe.call('run', 'mountTable', COUNT);
    await probe.settle();
    const table = await probe.time(() => probe.call('run', 'morphTable', COUNT));
    equal(await shown(probe, 'After'), COUNT, 'rows with the new text');
    if (thorough && !adapter.isInert) {
      await openMenu(probe, 5);
      equal((await probe.roles('checkbox')).length, COUNT, 'checkboxes in the accessibility tree');
    }
    return { table };
  },
};
