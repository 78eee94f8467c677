import { expect } from '@open-wc/testing';
import { headsToward } from '../../src/core/safe-area.ts';

describe('headsToward', () => {
  const target = { left: 100, top: 100, width: 100, height: 100 };
  const heads = (x, y, dx, dy) => headsToward({ x, y }, { x: x + dx, y: y + dy }, target);

  it('holds for a path to the target from any side', () => {
    const paths = [
      [0, 150, 5, 0],
      [300, 150, -5, 1],
      [150, 0, 0, 5],
      [150, 300, 1, -5],
      [0, 0, 5, 5],
    ];
    for (const path of paths) expect(heads(...path), String(path)).to.equal(true);
  });

  it('fails for a path that misses it, leaves it or has passed it', () => {
    const paths = [
      [0, 150, 0, 5],
      [0, 150, -5, 0],
      [0, 0, 5, 1],
      [0, 150, 300, 0],
    ];
    for (const path of paths) expect(heads(...path), String(path)).to.equal(false);
  });

  it('holds for a pointer at rest only next to the target', () => {
    expect([heads(95, 150, 0, 0), heads(50, 150, 0, 0), heads(250, 250, 0, 0)]).to.deep.equal([true, false, false]);
  });
});
