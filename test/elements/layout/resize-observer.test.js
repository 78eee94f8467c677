import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/resize-observer.ts';
import { frames, recordEvents, until } from '../../support/index.js';

async function mount() {
  const parent = await fixture('<div style="width: 220px"></div>');
  parent.innerHTML = '<resize-observer style="padding: 10px"><div style="height: 50px"></div></resize-observer>';
  const element = parent.firstChild;
  const sizes = recordEvents(element, 'size-change', ({ width, height }) => [width, height]);
  await until(() => sizes.length);
  return { parent, element, sizes };
}

describe('<resize-observer>', () => {
  it('reports the first size of its content box, and each new one, without bubbling', async () => {
    const { parent, element, sizes } = await mount();
    const bubbled = recordEvents(parent, 'size-change');
    parent.style.width = '320px';
    await until(() => element.width === 300);
    element.firstChild.style.height = '70px';
    await until(() => element.height === 70);
    element.hidden = true;
    await frames(3);
    expect(sizes).to.deep.equal([[200, 50], [300, 50], [300, 70], [0, 0]]);
    expect(bubbled).to.deep.equal([]);
  });

  it('reports what a listener resizes, without a loop error', async () => {
    const { parent, element, sizes } = await mount();
    element.addEventListener('size-change', ({ width }) => (element.firstChild.style.height = `${width / 2}px`));
    parent.style.width = '420px';
    await until(() => element.height === 200);
    expect(sizes).to.deep.equal([[200, 50], [400, 50], [400, 200]]);
  });

  it('is silent while removed, and goes on when it is back', async () => {
    const { parent, element, sizes } = await mount();
    element.remove();
    await frames(3);
    parent.append(element);
    await frames(3);
    expect(sizes).to.have.length(1);
    parent.style.width = '120px';
    await until(() => element.width === 100);
  });
});
