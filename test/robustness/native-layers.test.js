// The browser's own layers inside and beside each kind of popup.
import { expect } from '@open-wc/testing';
import {
  afterTest,
  click,
  engine,
  focused,
  frames,
  keyDown,
  keyUp,
  mouseDown,
  mouseUp,
  moveMouse,
  press,
  recordEvents,
  until,
} from '../support/index.js';
import { addRules } from '../support/stages.js';
import { ITEM, KINDS, mountKind, takesFocus } from './popup-kinds.js';
import { isVisible, mountScenes } from './sample.js';
import { goFullscreen } from './surroundings.js';

const DIALOG = '<dialog id="guest"><button>Keep</button><button id="confirm">Confirm</button></dialog>';
const POPOVER = '<div id="guest" popover><button id="confirm">Confirm</button></div>';

function add(parent, markup) {
  parent.insertAdjacentHTML('beforeend', markup);
  return parent.lastElementChild;
}

const isShowing = (layer) => layer.matches('[open], :popover-open') && isVisible(layer);
const show = (layer) => (layer.popover ? layer.showPopover() : layer.showModal());

for (const kind of Object.keys(KINDS)) {
  const isMenu = KINDS[kind][0].includes(ITEM);

  describe(`${kind} among the browser's layers`, () => {
    it('shows when it is opened while a native popover toggles', async () => {
      const { root, popup, surface, reach, openOuter } = await mountKind(kind);
      const native = add(root, POPOVER);
      await openOuter();
      native.addEventListener('beforetoggle', () => popup.show(), { once: true });
      native.showPopover();
      await reach('entered');
      await until(() => surface().matches(':popover-open, :modal') && isVisible(surface()));
    });

    it('leaves Escape and presses to a newer native popover, and takes the next Escape', async () => {
      const { root, popup, reach, open } = await mountKind(kind);
      const native = add(kind === 'a sheet' ? popup : root, POPOVER);
      native.style.margin = '0';
      native.addEventListener('mousedown', (event) => event.preventDefault());
      await open();
      native.showPopover();
      await click(native);
      expect([isShowing(native), popup.open]).to.deep.equal([true, true]);
      await press('Escape');
      expect([isShowing(native), popup.open]).to.deep.equal([false, true]);
      await press('Escape');
      await reach('exited');
    });

    it('takes Escape before an older native popover, and in spite of a newer manual one', async () => {
      const { root, reach, open } = await mountKind(kind);
      const older = add(root, '<div popover="auto" style="margin: 0">Older</div>');
      older.showPopover();
      await open();
      add(root, '<div popover="manual">Saved</div>').showPopover();
      await press('Escape');
      await reach('exited');
      // A modal dialog closes native popovers.
      expect(isShowing(older)).to.equal(kind !== 'a sheet');
    });

    if (kind !== 'a sheet') {
      it('stays open and keeps focus for a press on a scrollbar', async function () {
        addRules('#scroller::-webkit-scrollbar { width: 16px; background: #ccc }');
        const { root, popup, open } = await mountKind(kind);
        const style = 'position: fixed; top: 0; left: 0; width: 100px; height: 80px; overflow-y: scroll';
        const scroller = add(root, `<div id="scroller" style="${style}"><p style="height: 900px"></p></div>`);
        if (scroller.clientWidth > 94) this.skip();
        await open();
        const held = focused();
        await click({ x: 96, y: 60 });
        await frames(2);
        expect([popup.open, focused()]).to.deep.equal([true, held]);
        await click({ x: 40, y: 60 });
        expect(popup.open).to.equal(false);
      });

      it('counts presses in `also-inside` as inside, and leaves Escape to what has focus there', async () => {
        const { root, popup, outer, reach, open } = await mountKind(kind);
        const picker = add(root, '<p class="picker" style="position: fixed; top: 0; left: 0"><button>15</button></p>');
        picker.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
        popup.alsoInside = '.picker';
        await open();
        await click(picker.firstChild);
        picker.firstChild.focus();
        await press('Escape');
        await frames(2);
        expect([popup.open, outer?.open ?? true]).to.deep.equal([true, true]);
        await press('Escape');
        await reach('exited');
      });
    }

    if (!takesFocus(kind)) return;

    it('leaves a dialog written in it usable when it closes, and gets focus back after it', async () => {
      const { popup, outer, trigger, surface, reach, open } = await mountKind(kind);
      const dialog = add(popup, DIALOG);
      const confirm = dialog.querySelector('#confirm');
      confirm.onclick = () => dialog.close();
      await open();
      if (isMenu) {
        popup.addEventListener('choose', () => dialog.showModal());
        await press('Enter');
      } else {
        dialog.showModal();
        popup.close();
      }
      await reach('exited');
      expect([isShowing(dialog), isVisible(surface()), focused().textContent]).to.deep.equal([true, false, 'Keep']);
      await press('Tab');
      expect(focused()).to.equal(confirm);
      await click(confirm);
      await until(() => (outer ? document.activeElement === outer : focused() === trigger), 'focus to come back');
      await until(() => surface().hidden, 'the surface to go');
      await open();
      expect(isVisible(surface())).to.equal(true);
    });

    for (const [name, markup] of Object.entries({ dialog: DIALOG, popover: POPOVER })) {
      it(`shows a ${name} written in it though it has never opened`, async function () {
        const { popup, reach, open } = await mountKind(kind);
        const guest = add(popup, markup);
        const toggles = recordEvents(guest, 'beforetoggle');
        show(guest);
        // Older browsers tell nobody that a dialog opens.
        if (!toggles.length) this.skip();
        await frames(2);
        const clicks = recordEvents(guest.querySelector('#confirm'), 'click');
        await click(guest.querySelector('#confirm'));
        expect([isShowing(guest), clicks.length, popup.open]).to.deep.equal([true, 1, false]);
        expect(isVisible(popup.querySelector('menu-item, input'))).to.equal(false);
        await press('Escape');
        await until(() => !isShowing(guest));
        await open();
        await press('Escape');
        await reach('exited');
      });
    }

    it('shows a dialog that a component in it opens some time after it has closed', async function () {
      const { popup, outer, reach, open } = await mountKind(kind);
      const root = Object.assign(add(popup, '<div></div>').attachShadow({ mode: 'open' }), { innerHTML: DIALOG });
      const dialog = root.firstChild;
      await open();
      (outer ?? popup).close();
      await reach('exited');
      await frames(2);
      const toggles = recordEvents(dialog, 'beforetoggle');
      dialog.showModal();
      afterTest(() => dialog.close());
      if (!toggles.length) this.skip();
      await frames(2);
      expect([isShowing(dialog), focused().textContent, popup.open]).to.deep.equal([true, 'Keep', false]);
      await press('Escape');
      await until(() => !dialog.open);
    });

    it('closes a native popover written in it along with itself', async () => {
      const { popup, reach, open } = await mountKind(kind);
      const guest = add(popup, POPOVER);
      await open();
      guest.showPopover();
      guest.firstChild.focus();
      popup.close();
      await reach('exited');
      expect([guest.matches(':popover-open'), focused().id]).to.deep.equal([false, 'trigger']);
    });

    it('is not worked by the key that opened it, nor opened again by the one that closed it', async () => {
      const { popup, trigger, keys, reach, openOuter } = await mountKind(kind);
      if (!isMenu) popup.innerHTML = '<button onclick="this.parentNode.close()">Delete</button>';
      const events = recordEvents(popup, 'open close', ({ type }) => type);
      const hold = async (key) => {
        await keyDown(key);
        // Drivers differ in how they repeat, and an untrusted key presses nothing, so cancelling is what shows.
        const repeat = new KeyboardEvent('keydown', {
          key,
          repeat: true,
          bubbles: true,
          composed: true,
          cancelable: true,
        });
        expect(focused().dispatchEvent(repeat), 'the repeat goes on').to.equal(false);
        if (engine === 'chromium') for (let turn = 0; turn < 3; turn++) await keyDown(key);
        await keyUp(key);
      };
      await openOuter();
      trigger.focus();
      if (keys.at(-1) === 'Enter') await hold('Enter');
      else await press(...keys);
      await reach('entered');
      await hold('Enter');
      await reach('exited');
      expect(events).to.deep.equal(['open', 'close']);
    });

    it('starts no drag of a card around it', async () => {
      const { find, popup, surface, open } = await mountKind(
        kind,
        (inner) => `<div id="card" draggable="true">${inner}</div>`,
      );
      const drags = recordEvents(find('#card'), 'dragstart');
      await open();
      const { x, y } = surface().getBoundingClientRect();
      await mouseDown({ x: x + 20, y: y + 8 });
      await moveMouse({ x: x + 60, y: y + 10 }, { steps: 4 });
      expect([drags, popup.open]).to.deep.equal([[], true]);
      await mouseUp();
    });

    it('opens no context menu of the area around it', async () => {
      const around = `<context-menu id="around" menu-label="Area">${ITEM}</context-menu>`;
      const { find, popup, open } = await mountKind(kind, (inner) => `<div>${inner}${around}</div>`);
      await open();
      await press('Shift+F10');
      expect([find('#around').open, popup.open]).to.deep.equal([false, true]);
    });
  });
}

describe('fullscreen', () => {
  before(function () {
    // The other engines' drivers have no window manager to grant it.
    if (engine !== 'chromium') this.skip();
  });

  for (const kind of Object.keys(KINDS).filter(takesFocus)) {
    it(`leaves ${kind} usable, in the element or beside it`, async () => {
      const { root, find, popup, reach, open } = await mountKind(kind, (inner) => `<div id="area">${inner}</div>`);
      if (popup.matches('[for], popup-menu')) root.append(popup);
      await goFullscreen(find('#area'));
      await open();
      const content = popup.querySelector('menu-item, input');
      const clicks = recordEvents(content, 'click');
      expect(focused()).to.equal(content);
      await click(content);
      popup.close();
      await reach('exited');
      expect(clicks).to.have.length(1);
    });
  }

  it('does not cover a popover that was open in the element', async () => {
    const { find, popup, open } = await mountKind(
      'a popover',
      (inner) => `<div id="area" style="background: white">${inner}</div>`,
    );
    popup.persistent = true;
    await open();
    await goFullscreen(find('#area'));
    await until(() => {
      const { x, y } = popup.firstChild.getBoundingClientRect();
      return document.elementFromPoint(x + 5, y + 5) === popup.firstChild;
    });
  });
});

describe('a shared menu that is outside the top modal dialog', () => {
  async function openFromDialog() {
    const root = await mountScenes([
      `<dialog><menu-button menu="shared" label="Go"></menu-button><input id="name" aria-label="Name" /></dialog>
      <popup-menu id="shared">${ITEM}<menu-item-checkbox>Pin</menu-item-checkbox>
        <menu-button label="More"><menu-item>Deep</menu-item></menu-button></popup-menu>`,
    ]);
    const [dialog, button, field, menu] = ['dialog', '[menu]', '#name', '#shared'].map((each) =>
      root.querySelector(each),
    );
    dialog.showModal();
    await click(button);
    await until(() => menu.stage === 'entered');
    return { dialog, button, field, menu };
  }

  it('closes on Tab, which goes on from its button', async () => {
    const { field, menu } = await openFromDialog();
    await press('Tab');
    expect([menu.open, focused()]).to.deep.equal([false, field]);
  });

  it('closes on a press outside, and leaves the dialog', async () => {
    const { dialog, button, menu } = await openFromDialog();
    await click({ x: 5, y: 5 });
    expect([menu.open, dialog.open, document.activeElement]).to.deep.equal([false, true, button]);
  });

  it('lets a handler focus a field in the dialog, and stays open for a checkbox', async () => {
    const { field, menu } = await openFromDialog();
    await click(menu.querySelector('menu-item-checkbox'));
    await frames(2);
    expect([menu.open, focused().checked]).to.deep.equal([true, true]);
    menu.addEventListener('choose', () => field.focus());
    await press('End', 'ArrowRight', 'Enter');
    await frames(2);
    expect([menu.open, focused()]).to.deep.equal([false, field]);
  });

  it('closes with the dialog', async () => {
    const { dialog, menu } = await openFromDialog();
    dialog.close();
    await until(() => menu.stage === 'exited');
    expect(menu.shadowRoot.querySelector(':modal')).to.equal(null);
  });
});

describe('a <select> in a popover', () => {
  it('takes Escape and presses while it is open', async function () {
    if (!CSS.supports('appearance: base-select')) this.skip();
    addRules('select, ::picker(select) { appearance: base-select }');
    const { popup, reach, open } = await mountKind('a popover');
    popup.innerHTML = '<select aria-label="Size"><option>Small</option><option>Large</option></select>';
    const select = popup.firstChild;
    await open();
    await click(select);
    await until(() => select.matches(':open'));
    await press('Escape');
    expect([select.matches(':open'), popup.open]).to.deep.equal([false, true]);
    await click(select);
    await until(() => select.matches(':open'));
    await click(select.options[1]);
    expect([select.value, popup.open]).to.deep.equal(['Large', true]);
    await press('Escape');
    await reach('exited');
  });
});

describe('opening a menu', () => {
  const menu = (id, attributes = '', content = '') =>
    `<menu-button id="${id}" label="${id}" ${attributes}>${ITEM}${content}</menu-button>`;

  it('closes another, but no ancestor, no inline one and none that `open` was written on', async () => {
    const root = await mountScenes([
      menu('one', '', menu('inner')),
      menu('two'),
      menu('flow', 'inline'),
      menu('bound'),
    ]);
    const menus = [...root.querySelectorAll('menu-button')];
    const [one, inner, two, flow, bound] = menus;
    const openIds = () => menus.filter(({ open }) => open).map(({ id }) => id);
    bound.open = true;
    for (const each of [flow, one, inner]) each.show();
    await frames();
    expect(openIds()).to.deep.equal(['one', 'inner', 'flow', 'bound']);
    two.show();
    await frames();
    expect(openIds()).to.deep.equal(['two', 'flow', 'bound']);
    expect(focused()).to.equal(two.firstChild);
  });

  it('at a point hands focus back to the button of the one that it closed', async () => {
    const root = await mountScenes([menu('one'), `<popup-menu menu-label="Two">${ITEM}</popup-menu>`]);
    const one = root.querySelector('#one');
    await click(one);
    root.querySelector('popup-menu').show({ x: 200, y: 200 });
    await press('Escape');
    expect([one.open, document.activeElement]).to.deep.equal([false, one]);
  });
});

describe('a trigger', () => {
  for (const kind of ['a menu', 'a shared menu', 'a popover']) {
    it(`of ${kind} neither follows a link nor toggles a summary around it`, async () => {
      const wrap = (inner) => `<details><summary><a href="#went">${inner}</a></summary></details>`;
      const { find, trigger, reach } = await mountKind(kind, wrap);
      afterTest(() => history.replaceState(null, '', location.pathname + location.search));
      await click(trigger);
      await reach('entered');
      expect([location.hash, find('details').open]).to.deep.equal(['', false]);
    });
  }
});

describe('controls in a popover in a label', () => {
  it('work as usual', async () => {
    const { find, popup, open } = await mountKind(
      'a popover',
      (inner) => `<form><label><input id="box" type="checkbox" />${inner}</label></form>`,
    );
    popup.innerHTML = `<input type="checkbox" aria-label="Native" /><aria-checkbox>Ours</aria-checkbox>
      <details><summary>More</summary></details><button>Send</button>`;
    const submits = recordEvents(find('form'), 'submit', (event) => event.preventDefault());
    await open();
    for (const control of popup.querySelectorAll('input, aria-checkbox, summary, button')) await click(control);
    const [native, ours, details] = popup.children;
    expect([native.checked, ours.checked, details.open, submits.length]).to.deep.equal([true, true, true, 1]);
    expect(find('#box').checked).to.equal(false);
  });
});
