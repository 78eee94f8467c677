import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, expectAccessible, focused, frames, hover, press, recordEvents, until } from '../../support/index.js';
import { hangsFrom, hidden, mount, NOWHERE, shown, surfaceOf } from '../popup/helpers.js';

const page = (attributes = '') => `<form id="list">
    <button id="ann" data-card>Ann</button> <span id="bob" data-card>Bob</span> <button id="plain" type="button">None</button>
  </form>
  <fixed-popover id="popover" for="list" selector="[data-card]" ${attributes}><button id="follow">Follow</button></fixed-popover>`;

describe('<fixed-popover selector>', () => {
  it('opens from each match, which is its source, its name and where focus goes back to', async () => {
    const { list, ann, bob, plain, popover, follow } = await mount(page());
    const sources = recordEvents(popover, 'open', ({ source }) => source);
    const states = () => [list, ann, bob, plain].map(({ ariaExpanded }) => ariaExpanded);
    expect(states()).to.deep.equal([null, 'false', 'false', null]);
    await click(ann);
    await hangsFrom(surfaceOf(popover), ann);
    expect([states(), focused()]).to.deep.equal([[null, 'true', 'false', null], follow]);
    await click(bob);
    await hangsFrom(surfaceOf(popover), bob);
    await expectAccessible(surfaceOf(popover), { role: 'dialog', name: 'Bob' });
    expect(states()).to.deep.equal([null, 'false', 'true', null]);
    await press('Escape');
    expect(focused()).to.equal(bob);
    await press('Enter');
    await click(bob);
    await click(plain);
    expect([popover.open, sources]).to.deep.equal([false, [ann, bob, bob]]);
  });

  it('serves matches that come later, and lets go of those that stop matching', async () => {
    const { list, ann, plain, popover } = await mount(page());
    plain.dataset.card = '';
    delete ann.dataset.card;
    list.insertAdjacentHTML('beforeend', '<button data-card>Cy</button>');
    await frames();
    expect([ann, plain, list.lastChild].map((each) => each.ariaHasPopup)).to.deep.equal([null, 'dialog', 'dialog']);
    await click(list.lastChild);
    await shown(popover);
    list.lastChild.remove();
    await hidden(popover);
    popover.remove();
    expect(plain.ariaHasPopup).to.equal(null);
  });

  it('moves a hover card from match to match', async () => {
    const { ann, bob, popover } = await mount(page('trigger="hover" delay="0" close-delay="0"'));
    for (const match of [ann, bob]) {
      await hover(match);
      await until(() => popover.open);
      await hangsFrom(surfaceOf(popover), match);
    }
    await hover(NOWHERE);
    await hidden(popover);
    expect(bob.tabIndex).to.equal(0);
  });
});
