import { defineCE, expect } from '@open-wc/testing';
import { html, LitElement, nothing } from 'lit';
import { HoverModeController } from '../../src/controllers/hover-mode.ts';
import '../../src/define/app-tooltip.ts';
import '../../src/define/hover-group.ts';
import { hidden, mount, NOWHERE, pass, shown } from '../elements/popup/helpers.js';
import { afterTest, click, focused, frames, hover, press, until } from '../support/index.js';

const PAIR = '<button id="word">Word</button><div id="card" hidden><input id="field"></div>';

/** A plain button with a card, in a hover mode that no other test has started. */
async function mountCard(options = {}, markup = PAIR) {
  const page = await mount(`<hover-group reset-after="60000">${markup}</hover-group>`);
  const { word, card } = page;
  const controller = new HoverModeController(word, () => ({
    surface: card,
    delay: 0,
    closeDelay: 0,
    show: () => (card.hidden = false),
    hide: () => (card.hidden = true),
    ...options,
  }));
  afterTest(() => controller.hostDisconnected());
  return { ...page, controller };
}

describe('HoverModeController', () => {
  it('shows on hover, stays under the pointer, and hides when that leaves', async () => {
    const { word, card, controller } = await mountCard({ closeDelay: 30 });
    await hover(word);
    expect([card.hidden, controller.open, controller.trigger]).to.deep.equal([false, true, word]);
    await hover(card);
    await pass(60);
    expect(card.hidden).to.equal(false);
    await hover(NOWHERE);
    await until(() => card.hidden && !controller.open);
  });

  it('shows on keyboard focus, and Escape hides it and gives focus back', async () => {
    const { first, word, card, field } = await mountCard({}, `<input id="first">${PAIR}`);
    first.focus();
    await press('Tab');
    await press('Tab');
    expect(focused()).to.equal(field);
    await press('Escape');
    expect([card.hidden, focused()]).to.deep.equal([true, word]);
  });

  it('is pinned by a click, until the next one or an outside press', async () => {
    const { word, card, field, controller } = await mountCard({ pinOnClick: true });
    for (const target of [word, NOWHERE]) {
      await click(word);
      await click(field);
      field.blur();
      await hover(NOWHERE);
      await frames(2);
      expect([card.hidden, controller.pinned]).to.deep.equal([false, true]);
      await click(target);
      await until(() => card.hidden && !controller.pinned);
    }
  });

  it('shares hover mode with tooltips, one popup at a time', async () => {
    const { word, card, save, tip } = await mountCard(
      { delay: 60000, closeDelay: 60000 },
      `<button id="save">Save</button><app-tooltip id="tip" for="save" delay="0" placement="above">Hint</app-tooltip>${PAIR}`,
    );
    await hover(word);
    expect(card.hidden).to.equal(true);
    await hover(save);
    await shown(tip);
    await hover(word);
    expect([card.hidden, tip.open]).to.deep.equal([false, false]);
    await hover(save);
    expect([card.hidden, tip.open]).to.deep.equal([true, true]);
  });

  it('serves the matches of a selector that canShow allows', async () => {
    const { one, two, controller } = await mountCard(
      { selector: 'b', canShow: ({ id }) => id === 'two' },
      '<p id="word"><b id="one">One</b> <b id="two">Two</b></p><div id="card" hidden>Card</div>',
    );
    await hover(one);
    expect(controller.open).to.equal(false);
    await hover(two);
    expect(controller.trigger).to.equal(two);
  });

  it('hides when it is stopped, and works again when it is started', async () => {
    const { word, card, controller } = await mountCard();
    controller.pin();
    expect(card.hidden).to.equal(false);
    controller.hostDisconnected();
    await hover(word);
    expect(card.hidden).to.equal(true);
    await hover(NOWHERE);
    controller.hostConnected();
    await hover(word);
    expect(card.hidden).to.equal(false);
  });

  it('updates a Lit host, which may render its surface only while it is open', async () => {
    const tag = defineCE(
      class extends LitElement {
        hover = new HoverModeController(this, () => ({
          trigger: this.renderRoot.querySelector('button'),
          surface: this.renderRoot.querySelector('p'),
          closeDelay: 30,
        }));

        render() {
          return html`<button>Word</button>${this.hover.open ? html`<p>Card</p>` : nothing}`;
        }
      },
    );
    const { host } = await mount(`<hover-group delay="0"><${tag} id="host"></${tag}></hover-group>`);
    const find = (selector) => host.shadowRoot.querySelector(selector);
    await host.updateComplete;
    host.parentNode.append(host);
    await hover(find('button'));
    await hover(await until(() => find('p')));
    await pass(60);
    expect(host.hover.open).to.equal(true);
    await hover(NOWHERE);
    await until(() => !find('p'));
  });
});

describe('a tooltip', () => {
  const PLACE = 'position: fixed; inset: 20px auto auto 20px; margin: 0';

  for (const [kind, tag, open] of [
    ['dialog', 'dialog', (layer) => layer.show()],
    ['popover', 'div popover="manual"', (layer) => layer.showPopover()],
  ]) {
    it(`takes a ${kind} inside its trigger for no part of it`, async () => {
      const { word, layer, tip } = await mount(
        `<div id="row" style="width: 200px"><b id="word">Row</b><${tag} id="layer" style="${PLACE}">Inner</${tag.split(' ')[0]}></div>
        <app-tooltip id="tip" for="row" delay="0">Hint</app-tooltip>`,
      );
      open(layer);
      await hover(layer);
      expect(tip.open).to.equal(false);
      for (let round = 0; round < 2; round++) {
        await hover(word);
        await shown(tip);
        await hover(layer);
        await hidden(tip);
      }
    });
  }

  it('obeys a write to open while it is disabled', async () => {
    const { tip } = await mount('<button id="a">A</button><app-tooltip id="tip" for="a" disabled>Hint</app-tooltip>');
    tip.open = true;
    await shown(tip);
    await press('Escape');
    expect(tip.open).to.equal(false);
  });
});
