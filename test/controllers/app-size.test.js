import { defineCE, expect, fixture } from '@open-wc/testing';
import { LitElement } from 'lit';
import { AppSizeController, watchAppSize } from '../../src/controllers/app-size.ts';
import { useBreakpoints } from '../support/app-sizes.js';
import { afterTest, frames, setViewport, until } from '../support/index.js';

const FLAGS = ['isPhone', 'isTablet', 'isDesktop', 'isLargeDesktop', 'isLandscape'];
const flagsOf = (size) => FLAGS.filter((flag) => size[flag]).join(' ');

function watch() {
  const sizes = [];
  const stop = watchAppSize((size) => sizes.push(flagsOf(size)));
  afterTest(stop);
  return { sizes, stop };
}

describe('watchAppSize', () => {
  it('reports at once, and once for each change', async () => {
    const { sizes } = watch();
    expect(sizes).to.have.length(1);
    for (const width of [1024, 1025, 1279, 1280, 767, 768, 600]) await setViewport({ width });
    await until(() => sizes.at(-1) === 'isPhone');
    expect(sizes).to.deep.equal([
      'isTablet isLandscape',
      'isDesktop isLandscape',
      'isDesktop isLargeDesktop isLandscape',
      'isPhone isLandscape',
      'isTablet isLandscape',
      'isPhone',
    ]);
  });

  it('follows new breakpoints, fractional ones too', async () => {
    const { sizes } = watch();
    useBreakpoints({ tablet: 1000.5, desktop: 1100 });
    expect(sizes.at(-1)).to.equal('isPhone isLandscape');
    await setViewport({ width: 1001 });
    await until(() => sizes.at(-1) === 'isTablet isLandscape');
  });

  it('stops one watcher, however often it is told to, and not the others', async () => {
    const [first, second] = [watch(), watch()];
    first.stop();
    first.stop();
    await setViewport({ width: 1100 });
    await until(() => second.sizes.length === 2);
    expect(first.sizes).to.have.length(1);
  });
});

describe('AppSizeController', () => {
  const tag = defineCE(
    class extends LitElement {
      size = new AppSizeController(this);

      render() {
        return flagsOf(this.size);
      }
    },
  );

  it('updates its host while that is connected, and is right at any time', async () => {
    const host = await fixture(`<${tag}></${tag}>`);
    const parent = host.parentNode;
    expect(host.shadowRoot.textContent).to.equal('isTablet isLandscape');
    await setViewport({ width: 600 });
    await until(() => host.shadowRoot.textContent === 'isPhone');
    host.remove();
    await setViewport({ width: 1300 });
    expect([host.shadowRoot.textContent, host.size.isLargeDesktop]).to.deep.equal(['isPhone', true]);
    parent.append(host);
    await frames();
    expect(host.shadowRoot.textContent).to.equal('isDesktop isLargeDesktop isLandscape');
  });
});
