import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/media-only.ts';
import { useBreakpoints } from '../../support/app-sizes.js';
import { captureConsole, setViewport } from '../../support/index.js';

const SIZES = ['phone', 'tablet', 'mobile', 'desktop', 'large-desktop'];

const mount = () =>
  fixture(`<div>${SIZES.map((size) => `<media-only size="${size}">${size} </media-only>`).join('')}</div>`);
const shown = (root) => root.innerText.trim();

describe('<media-only>', () => {
  it('shows its content at its size, on both sides of each breakpoint', async () => {
    const root = await mount();
    const expected = [
      [767, 'phone mobile'],
      [768, 'tablet mobile'],
      [1024, 'tablet mobile'],
      [1025, 'desktop'],
      [1279, 'desktop'],
      [1280, 'desktop large-desktop'],
    ];
    for (const [width, text] of expected) {
      await setViewport({ width });
      expect(shown(root), `at ${width}`).to.equal(text);
    }
  });

  it('follows configure at once, and leaves no gap for a fraction of a pixel', async () => {
    const root = await mount();
    useBreakpoints({ tablet: innerWidth + 0.5 });
    expect(shown(root)).to.equal('phone mobile');
    useBreakpoints({ tablet: innerWidth - 0.5, desktop: innerWidth + 0.5 });
    expect(shown(root)).to.equal('tablet mobile');
  });

  it('shows everywhere, with a warning, for a size that it does not know', async () => {
    const { warnings } = captureConsole();
    const element = (await mount()).firstChild;
    element.size = 'watch';
    await element.updateComplete;
    expect(shown(element.parentNode)).to.equal('phone tablet mobile');
    expect(warnings).to.deep.equal([`<media-only> size="watch" is not valid. Use ${SIZES.join(', ')}.`]);
  });
});
