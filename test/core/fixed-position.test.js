import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { computeFixedPosition } from '../../src/core/fixed-position.ts';
import { ANCHOR, OFFSETS, PLACEMENTS, SIZE } from './placements.js';

const VIEWPORT = { width: 1000, height: 700 };
const place = (options, anchor, size) =>
  computeFixedPosition({ ...ANCHOR, ...anchor }, { ...SIZE, ...size }, VIEWPORT, options);

describe('computeFixedPosition', () => {
  for (const expected of PLACEMENTS) {
    it(`places ${expected.placement}`, () => {
      expect(place({ placement: expected.placement, ...OFFSETS })).to.include({ ...expected, ...SIZE });
    });
  }

  it('reads aliases, either order, any case and a word left out', () => {
    const read = (placement, rtl) => place({ placement, rtl }).placement;
    expect(read(undefined)).to.equal('below center');
    expect(read('top')).to.equal('above center');
    expect(read(' LEFT  bottom ')).to.equal('below left');
    expect(read('center')).to.equal('center center');
    expect(read('center above')).to.equal('above center');
    const logical = ['start', 'inner-start', 'inner-end', 'end'];
    const physical = ['left', 'inner-left', 'inner-right', 'right'].map((word) => `center ${word}`);
    expect(logical.map((word) => read(word))).to.deep.equal(physical);
    expect(logical.map((word) => read(word, true))).to.deep.equal(physical.reverse());
    expect(read('left', true)).to.equal('center left');
  });

  it('names a placement that makes no sense', () => {
    for (const placement of ['up', 'above below', 'left right', 'above left center'])
      expect(() => place({ placement })).to.throw(TypeError, `"${placement}" is no placement`);
  });

  it('swaps each side for its opposite, and grows from the anchor', () => {
    const small = { width: 20, height: 20 };
    const [start, end] = [
      { left: 20, top: 20, ...small },
      { left: 960, top: 660, ...small },
    ];
    for (const [placement, anchor, swapped, transformOrigin] of [
      ['above left', start, 'below right', 'left top'],
      ['inner-bottom inner-right', start, 'inner-top inner-left', 'left top'],
      ['below right', end, 'above left', 'right bottom'],
      ['inner-top inner-left', end, 'inner-bottom inner-right', 'right bottom'],
      ['center', end, 'center center', 'center center'],
    ])
      expect(place({ placement }, anchor)).to.include({ placement: swapped, transformOrigin });
  });

  it('moves inside the margins where the other side does not fit either, or swapping is off', () => {
    expect(place({ placement: 'above' }, {}, { height: 400 })).to.include({ placement: 'above center', top: 16 });
    expect(place({ disableSwapping: true }, { top: 600 })).to.include({ placement: 'below center', top: 644 });
  });

  it('caps what is larger than the viewport, by the margins given', () => {
    const position = place({ viewportMarginX: 0, viewportMarginY: 50 }, {}, { width: 2000, height: 2000 });
    expect(position).to.include({ left: 0, top: 50, width: 1000, height: 600 });
  });

  it('matches the width of the anchor', () => {
    const widths = (matchWidth) => [60, 200].map((width) => place({ matchWidth }, {}, { width }).width);
    expect(['auto', 'equal', 'min'].map(widths)).to.deep.equal([
      [60, 200],
      [120, 120],
      [120, 200],
    ]);
  });

  it('takes the roomier side under preventOverlap', () => {
    const tall = (options) => place({ placement: 'above', preventOverlap: true, ...options }, {}, { height: 400 });
    expect(tall()).to.include({ placement: 'below center', top: 380, height: 304 });
    expect(tall({ disableSwapping: true })).to.include({ placement: 'above center', top: 16, height: 284 });
    expect(place({ placement: 'left', preventOverlap: true }, {}, { width: 600 })).to.include({
      left: 520,
      width: 464,
    });
  });

  it('goes under an anchor that leaves no room beside it, under preventOverlap', () => {
    expect(place({ placement: 'right', preventOverlap: true }, { left: 0, width: 1000 })).to.include({ top: 380 });
  });

  it('does no vertical fitting under disableVhBounds', () => {
    const position = place({ disableVhBounds: true }, { top: 600, left: 950 }, { height: 900 });
    expect(position).to.include({ top: 680, height: 900, left: 924 });
  });

  describe('for any placement, anchor and viewport', () => {
    const between = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((quarters) => quarters / 4);
    const rect = (from, to, least, most) =>
      fc.record({
        left: between(from, to),
        top: between(from, to),
        width: between(least, most),
        height: between(least, most),
      });
    const options = fc.record({
      placement: fc.constantFrom(...PLACEMENTS.map(({ placement }) => placement), 'start', 'above inner-end'),
      matchWidth: fc.constantFrom('auto', 'equal', 'min'),
      offsetX: between(0, 30),
      offsetY: between(0, 30),
      viewportMarginX: between(0, 40),
      viewportMarginY: between(0, 40),
      preventOverlap: fc.boolean(),
      disableSwapping: fc.boolean(),
      rtl: fc.boolean(),
    });
    const holds = (check) =>
      fc.assert(fc.property(rect(-200, 1200, 0, 600), rect(0, 0, 1, 1500), rect(0, 200, 100, 1200), options, check), {
        seed: 20261220,
        numRuns: 3000,
      });
    const edges = ({ left, top, width, height }, x = 0, y = 0) =>
      new DOMRect(left + x, top + y, width - 2 * x, height - 2 * y);

    it('gives a box inside the margins', () => {
      holds((anchor, size, viewport, rules) => {
        const box = edges(computeFixedPosition(anchor, size, viewport, rules));
        const room = edges(viewport, rules.viewportMarginX, rules.viewportMarginY);
        return box.left >= room.left && box.top >= room.top && box.right <= room.right && box.bottom <= room.bottom;
      });
    });

    it('keeps it off the anchor under preventOverlap, given any room above or below', () => {
      holds((anchor, size, viewport, rules) => {
        const [target, screen, kept] = [edges(anchor), edges(viewport), rules.viewportMarginY + rules.offsetY];
        fc.pre(target.top > screen.top + kept || target.bottom < screen.bottom - kept);
        const box = edges(
          computeFixedPosition(anchor, size, viewport, { ...rules, preventOverlap: true, disableSwapping: false }),
        );
        return (
          box.right <= target.left || box.left >= target.right || box.bottom <= target.top || box.top >= target.bottom
        );
      });
    });
  });
});
