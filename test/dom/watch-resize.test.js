import { expect } from '@open-wc/testing';
import { watchResize } from '../../src/dom/watch-resize.ts';
import {
  afterTest,
  canInspectMemory,
  captureConsole,
  frames,
  listenersOn,
  setViewport,
  takeUncaughtErrors,
  until,
} from '../support/index.js';

function watch(options) {
  const sizes = [];
  const stop = watchResize((size) => sizes.push(size), options);
  afterTest(stop);
  return { sizes, stop };
}

describe('watchResize', () => {
  it("reports the window's size after a resize, and at once if asked", async () => {
    const [plain, immediate] = [watch(), watch({ immediate: true })];
    expect([plain.sizes, immediate.sizes]).to.deep.equal([[], [{ width: innerWidth, height: innerHeight }]]);
    await setViewport({ width: 800, height: 600 });
    await until(() => plain.sizes.at(-1)?.width === 800 && plain.sizes.at(-1).height === 600);
  });

  it('reports once a frame, and not once stopped', async () => {
    await frames(3);
    const [kept, stopped] = [watch(), watch()];
    for (let event = 0; event < 5; event++) dispatchEvent(new Event('resize'));
    stopped.stop();
    await frames(2);
    expect([kept.sizes.length, stopped.sizes.length]).to.deep.equal([1, 0]);
  });

  it('serves the others when one callback throws', async () => {
    captureConsole();
    afterTest(watchResize(() => JSON.parse('')));
    const { sizes } = watch();
    dispatchEvent(new Event('resize'));
    await until(() => sizes.length);
    expect(takeUncaughtErrors()).to.have.length(1);
  });

  it('shares one listener, and leaves none', async function () {
    if (!canInspectMemory) this.skip();
    const before = await listenersOn(window);
    const watchers = [watch(), watch(), watch()];
    expect(await listenersOn(window)).to.deep.equal([...before, 'resize'].sort());
    for (const { stop } of watchers) stop();
    expect(await listenersOn(window)).to.deep.equal(before);
  });
});
