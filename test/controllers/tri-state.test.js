import { ReactiveElement } from 'lit';
import { defineCE, expect, fixture } from '@open-wc/testing';
import { TriStateController } from '../../src/controllers/tri-state.ts';

const tag = defineCE(
  class extends ReactiveElement {
    tally = new TriStateController(this);

    updated() {
      this.renderRoot.textContent = this.tally.state;
    }
  },
);

/** A tally of plain objects: `x` is checked, `o` is not, `-` is mixed, and a capital is disabled. */
function tallyOf(marks, options) {
  const tally = new TriStateController(null, options);
  for (const mark of marks)
    tally.track({ checked: /x/i.test(mark), indeterminate: mark === '-', disabled: /[XO]/.test(mark) });
  return tally;
}

const marksOf = ({ members }) => members.map((each) => (each.indeterminate ? '-' : each.checked ? 'x' : 'o')).join('');

describe('TriStateController', () => {
  it('updates its host as native checkboxes are tracked, set and untracked', async () => {
    const host = await fixture(`<${tag}><input type="checkbox" checked><input type="checkbox"></${tag}>`);
    const { tally } = host;
    const drawn = async () => (await host.updateComplete, host.renderRoot.textContent);
    for (const input of host.children) tally.track(input);
    expect(await drawn()).to.equal('mixed');
    tally.setAll(true);
    expect([await drawn(), host.lastChild.checked]).to.deep.equal(['all', true]);
    for (const input of host.children) tally.untrack(input);
    expect(await drawn()).to.equal('none');
  });

  for (const [marks, state] of Object.entries({
    '': 'none',
    oo: 'none',
    xx: 'all',
    xo: 'mixed',
    '-': 'mixed',
    xO: 'mixed',
  })) {
    it(`sums up "${marks}" as ${state}`, () => expect(tallyOf(marks).state).to.equal(state));
  }

  for (const [marks, restoreMixed, cycle] of [
    ['xo-', false, 'xxx ooo xxx'],
    ['xo', true, 'xx oo xo xx'],
    ['oo', true, 'xx oo xx'],
    ['oOX', false, 'xox oox xox'],
    ['xoO', true, 'xxo ooo xoo'],
  ]) {
    it(`toggles "${marks}" through ${cycle}${restoreMixed ? ', restoring the mix' : ''}`, () => {
      const tally = tallyOf(marks);
      const seen = cycle.split(' ').map(() => (tally.toggle(restoreMixed), marksOf(tally)));
      expect(seen.join(' ')).to.equal(cycle);
    });
  }

  it('says what changed, and undoes it', () => {
    const tally = tallyOf('xo-');
    const { changed, undo } = tally.toggle();
    expect(changed).to.have.ordered.members(tally.members.slice(1));
    undo();
    expect([marksOf(tally), tally.state]).to.deep.equal(['xo-', 'mixed']);
  });

  it('asks isLocked which members to leave', () => {
    const tally = tallyOf('Oo', { isLocked: (member) => !member.disabled });
    tally.setAll(true);
    expect(marksOf(tally)).to.equal('xo');
  });

  it('tells subscribers of each new state, until they leave', () => {
    const tally = tallyOf('ooo');
    const heard = [];
    const leave = tally.subscribe(() => heard.push(tally.state));
    tally.setAll(true);
    leave();
    tally.setAll(false);
    expect(heard).to.deep.equal(['mixed', 'all']);
  });
});
