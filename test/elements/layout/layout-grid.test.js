import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/grid-cell.ts';
import '../../../src/define/layout-grid.ts';
import { useBreakpoints } from '../../support/app-sizes.js';
import { captureConsole, frames, setViewport } from '../../support/index.js';

const mount = (attributes, cells) =>
  fixture(`<layout-grid ${attributes} style="width: 480px; --roving-grid-gap: 0px">${cells}</layout-grid>`);
const widthsIn = (grid) => [...grid.children].map((cell) => Math.round(cell.getBoundingClientRect().width));

describe('<layout-grid> and <grid-cell>', () => {
  it('has 4, 8 or 12 columns, and cells that span by app size or take a full row', async () => {
    const grid = await mount(
      '',
      `<p>Plain</p><grid-cell>${'W'.repeat(80)}</grid-cell><grid-cell span="6"></grid-cell>
      <grid-cell span="2" span-phone="3" span-desktop="9"></grid-cell><grid-cell span-tablet="99"></grid-cell>`,
    );
    const expected = [[767, [120, 120, 480, 360, 120]], [768, [60, 60, 360, 120, 480]], [1025, [40, 40, 240, 360, 40]]];
    for (const [width, widths] of expected) {
      await setViewport({ width });
      expect(widthsIn(grid), `at ${width}`).to.deep.equal(widths);
    }
  });

  it('follows columns, span and the breakpoints as they change', async () => {
    const grid = await mount('columns="3"', '<grid-cell span="2"></grid-cell>');
    expect(widthsIn(grid)).to.deep.equal([320]);
    grid.columns = undefined;
    grid.firstChild.spanPhone = 3;
    await frames();
    expect(widthsIn(grid)).to.deep.equal([120]);
    useBreakpoints({ tablet: 1010 });
    expect(widthsIn(grid)).to.deep.equal([360]);
  });

  it('has a gap, and gives a nested grid its own counts', async () => {
    const grid = await fixture(`<layout-grid columns="2" style="width: 416px"><grid-cell span="2"
      ><layout-grid columns="3"><grid-cell></grid-cell></layout-grid></grid-cell>
      <grid-cell></grid-cell></layout-grid>`);
    expect(widthsIn(grid)).to.deep.equal([416, 200]);
    expect(widthsIn(grid.querySelector('layout-grid'))).to.deep.equal([128]);
  });

  it('warns of counts that make no sense, and uses the defaults', async () => {
    const { warnings } = captureConsole();
    const grid = await mount('columns="0"', '<grid-cell span="1.5"></grid-cell><grid-cell span="2}"></grid-cell>');
    expect(widthsIn(grid)).to.deep.equal([60, 60]);
    expect(warnings).to.have.length(3);
    expect(warnings[0]).to.include('columns="0" is not valid. Use a whole number');
  });
});
