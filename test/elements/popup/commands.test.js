import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { click, focused, frames, press, recordEvents } from '../../support/index.js';
import { boxOf, hidden, mount, mountInShadow, rectOf, recordLife, shown } from './helpers.js';

const button = (id, command) =>
  `<button id="${id}" type="button" commandfor="popup" command="${command}">${id}</button>`;
const BUTTONS =
  button('toggle', '--toggle') + button('second', '--toggle') + button('show', '--show') + button('close', '--close');
const ITEM = '<menu-item id="content">Cut</menu-item>';
const KINDS = {
  'a popover': '<fixed-popover id="popup"><input id="content" aria-label="Name" /></fixed-popover>',
  'a popup menu': `<popup-menu id="popup">${ITEM}</popup-menu>`,
  'a context menu': `<p>Row<context-menu id="popup">${ITEM}</context-menu></p>`,
  "a button's menu": `<p style="margin-top: 200px"><menu-button id="popup" label="Own">${ITEM}</menu-button></p>`,
};

for (const [kind, markup] of Object.entries(KINDS)) {
  describe(`a button with commandfor and ${kind}`, () => {
    it('toggles it, and is its anchor, its source and expanded meanwhile', async () => {
      const { toggle, popup, content } = await mount(BUTTONS + markup);
      const events = recordEvents(popup, 'open close', ({ type, source, reason }) => [type, source, reason]);
      await click(toggle);
      await shown(popup);
      expect(boxOf(popup).top).to.be.closeTo(rectOf(toggle).bottom, 1);
      expect([toggle.ariaExpanded, focused()]).to.deep.equal(['true', content]);
      await click(toggle);
      expect([toggle.ariaExpanded, focused()]).to.deep.equal([null, toggle]);
      expect(events).to.deep.equal([
        ['open', toggle, undefined],
        ['close', toggle, 'trigger'],
      ]);
    });

    it('shows and closes it, and moves it to another button', async () => {
      const { toggle, second, show, close, popup } = await mount(BUTTONS + markup);
      const sources = recordEvents(popup, 'open', ({ source }) => source);
      show.focus();
      await press('Enter');
      for (const each of [show, toggle, second]) await click(each);
      expect([sources, toggle.ariaExpanded, second.ariaExpanded]).to.deep.equal([[show, toggle, second], null, 'true']);
      await click(close);
      await hidden(popup);
    });
  });
}

describe('a command', () => {
  const POPOVER = BUTTONS + KINDS['a popover'];

  it('does nothing if it, or its click, is cancelled, even by the last listener', async () => {
    const { root, toggle, popup } = await mount(POPOVER);
    for (const [target, type] of [
      [popup, 'command'],
      [root, 'click'],
    ]) {
      target.addEventListener(type, (event) => event.preventDefault(), { once: true });
      await click(toggle);
      expect(popup.open).to.equal(false);
    }
  });

  for (const [kind, markup] of Object.entries({
    'a popover': `${button('toggle', '--toggle')}<fixed-popover id="popup" for="toggle">Note</fixed-popover>`,
    'a menu': `<menu-button id="popup">${button('toggle', '--toggle').replace('id=', 'slot="trigger" id=')}${ITEM}</menu-button>`,
  })) {
    it(`does not undo the click on the trigger of ${kind}`, async () => {
      const { toggle, popup } = await mount(markup);
      const life = recordEvents(popup, 'open close', ({ type }) => type);
      await click(toggle);
      expect(life).to.deep.equal(['open']);
      await click(toggle);
      expect(life).to.deep.equal(['open', 'close']);
    });
  }

  it('leaves no copy of its button expanded', async () => {
    const { root, toggle } = await mount(POPOVER);
    await click(toggle);
    root.innerHTML = String(root.innerHTML);
    await frames();
    expect(root.querySelector('#toggle').outerHTML).to.equal(button('toggle', '--toggle'));
  });

  it('does not undo what a listener did for it', async () => {
    const { toggle, popup } = await mount(POPOVER);
    const life = recordLife(popup, 'open close');
    popup.addEventListener('command', ({ source }) => popup.toggle({ fixedTo: source }));
    await click(toggle);
    expect(life).to.deep.equal(['open']);
  });

  it('closes a popover from inside, and works in a closed shadow root', async () => {
    const { shadow, show, close, popup } = await mountInShadow(POPOVER, 'closed');
    popup.append(close);
    await click(show);
    await shown(popup);
    await click(close);
    expect([popup.open, shadow.activeElement]).to.deep.equal([false, show]);
  });

  it('opens no disabled menu', async () => {
    const { show, popup } = await mount(BUTTONS + KINDS["a button's menu"]);
    popup.disabled = true;
    await click(show);
    expect(popup.open).to.equal(false);
  });
});
