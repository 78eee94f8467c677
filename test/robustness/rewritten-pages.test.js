// Menus, popovers and tooltips on pages that something else morphs, copies or translates.
import { expect } from '@open-wc/testing';
import {
  captureConsole,
  click,
  expectAccessible,
  focused,
  frames,
  press,
  recordEvents,
  until,
} from '../support/index.js';
import { MORPHERS } from '../support/morph.js';
import { KINDS, mountKind, takesFocus } from './popup-kinds.js';
import { deepElements, isVisible, mountScenes, SCENES, visitPopups } from './sample.js';

const COPIERS = {
  cloneNode: (root) => root.replaceChildren(...root.cloneNode(true).childNodes),
  innerHTML: (root) => (root.innerHTML = String(root.innerHTML)),
};

/** The page's elements with their attributes in order, and each id that we made up replaced by its element's place. */
function outline(root) {
  const elements = [...root.querySelectorAll('*')];
  const placeOf = (id) => `#${elements.indexOf(document.getElementById(id))}`;
  return elements.map((element) => {
    const attributes = [...element.attributes]
      .filter(({ name }) => name !== 'data-roving')
      .map(({ name, value }) => `${name}="${value.replace(/roving-\w+-\d+/g, placeOf)}"`);
    return `${element.localName} ${attributes.sort().join(' ')}`;
  });
}

/** What a screen reader is given while each popup shows. */
async function outlineInUse(root) {
  const seen = [];
  const isRead = (element) => isVisible(element) || element.getAttribute('aria-describedby');
  const note = () => {
    const lines = outline(root);
    seen.push([...root.querySelectorAll('*')].flatMap((element, index) => (isRead(element) ? lines[index] : [])));
  };
  note();
  await visitPopups(root, note);
  return seen;
}

const PAGES = Object.entries(SCENES).filter(
  ([name]) => /menu|sheet|bar|popovers|tooltips/.test(name) && name !== 'data menu',
);

for (const [name, scene] of PAGES) {
  describe(`the ${name}`, () => {
    async function mountUsed() {
      const root = (await mountScenes([scene])).firstElementChild;
      return { root, fresh: await outlineInUse(root) };
    }

    for (const [library, morph] of Object.entries(MORPHERS)) {
      it(`sounds as freshly written after two morphs by ${library}`, async () => {
        const { root, fresh } = await mountUsed();
        for (let turn = 0; turn < 2; turn++) {
          morph(root, scene);
          await frames();
        }
        expect(await outlineInUse(root)).to.deep.equal(fresh);
      });
    }

    for (const [way, copy] of Object.entries(COPIERS)) {
      it(`sounds as freshly written when it was copied by ${way} with its popups open`, async () => {
        const { root, fresh } = await mountUsed();
        let snapshot;
        await visitPopups(root, () => (snapshot ??= root.querySelector('[open] [open]') && root.cloneNode(true)));
        await visitPopups(root, () => (snapshot ??= root.cloneNode(true)));
        root.replaceChildren(...snapshot.childNodes);
        copy(root);
        await frames();
        expect(root.querySelector('[open]')).to.equal(null);
        expect(await outlineInUse(root)).to.deep.equal(fresh);
      });
    }
  });
}

for (const [library, morph] of Object.entries(MORPHERS)) {
  describe(`a morph by ${library}`, () => {
    for (const kind of Object.keys(KINDS)) {
      it(`leaves ${kind} open with focus in place, and its trigger no submit button`, async () => {
        const { root, content, find, open } = await mountKind(kind, (inner) => `<form>${inner}</form>`);
        const submits = recordEvents(root, 'submit', (event) => event.preventDefault());
        await open();
        const held = focused().localName;
        morph(root, content);
        await frames(2);
        const popup = find('.popup');
        if (takesFocus(kind)) {
          expect([popup.open, popup.contains(document.activeElement), focused().localName]).to.deep.equal([
            true,
            true,
            held,
          ]);
          await press('Escape');
          await until(() => popup.stage === 'exited');
        }
        expect(focused()).to.equal(find('#trigger'));
        if (!KINDS[kind].includes('Enter')) return;
        await click(find('#trigger'));
        expect([popup.open, find('#trigger').ariaExpanded, submits]).to.deep.equal([true, 'true', []]);
      });
    }

    it('keeps popups whose ids are made up, and the fields in and after them', async () => {
      const page = `<button id="save">Save</button><app-tooltip for="save">Keeps it</app-tooltip>
        <button id="info">Info</button><fixed-popover for="info"><input aria-label="Note" /></fixed-popover><input aria-label="Name" />`;
      const root = (await mountScenes([page])).firstElementChild;
      const [elements, popover] = [[...root.querySelectorAll('*')], root.querySelector('fixed-popover')];
      root.lastChild.focus();
      for (let turn = 0; turn < 2; turn++) {
        morph(root, page);
        await frames();
      }
      expect([...root.querySelectorAll('*')]).to.have.ordered.members(elements);
      expect([focused(), root.querySelector('#info').getAttribute('aria-controls')]).to.eql([
        root.lastChild,
        popover.id,
      ]);
    });

    it('opens the popover that replaces an open one which was written before its trigger', async () => {
      const page =
        '<fixed-popover for="info"><input aria-label="Note" /></fixed-popover><button id="info">Info</button>';
      const root = (await mountScenes([page])).firstElementChild;
      await click(root.lastChild);
      morph(root, page);
      await until(() => root.querySelector('fixed-popover').open && focused() === root.querySelector('input'));
    });

    it('keeps the focused item of a bar as its tab stop', async () => {
      const bar =
        '<menu-bar label="Tools"><button>Cut</button><menu-item>Copy</menu-item><button>Paste</button></menu-bar>';
      const root = (await mountScenes([bar])).firstElementChild;
      root.querySelector('button').focus();
      for (const text of ['Copy', 'Paste']) {
        await press('ArrowRight');
        morph(root, bar);
        await frames();
        const stops = [...root.querySelectorAll('[tabindex="0"]')];
        expect([focused().textContent, focused().role, stops]).to.deep.equal([text, 'menuitem', [focused()]]);
      }
    });

    it('follows markup that has changed', async () => {
      const page = (text, items) => `<button id="save">Save</button><app-tooltip for="save">${text}</app-tooltip>
        <menu-button label="${text}">${items}</menu-button>`;
      const root = (await mountScenes([page('Old', '<menu-item>Cut</menu-item><button>Copy</button>')]))
        .firstElementChild;
      await click(root.querySelector('menu-button'));
      morph(root, page('New', '<menu-item disabled>Cut</menu-item><button>Copy</button><a href="#x">Help</a>'));
      await frames();
      await expectAccessible(root.querySelector('#save'), { role: 'button', name: 'Save', description: 'New' });
      expect(focused().ariaDisabled).to.equal('true');
      await press('End');
      await expectAccessible(focused(), { role: 'menuitem', name: 'Help' });
    });
  });
}

describe('a translated page', () => {
  /** Page translators put the new text in `<font>` elements, in place of the text node. */
  function translate(host, from, to) {
    const node = deepElements(host.shadowRoot)
      .flatMap((each) => [...each.childNodes])
      .find(({ nodeType, data }) => nodeType === Node.TEXT_NODE && data === from);
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: to }));
  }

  for (const [markup, property] of [
    ['<menu-button label="Share"><menu-item>Mail</menu-item></menu-button>', 'label'],
    ['<app-tooltip text="Share"><button>Go</button></app-tooltip>', 'text'],
    ['<popup-menu sheet="always" menu-label="Share"><menu-item>Mail</menu-item></popup-menu>', 'menuLabel'],
    ['<menu-bar><menu-group label="Share"><menu-item>Mail</menu-item></menu-group></menu-bar>', 'label'],
    ['<menu-bar><menu-item-text label="Share"></menu-item-text></menu-bar>', 'label'],
  ]) {
    it(`keeps the translation in ${markup}, until the text changes`, async () => {
      const root = await mountScenes([markup]);
      const host = root.querySelector('[label], [text], [menu-label]');
      const says = (text) => host.shadowRoot.textContent.includes(text);
      host.show?.();
      await until(() => host.stage !== 'entering' && says('Share') && !host.isUpdatePending);
      await until(() => !host.sheet || host.sheet === 'never' || host.isSheet);
      translate(host, 'Share', 'Teilen');
      host.requestUpdate();
      await host.updateComplete;
      expect([says('Teilen'), says('Share')]).to.deep.equal([true, false]);
      host[property] = 'Send';
      await until(() => says('Send') && !says('Teilen'));
    });
  }
});

describe('a template', () => {
  it('that writes "false" on a boolean attribute switches it on, with a warning that says how to bind it', async () => {
    const { warnings } = captureConsole();
    const root = await mountScenes(['<menu-button label="Go" disabled="false"></menu-button>']);
    expect(root.querySelector('menu-button').disabled).to.equal(true);
    expect(warnings).to.have.length(1);
    expect(String(warnings[0])).to.include('disabled="false"').and.include('bind the property');
  });

  it('that repeats ids joins each popup to the nearest match', async () => {
    const route = (
      hidden,
    ) => `<section ${hidden}><p><button id="info">Info</button></p><fixed-popover for="info">Text</fixed-popover>
      <menu-button label="Go" menu="shared"></menu-button><popup-menu id="shared"><menu-item>Cut</menu-item></popup-menu></section>`;
    const root = await mountScenes([route('hidden'), route('')]);
    const shown = root.querySelector('section:not([hidden])');
    const openPopups = () => [...root.querySelectorAll('fixed-popover[open], popup-menu[open]')];
    await click(shown.querySelector('button'));
    expect(openPopups()).to.deep.equal([shown.querySelector('fixed-popover')]);
    await press('Escape');
    await click(shown.querySelector('menu-button'));
    expect(openPopups()).to.deep.equal([shown.querySelector('popup-menu')]);
  });
});
