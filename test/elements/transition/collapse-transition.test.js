import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/collapse-transition.ts';
import { canEmulateMedia, click, emulateMedia, focused, frames, press, until } from '../../support/index.js';
import { durationsOf, ENTERING, EXITING, finishAnimations, holdAt, reach, recordStages } from '../../support/stages.js';

const BLOCK = '<div style="height: 100px"></div>';
const FIELD = '<input style="display: block; box-sizing: border-box; height: 30px; margin: 0">';
const FIELDS = `<div>${FIELD.repeat(4)}</div>`;

async function mount(attributes = '', content = BLOCK) {
  const collapse = `<collapse-transition ${attributes}>${content}</collapse-transition>`;
  const root = await fixture(`<div><input>${collapse}<input></div>`);
  await frames();
  return root.children[1];
}

const heightOf = (element) => element.getBoundingClientRect().height;
const paddingOf = (element) =>
  ['paddingTop', 'paddingBottom'].map((side) => parseFloat(getComputedStyle(element)[side]));

/** The fields inside that Tab stops at, by index. */
async function tabThrough(element) {
  const stops = [];
  element.previousSibling.focus();
  for (await press('Tab'); element.contains(focused()); await press('Tab')) {
    stops.push([...element.querySelectorAll('input')].indexOf(focused()));
  }
  return stops;
}

describe('<collapse-transition>', () => {
  it('animates its height and padding, through the six stages', async () => {
    const element = await mount('style="padding: 20px"');
    const stages = recordStages(element);
    expect(element.checkVisibility()).to.equal(false);
    element.open = true;
    expect(durationsOf(element)).to.deep.equal([250]);
    holdAt(element, 0);
    expect(heightOf(element)).to.equal(0);
    holdAt(element, 0.3);
    expect(heightOf(element)).to.be.within(20, 120);
    expect(paddingOf(element)[0]).to.be.closeTo(heightOf(element) / 7, 0.5);
    finishAnimations(element);
    expect(heightOf(element)).to.equal(140);
    await reach(element, 'entered');
    element.open = false;
    expect(durationsOf(element)).to.deep.equal([200]);
    holdAt(element, 0);
    expect(heightOf(element)).to.equal(140);
    finishAnimations(element);
    await reach(element, 'exited');
    expect(stages).to.deep.equal([...ENTERING, ...EXITING]);
    expect([element.checkVisibility(), element.getAnimations(), element.style.height]).to.deep.equal([false, [], '']);
  });

  it('follows its content once open, and clips nothing', async () => {
    const element = await mount();
    element.open = true;
    await reach(element, 'entered');
    element.firstChild.style.height = '300px';
    expect([heightOf(element), getComputedStyle(element).overflow]).to.deep.equal([300, 'visible']);
  });

  it("does not jump by its children's margins", async () => {
    const element = await mount('open timeout="60000"', '<p style="margin: 25px">Text</p>');
    const next = () => element.nextSibling.getBoundingClientRect().top;
    const before = next();
    element.open = false;
    holdAt(element, 0);
    expect(next()).to.equal(before);
  });

  it('turns round from where it is, both ways', async () => {
    const element = await mount('timeout="60000" style="padding: 20px"');
    element.open = true;
    for (let turn = 0; turn < 2; turn++) {
      holdAt(element, 0.4);
      const before = heightOf(element);
      expect(before).to.be.within(10, 130);
      element.open = !element.open;
      expect(heightOf(element)).to.be.closeTo(before, 1);
    }
    finishAnimations(element);
    expect(heightOf(element)).to.equal(140);
  });

  it('takes its times from custom properties', async () => {
    const element = await mount('style="--roving-enter-duration: .5s; --roving-exit-duration: 80ms"');
    element.open = true;
    expect(durationsOf(element)).to.deep.equal([500]);
    element.open = false;
    expect(durationsOf(element)).to.deep.equal([80]);
  });

  it('skips the movement and keeps the events for reduced motion', async function () {
    if (!canEmulateMedia) this.skip();
    await emulateMedia({ reducedMotion: 'reduce' });
    const element = await mount();
    const stages = recordStages(element);
    element.open = true;
    expect(heightOf(element)).to.equal(100);
    await Promise.resolve();
    expect(stages).to.deep.equal(ENTERING);
  });

  it('keeps Tab out while it is collapsed', async () => {
    const element = await mount('', FIELDS);
    expect(await tabThrough(element)).to.deep.equal([]);
    element.open = true;
    expect(await tabThrough(element)).to.deep.equal([0, 1, 2, 3]);
  });

  it("measures a template's content, and opens inside something hidden", async () => {
    const element = await mount('', `<template>${BLOCK}</template>`);
    element.open = true;
    finishAnimations(element);
    expect(heightOf(element)).to.equal(100);
    element.parentNode.hidden = true;
    element.replay();
    await reach(element, 'entered');
    element.parentNode.hidden = false;
    expect(heightOf(element)).to.equal(100);
  });

  describe('with a preview', () => {
    it('rests at the least height and padding, and moves from there', async () => {
      const element = await mount('min-height="50px" min-padding-top="8" min-padding-bottom="4" style="padding: 20px"');
      expect([heightOf(element), ...paddingOf(element)]).to.deep.equal([50, 8, 4]);
      element.open = true;
      holdAt(element, 0);
      expect([heightOf(element), ...paddingOf(element)]).to.deep.equal([50, 8, 4]);
      finishAnimations(element);
      await reach(element, 'entered');
      expect(heightOf(element)).to.equal(140);
      element.open = false;
      await reach(element, 'exited');
      expect([heightOf(element), ...paddingOf(element)]).to.deep.equal([50, 8, 4]);
    });

    it('is no taller than short content', async () => {
      expect(heightOf(await mount('min-height="300"'))).to.equal(100);
    });

    it('leaves what shows usable, and keeps Tab from the rest', async () => {
      const element = await mount('min-height="60"', FIELDS);
      expect(await tabThrough(element)).to.deep.equal([0, 1]);
      await click(element.querySelector('input'));
      expect(focused()).to.equal(element.querySelector('input'));
      element.open = true;
      expect(await tabThrough(element)).to.deep.equal([0, 1, 2, 3]);
      element.open = false;
      await reach(element, 'exited');
      await frames();
      expect(await tabThrough(element)).to.deep.equal([0, 1]);
    });

    it('follows its content and its least height', async () => {
      const element = await mount('min-height="60"', FIELDS);
      element.firstChild.insertAdjacentHTML('afterbegin', '<div style="height: 30px"></div>');
      expect(await tabThrough(element)).to.deep.equal([0]);
      element.minHeight = 120;
      await frames();
      expect(await tabThrough(element)).to.deep.equal([0, 1, 2]);
    });

    it("takes back its own inert when it is removed, and not the page's", async () => {
      const element = await mount('min-height="60"', `${FIELDS}<p inert>Text</p>`);
      await until(() => element.querySelectorAll('[inert]').length === 3);
      element.remove();
      expect([...element.querySelectorAll('[inert]')]).to.deep.equal([element.lastChild]);
    });
  });
});
