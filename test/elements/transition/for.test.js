import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/css-transition.ts';
import { captureConsole, frames, until } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import {
  addRules,
  durationsOf,
  ENTERING,
  EXITING,
  finishAnimations,
  holdAt,
  reach,
  recordStages,
} from '../../support/stages.js';

const markup = (attributes = '', own = '') =>
  `<table><tbody><tr id="row" ${own}><td>Tea</td></tr></tbody></table><css-transition for="row" ${attributes}></css-transition>`;

async function mount(attributes, own) {
  const root = await fixture(`<div>${markup(attributes, own)}</div>`);
  return { root, row: root.querySelector('tr'), transition: root.lastChild };
}

const opacityOf = (element) => Number(getComputedStyle(element).opacity);

describe('<css-transition for>', () => {
  it('plays its preset on that element, which is hidden while it is closed', async () => {
    const { row, transition } = await mount('transition="scale"', 'hidden style="opacity: 0.8"');
    const stages = recordStages(transition);
    transition.open = true;
    expect([durationsOf(row), durationsOf(transition)]).to.deep.equal([[200], []]);
    holdAt(row, 0);
    expect([row.checkVisibility(), opacityOf(row), getComputedStyle(row).scale]).to.deep.equal([true, 0, '0.9']);
    finishAnimations(row);
    await reach(transition, 'entered');
    expect([opacityOf(row), row.getAnimations()]).to.deep.equal([0.8, []]);
    transition.open = false;
    expect(durationsOf(row)).to.deep.equal([150]);
    await reach(transition, 'exited');
    expect([row.hidden, stages]).to.deep.equal([true, [...ENTERING, ...EXITING]]);
  });

  it('turns round with no jump, in the time of a custom property', async () => {
    const { row, transition } = await mount(
      'style="--roving-enter-duration: 60s"',
      'style="--roving-exit-duration: 50s"',
    );
    transition.open = true;
    for (const duration of [50000, 60000]) {
      holdAt(row, 0.3);
      const before = opacityOf(row);
      expect(before).to.be.within(0.05, 0.95);
      transition.open = !transition.open;
      expect(opacityOf(row)).to.be.closeTo(before, 0.01);
      expect(durationsOf(row)).to.deep.equal([duration]);
    }
  });

  it('sets your classes there, and waits for what they start', async () => {
    addRules('.x--exit-active { opacity: 0; transition: opacity 60s; }');
    const { row, transition } = await mount('open class-names="x"', 'class="own"');
    transition.open = false;
    await frames();
    expect([row.className, transition.className, transition.stage]).to.deep.equal([
      'own x--exit x--exit-active',
      '',
      'exiting',
    ]);
    finishAnimations(row);
    await reach(transition, 'exited');
    expect(row.className).to.equal('own');
  });

  it("takes no cell of a grid, and hides a cell whatever the page's display for it", async () => {
    const grid = await fixture(`<div style="display: grid; grid-template-columns: 50px 50px">
      <css-transition for="cell" open timeout="0"></css-transition><p id="cell" style="display: flex">A</p><p>B</p></div>`);
    const [transition, cell, next] = grid.children;
    const start = cell.offsetLeft;
    expect(next.offsetLeft).to.equal(start + 50);
    transition.open = false;
    await until(() => next.offsetLeft === start);
    transition.keepVisible = true;
    expect(cell.checkVisibility()).to.equal(true);
  });

  it('appears on it', async () => {
    const { row } = await mount('open appear timeout="60000"');
    await until(() => durationsOf(row)[0] === 60000);
    expect(row.hidden).to.equal(false);
  });

  it('follows an element that is replaced, and gives it back as it was', async () => {
    const { root, row, transition } = await mount();
    const next = Object.assign(document.createElement('tr'), { id: 'row' });
    row.replaceWith(next);
    await until(() => next.hidden);
    expect(row.getAttributeNames()).to.deep.equal(['id']);
    transition.remove();
    expect(next.getAttributeNames()).to.deep.equal(['id']);
    root.append(transition);
    expect(next.hidden).to.equal(true);
  });

  it('warns of an id that matches nothing, and still passes its stages', async () => {
    const { warnings } = captureConsole();
    const transition = await fixture('<css-transition for="nothing"></css-transition>');
    transition.open = true;
    await reach(transition, 'entered');
    expect(warnings.join()).to.include('for="nothing" matches nothing');
  });

  it('opens in a copy of a closed one', async () => {
    const { root } = await mount('timeout="0"');
    const copy = root.cloneNode(true);
    copy.lastChild.setAttribute('open', '');
    root.replaceChildren(...copy.childNodes);
    expect(root.querySelector('tr').getAttributeNames()).to.deep.equal(['id']);
  });

  for (const [name, morph] of Object.entries(MORPHERS)) {
    it(`follows morphs by ${name}`, async () => {
      const { root, row } = await mount('timeout="0"');
      for (const open of ['', 'open', 'open', '']) {
        morph(root, markup(`timeout="0" ${open}`));
        await frames();
        expect(row.checkVisibility()).to.equal(!!open);
      }
    });
  }
});
