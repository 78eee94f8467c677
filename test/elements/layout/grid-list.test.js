import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/grid-list.ts';
import { frames, recordEvents, until } from '../../support/index.js';

const mount = (attributes) => fixture(`<grid-list ${attributes}>${'<div>Cell</div>'.repeat(60)}</grid-list>`);

function laidOut(list) {
  const boxes = [...list.children].map((cell) => cell.getBoundingClientRect());
  return { columns: boxes.filter((box) => box.top === boxes[0].top).length, cellWidth: boxes[0].width };
}

describe('<grid-list>', () => {
  it('has the fewest columns that keep cells at or under the size, by CSS alone', async () => {
    const list = await mount('style="padding: 10px"');
    for (const [width, columns] of [[20, 1], [150, 1], [150.5, 2], [308, 2], [309, 3], [1000, 7], [7680, 49]]) {
      list.style.width = `${width}px`;
      expect(laidOut(list).columns, `at ${width}`).to.equal(columns);
      expect(laidOut(list).cellWidth).to.be.closeTo((width - 8 * (columns - 1)) / columns, 0.1);
    }
  });

  it('reports its columns when its width or its attributes change them', async () => {
    const list = await mount('max-cell-size="100px" cell-margin="0" style="width: 400px"');
    await until(() => list.columns === 4);
    const reports = recordEvents(list, 'size-change', ({ columns, cellWidth }) => ({ columns, cellWidth }));
    list.style.width = '450px';
    await until(() => list.columns === 5);
    Object.assign(list, { maxCellSize: 300, cellMargin: 10 });
    await until(() => list.columns === 2);
    list.style.height = '900px';
    await frames(3);
    expect(reports).to.deep.equal([{ columns: 5, cellWidth: 90 }, { columns: 2, cellWidth: 220 }]);
    expect(laidOut(list)).to.deep.equal({ columns: list.columns, cellWidth: list.cellWidth });
    list.hidden = true;
    await until(() => list.columns === 0 && list.cellWidth === 0);
  });

  it('lets a listener size the cells without a ResizeObserver loop error', async () => {
    const list = await mount('cell-margin="0" style="width: 300px"');
    await until(() => list.columns);
    list.addEventListener('size-change', ({ cellWidth }) => (list.firstChild.style.height = `${cellWidth}px`));
    list.style.width = '280px';
    await frames(3);
    expect(list.firstChild.offsetHeight).to.equal(140);
  });
});
