import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/css-transition.ts';
import { afterTest, captureConsole, focused, frames, press, recordEvents, until } from '../../support/index.js';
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

const mount = (attributes = '', content = 'Text') =>
  fixture(`<css-transition ${attributes}>${content}</css-transition>`);
const look = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height, opacity: getComputedStyle(element).opacity * 100 };
};

function create(properties) {
  const element = Object.assign(document.createElement('css-transition'), { textContent: 'Text' }, properties);
  afterTest(() => element.remove());
  return element;
}

describe('<css-transition>', () => {
  it('announces six stages, each a state, without bubbling', async () => {
    const element = await mount();
    const stages = recordEvents(element, 'stage-change', ({ stage }) => element.matches(`:state(${stage})`) && stage);
    const bubbled = recordStages(element.parentNode);
    element.open = true;
    expect(element.stage).to.equal('entering');
    await reach(element, 'entered');
    element.removeAttribute('open');
    await reach(element, 'exited');
    expect(stages).to.deep.equal([...ENTERING, ...EXITING]);
    expect(bubbled).to.deep.equal([]);
  });

  it('starts at rest, with no event', async () => {
    const element = create({ open: true });
    const stages = recordStages(element);
    document.body.append(element);
    await frames();
    expect([element.stage, stages, element.getAnimations()]).to.deep.equal(['entered', [], []]);
    expect(element.checkVisibility()).to.equal(true);
  });

  it('appears once, with its own classes', async () => {
    const element = create({ open: true, appear: true, classNames: 'x' });
    document.body.append(element);
    const seen = recordEvents(element, 'stage-change', ({ stage, appearing }) => [stage, appearing, element.className]);
    await reach(element, 'entered');
    document.body.prepend(element);
    await frames();
    expect(seen.splice(0)).to.deep.equal([
      ['enter', true, 'x--appear'],
      ['entering', true, 'x--appear x--appear-active'],
      ['entered', true, ''],
    ]);
    element.replay();
    expect(seen[0]).to.deep.equal(['enter', false, 'x--enter']);
  });

  it('appears when a framework opens it just after inserting it', () => {
    const element = create({ appear: true, timeout: { appear: 700, enter: 300 } });
    document.body.append(element);
    element.open = true;
    expect(durationsOf(element)).to.deep.equal([700]);
  });

  it("keeps Tab out while it is closed, whatever the page's display for it", async () => {
    const root = await fixture(
      '<div><input><css-transition style="display: flex"><input></css-transition><input></div>',
    );
    const [before, element, after] = root.children;
    before.focus();
    await press('Tab');
    expect(focused()).to.equal(after);
    element.open = true;
    await press('Shift+Tab');
    expect(focused()).to.equal(element.firstChild);
  });

  it('stays on show with keep-visible, and then has no preset', async () => {
    const element = await mount('keep-visible');
    expect([element.stage, element.checkVisibility(), element.transition]).to.deep.equal(['exited', true, 'none']);
  });

  const STARTS = {
    fade: [200, { width: 200, height: 100, y: 0 }],
    scale: [200, { width: 180, height: 90, y: 5 }],
    'scale-y': [200, { width: 200, height: 80, y: 10 }],
    'cross-fade': [300, { width: 200, height: 100, y: 16 }],
  };
  const BOX = 'position: fixed; top: 0; width: 200px; height: 100px';

  for (const [preset, [duration, start]] of Object.entries(STARTS)) {
    it(`plays ${preset}`, async () => {
      const element = await mount(`transition=" ${preset.toUpperCase()}" style="${BOX}"`);
      element.open = true;
      expect(durationsOf(element)).to.deep.equal([duration]);
      holdAt(element, 0);
      for (const [key, value] of Object.entries({ ...start, opacity: 0 })) {
        expect(look(element)[key], key).to.be.closeTo(value, 0.5);
      }
      finishAnimations(element);
      await reach(element, 'entered');
      expect(look(element)).to.include({ width: 200, height: 100, y: 0, opacity: 100 });
      element.open = false;
      expect(durationsOf(element)).to.deep.equal([150]);
    });

    it(`turns ${preset} round with no jump`, async () => {
      const element = await mount(`transition="${preset}" timeout="60000" style="${BOX}"`);
      element.open = true;
      for (let turn = 0; turn < 2; turn++) {
        holdAt(element, 0.3);
        await frames();
        const before = look(element);
        expect(before.opacity).to.be.within(5, 95);
        element.open = !element.open;
        for (const [key, value] of Object.entries(look(element))) expect(value, key).to.be.closeTo(before[key], 1);
      }
    });
  }

  it('takes its times from custom properties', async () => {
    const element = await mount('style="--roving-enter-duration: 2s"');
    element.open = true;
    expect(durationsOf(element)).to.deep.equal([2000]);
  });

  it('ends in the last state asked for', async () => {
    const element = await mount();
    const stages = recordStages(element);
    for (let toggle = 0; toggle < 7; toggle++) {
      element.open = !element.open;
      if (toggle % 3) await frames();
    }
    await reach(element, 'entered');
    expect(stages.slice(-3)).to.deep.equal(ENTERING);
    expect(look(element).opacity).to.equal(100);
  });

  it('replays from the start, midway too, and keeps focus', async () => {
    addRules('.pop--enter { animation: pop 60s linear; } @keyframes pop { from { opacity: 0; } }');
    for (const attributes of ['timeout="60000"', 'class-names="pop"']) {
      const element = await mount(`open ${attributes}`, '<input>');
      element.firstChild.focus();
      for (let replay = 0; replay < 2; replay++) {
        element.replay();
        expect(look(element).opacity, attributes).to.be.below(2);
        holdAt(element, 0.5);
        await frames();
      }
      expect(focused()).to.equal(element.firstChild);
    }
  });

  it('does not replay while closed', async () => {
    const element = await mount();
    element.replay();
    expect(element.stage).to.equal('exited');
  });

  it("has a template's content only while it has not exited, and afresh each time", async () => {
    const element = await mount('', '<template><input></template>');
    const present = recordEvents(element, 'stage-change', () => element.querySelectorAll('input').length);
    expect(element.querySelector('input')).to.equal(null);
    element.open = true;
    element.querySelector('input').value = 'typed';
    element.open = false;
    element.open = true;
    expect(element.querySelector('input').value).to.equal('typed');
    element.open = false;
    await reach(element, 'exited');
    expect(present).to.deep.equal([1, 1, 1, 1, 1, 1, 1, 1, 0]);
    element.open = true;
    expect(element.querySelector('input').value).to.equal('');
  });

  it('follows a template that comes or goes while it is open', async () => {
    const element = await mount('open', '');
    const template = Object.assign(document.createElement('template'), { innerHTML: 'Late<template>No</template>' });
    element.append(template);
    await frames();
    expect(element.textContent).to.equal('Late');
    template.remove();
    await until(() => !element.firstChild);
  });

  it('catches up with a change made while it was out of the page', async () => {
    const element = await mount('open');
    const parent = element.parentNode;
    element.remove();
    element.open = false;
    parent.append(element);
    expect([element.stage, element.checkVisibility()]).to.deep.equal(['exited', false]);
  });

  it('warns of values that make no sense, and goes on', async () => {
    const { warnings } = captureConsole();
    const element = await mount('transition="wobble" timeout="soon"');
    expect([element.transition, element.timeout]).to.deep.equal(['fade', undefined]);
    element.timeout = { enter: -1, exit: '20ms', leave: 5 };
    expect(element.timeout).to.deep.equal({ exit: 20 });
    expect(warnings).to.have.length(4);
    expect(warnings.join()).to.match(/transition="wobble".*timeout="soon".*timeout.enter cannot be -1.*timeout.leave/);
    element.setAttribute('timeout', '30');
    expect(element.timeout).to.equal(30);
    element.open = true;
    await reach(element, 'entered');
  });
});
