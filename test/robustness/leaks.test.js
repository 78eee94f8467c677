import { expect, fixture } from '@open-wc/testing';
import * as library from '../../src/index.ts';
import { canInspectMemory, collectGarbage, frames, listenersOn, setViewport, until } from '../support/index.js';
import { entries, fillData, markupOf, mountScenes, POPUPS, SCENES, visitPopups } from './sample.js';
import { recordLayoutReads, watchObservers, watchTimers } from './spies.js';

const ROUNDS = 1000;
/** One round in this many lets frames pass, so that observers report and transitions run. The rest are hurried. */
const SLOW_EVERY = 99;

async function listenersAround(...others) {
  const lists = [];
  for (const target of [window, document, visualViewport, document.documentElement, document.body, ...others]) {
    lists.push(await listenersOn(target));
  }
  return lists;
}

/** Mounts a scene, opens something in it, closes that in every other round, and removes it all. */
async function playRound(root, template, round, items) {
  root.append(document.importNode(template.content, true));
  fillData(root, items);
  const pause = () => (round % SLOW_EVERY ? new Promise(queueMicrotask) : frames(2));
  await pause();
  const openable = [...root.querySelectorAll('*')].filter((element) => 'open' in element);
  const subject = openable[(round >> 1) % openable.length];
  const chain = openable.filter((element) => element.contains(subject));
  for (const element of chain) element.open = true;
  if (!subject) root.querySelector('aria-checkbox')?.click();
  await pause();
  if (round % 2 && subject) chain[0].open = false;
  const references = [...root.querySelectorAll('*')].map((element) => new WeakRef(element));
  root.replaceChildren();
  await pause();
  return references;
}

describe('leaks', () => {
  it('are looked for in every element', async () => {
    const root = await mountScenes();
    const classes = Object.values(library).filter((value) => value.prototype instanceof HTMLElement);
    expect(classes.map((each) => customElements.getName(each)).filter((tag) => !root.querySelector(tag))).to.eql([]);
  });

  for (const [name, scene] of Object.entries(SCENES)) {
    it(`are none after ${ROUNDS} rounds of ${name}`, async function () {
      if (!canInspectMemory) this.skip();
      const root = await fixture('<div></div>');
      const template = Object.assign(document.createElement('template'), { innerHTML: scene });
      const items = entries();
      const pageState = async () => [
        await listenersAround(root),
        document.body.outerHTML,
        document.adoptedStyleSheets.length,
      ];
      const before = await pageState();
      const [observers, timers] = [watchObservers(), watchTimers()];
      const references = [];
      for (let round = 0; round < ROUNDS; round++) references.push(...(await playRound(root, template, round, items)));
      await frames(3);
      expect({ observers: observers(), timers: timers() }).to.deep.equal({ observers: [], timers: [] });
      expect(await pageState()).to.deep.equal(before);
      const alive = () => references.flatMap((reference) => reference.deref()?.localName ?? []);
      await until(async () => (await collectGarbage(), !alive().length)).catch(() => expect(alive()).to.eql([]));
    }).timeout(120_000);
  }
});

describe('a page at rest', () => {
  const WITH_POPUPS = Object.values(SCENES).filter(
    (scene) => /menu|popover|tooltip/.test(scene) && scene !== SCENES.bar,
  );

  it('reads no layout for closed popups, before they first open or afterwards', async () => {
    const reads = recordLayoutReads();
    const root = await mountScenes([...WITH_POPUPS, '<p style="height: 200vh"></p>']);
    async function disturb(width) {
      scrollTo(0, width % 7);
      root.style.marginTop = `${width % 11}px`;
      for (const popup of root.querySelectorAll(POPUPS)) popup.offsetX = width % 5;
      root.querySelector('menu-item').after(document.createElement('menu-item'));
      fillData(root);
      await setViewport({ width });
    }
    await disturb(901);
    expect(reads).to.deep.equal([]);
    await visitPopups(root, () => {});
    document.activeElement.blur();
    await frames(2);
    expect(reads.splice(0)).to.include('getBoundingClientRect');
    await disturb(802);
    expect(reads).to.deep.equal([]);
  });

  it('has no more window and document listeners for 50 of each element than for one', async function () {
    if (!canInspectMemory) this.skip();
    const root = await mountScenes();
    await visitPopups(root, () => {});
    document.activeElement.blur();
    await frames(2);
    const forOne = await listenersAround();
    const copy = (number) => markupOf(Object.values(SCENES)).replace(/ (id|for|menu)="/g, `$&copy-${number}-`);
    root.insertAdjacentHTML('beforeend', Array.from({ length: 49 }, (_, number) => copy(number)).join(''));
    await frames(2);
    expect(await listenersAround()).to.deep.equal(forOne);
  });
});
