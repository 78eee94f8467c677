import { defineCE, expect, fixture } from '@open-wc/testing';
import * as controllers from '../../src/controllers.ts';
import * as library from '../../src/index.ts';
import { afterTest, focused, frames, press, setViewport, until } from '../support/index.js';
import { MORPHERS } from '../support/morph.js';
import { reach } from '../support/stages.js';

const { AppSizeController, PositionController, RovingFocusController, TransitionController, TriStateController } =
  controllers;

function stopLater(controller) {
  afterTest(() => controller.hostDisconnected());
  return controller;
}

const items = (names) => [...names].map((name) => `<span class="item">${name}</span>`).join('');
const stopsOf = (host) => [...host.children].map((child) => child.getAttribute('tabindex'));
const rove = (host) => stopLater(new RovingFocusController(host, { items: () => [...host.querySelectorAll('.item')] }));

it('the main entry point, which the CDN bundles are made of, has every controller', () => {
  expect(Object.keys(controllers).filter((name) => library[name] !== controllers[name])).to.deep.equal([]);
});

describe('on a plain element', () => {
  it('RovingFocusController starts at once, and can be stopped and started', async () => {
    const host = await fixture(`<div>${items('ABC')}</div>`);
    const roving = rove(host);
    expect(stopsOf(host)).to.deep.equal(['0', '-1', '-1']);
    roving.hostDisconnected();
    expect(host.innerHTML).to.equal(items('ABC'));
    roving.hostConnected();
    roving.hostConnected();
    host.firstChild.focus();
    await press('ArrowDown');
    expect(focused().textContent).to.equal('B');
    focused().remove();
    await until(() => stopsOf(host).join() === '0,-1');
  });

  it("RovingFocusController waits for the end of a custom element's constructor", async () => {
    const tag = defineCE(
      class extends HTMLElement {
        roving = stopLater(new RovingFocusController(this, { items: () => [...this.shadowRoot.children] }));

        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = items('AB');
        }
      },
    );
    const host = await fixture(`<${tag}></${tag}>`);
    expect(stopsOf(host.shadowRoot)).to.deep.equal(['0', '-1']);
  });

  it('TransitionController sets its classes, and ends a transition when it is stopped', async () => {
    const host = await fixture('<div class="own"></div>');
    const transition = stopLater(new TransitionController(host, () => ({ classNames: 'x', timeout: 60000 })));
    transition.enter();
    expect(host.className).to.equal('own x--enter x--enter-active');
    transition.hostDisconnected();
    expect([transition.stage, host.outerHTML]).to.deep.equal(['entered', '<div class="own"></div>']);
  });

  it('PositionController places a box from start to stop', async () => {
    const [anchor, floating] = (await fixture('<div style="padding: 50px"><b>Anchor</b><p>Box</p></div>')).children;
    const position = stopLater(new PositionController(anchor, () => ({ anchor, floating, placement: 'below' })));
    position.start();
    expect(floating.getBoundingClientRect().top).to.be.closeTo(anchor.getBoundingClientRect().bottom, 1);
  });

  it('TriStateController and AppSizeController call requestUpdate, if there is one', async () => {
    const [bare, host] = (await fixture('<div><p></p><p></p></div>')).children;
    let updates = 0;
    host.requestUpdate = () => updates++;
    const sizes = [bare, host].map((each) => stopLater(new AppSizeController(each)));
    for (const each of [bare, host]) new TriStateController(each).track({ checked: true });
    expect(updates).to.equal(1);
    await setViewport({ width: 600 });
    await until(() => updates === 2);
    expect(sizes.map(({ isPhone }) => isPhone)).to.deep.equal([true, true]);
  });

  it("AppSizeController gives the size of its host's window", async () => {
    const frame = await fixture('<iframe width="400" height="600"></iframe>');
    await frames();
    const size = stopLater(new AppSizeController(frame.contentDocument.documentElement));
    await until(() => size.isPhone && !size.isLandscape);
  });
});

describe('on a page that is rewritten', () => {
  for (const [name, morph] of Object.entries(MORPHERS)) {
    it(`RovingFocusController keeps one tab stop and focus through morphs by ${name}`, async () => {
      const host = await fixture(`<div>${items('AB')}</div>`);
      rove(host);
      host.lastChild.focus();
      for (const [markup, stops] of [
        [items('AB'), ['-1', '0']],
        [items('ABC'), ['-1', '0', '-1']],
        [`<span>Note</span>${items('BC')}`, [null, '0', '-1']],
      ]) {
        morph(host, markup);
        await frames();
        expect([stopsOf(host), focused().textContent]).to.deep.equal([stops, 'B']);
      }
    });

    it(`a transition's classes outlast a morph by ${name}, beside the new ones of the page`, async () => {
      const markup = (own) => `<css-transition open class="${own}"></css-transition>`;
      const root = await fixture(`<div>${markup('old')}</div>`);
      const element = Object.assign(root.firstChild, { classNames: { enterDone: 'shown bright' } });
      element.replay();
      await reach(element, 'entered');
      morph(root, markup('new'));
      await until(() => element.className === 'new shown bright');
      element.open = false;
      expect(element.className).to.equal('new');
    });
  }

  it('a copy of roving items starts from the first', async () => {
    const host = await fixture(`<div>${items('AB')}</div>`);
    rove(host);
    host.lastChild.focus();
    const copy = await fixture(host.outerHTML);
    const roving = rove(copy);
    expect(stopsOf(copy)).to.deep.equal(['0', '-1']);
    roving.hostDisconnected();
    expect(copy.innerHTML).to.equal(items('AB'));
  });

  it('a copy that was made in the middle of a transition has none of its classes', async () => {
    const element = await fixture('<css-transition class="own" class-names="x" timeout="60000"></css-transition>');
    const plain = await fixture('<div class="own"></div>');
    stopLater(new TransitionController(plain, () => ({ classNames: 'x', timeout: 60000 }))).enter();
    element.open = true;
    element.classList.add('later');
    const copies = [await fixture(element.outerHTML), await fixture(plain.outerHTML)];
    stopLater(new TransitionController(copies[1]));
    expect(copies.map(({ className }) => className)).to.deep.equal(['own later', 'own']);
  });
});
