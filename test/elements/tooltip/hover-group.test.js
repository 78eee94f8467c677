import { expect } from '@open-wc/testing';
import '../../../src/define/app-tooltip.ts';
import '../../../src/define/fixed-popover.ts';
import '../../../src/define/hover-group.ts';
import { configure } from '../../../src/dom/configure.ts';
import { afterTest, hover } from '../../support/index.js';
import { hidden, mount, NOWHERE, pass, recordLife, shown } from '../popup/helpers.js';

const NEVER = 'delay="60000"';
const pair = (name, attributes = '', tag = 'app-tooltip') =>
  `<button id="${name}">${name}</button><${tag} id="${name}Tip" for="${name}" ${attributes}>Hint</${tag}>`;

describe('hover mode', () => {
  it('takes the delay from the element, its group, the page, or is 1000 ms', async () => {
    const { aTip, bTip, cTip } = await mount(
      `${pair('a')}<hover-group delay="20"><hover-group>${pair('b')}${pair('c', 'delay="5"')}</hover-group></hover-group>`,
    );
    expect([aTip.delay, bTip.delay, cTip.delay]).to.deep.equal([1000, 20, 5]);
    configure({ hoverDelay: 70 });
    afterTest(() => configure({ hoverDelay: undefined }));
    expect([aTip.delay, bTip.delay]).to.deep.equal([70, 20]);
  });

  it('shows nothing for a pointer that only passes', async () => {
    const { a, aTip } = await mount(`<hover-group delay="700">${pair('a')}</hover-group>`);
    const life = recordLife(aTip);
    await hover(a);
    await hover(NOWHERE);
    await pass(800);
    expect(life).to.deep.equal([]);
  });

  it('shows the next tooltip or card at once, one at a time, until a second passes with none', async () => {
    const { a, aTip, b, bTip, c, cTip } = await mount(
      pair('a', 'delay="30"') + pair('b', NEVER) + pair('c', `${NEVER} trigger="hover"`, 'fixed-popover'),
    );
    const states = () => [aTip.open, bTip.open, cTip.open];
    await hover(a);
    await shown(aTip);
    await hover(c);
    expect(states()).to.deep.equal([false, false, true]);
    await hover(NOWHERE);
    await hidden(cTip);
    await hover(b);
    expect(states()).to.deep.equal([false, true, false]);
    await hover(NOWHERE);
    await hidden(bTip);
    await pass(1000);
    await hover(b);
    expect(states()).to.deep.equal([false, false, false]);
  });

  it('takes its length from the group, the page, or is 1000 ms', async () => {
    const { plain, inner } = await mount(
      '<hover-group id="plain"></hover-group><hover-group reset-after="20ms"><hover-group id="inner"></hover-group></hover-group>',
    );
    expect([plain.resetAfter, inner.resetAfter]).to.deep.equal([1000, 20]);
    configure({ hoverResetAfter: 70 });
    afterTest(() => configure({ hoverResetAfter: undefined }));
    expect([plain.resetAfter, inner.resetAfter]).to.deep.equal([70, 20]);
  });

  for (const [setter, tag] of [
    ['reset-after', 'hover-group reset-after="0"'],
    ['configure', 'div'],
  ]) {
    it(`ends with its last popup when ${setter} says so`, async () => {
      configure({ hoverResetAfter: setter === 'configure' ? 0 : 60000 });
      afterTest(() => configure({ hoverResetAfter: undefined }));
      const { a, aTip, b, bTip } = await mount(`<${tag}>${pair('a', 'delay="0"')}${pair('b', NEVER)}`);
      await hover(a);
      await shown(aTip);
      await hover(NOWHERE);
      await hidden(aTip);
      await hover(b);
      expect(bTip.open).to.equal(false);
    });
  }

  it('is kept apart in a <hover-group>', async () => {
    const { a, aTip, b, bTip, c, cTip } = await mount(
      `<hover-group ${NEVER}>${pair('a', 'delay="0"')}${pair('b')}</hover-group><hover-group ${NEVER}>${pair('c')}</hover-group>`,
    );
    await hover(a);
    await shown(aTip);
    await hover(b);
    expect(bTip.open).to.equal(true);
    await hover(c);
    expect(cTip.open).to.equal(false);
  });
});
