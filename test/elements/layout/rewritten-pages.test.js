import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/app-portal.ts';
import '../../../src/define/grid-cell.ts';
import '../../../src/define/layout-grid.ts';
import '../../../src/define/media-only.ts';
import { focused, frames, until } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';

const portal = (content, into = '#place') => `<app-portal into="${into}">${content}</app-portal>`;
const page = (portals, own = '<p>|</p>') => `<section>${portals}</section><header id="place">${own}</header>`;
const placeText = () => document.getElementById('place').textContent;
const copyInside = (element) => Object.assign(element, { innerHTML: element.innerHTML });
const cloneInside = (element) => element.replaceChildren(...element.cloneNode(true).childNodes);

async function mount(markup) {
  const root = await fixture(`<div id="root">${markup}</div>`);
  await frames();
  return root;
}

/** The markup once every portal has taken its children back. */
async function disableAll(root) {
  for (const each of root.querySelectorAll('app-portal')) each.disabled = true;
  await frames();
  return root.innerHTML.replaceAll(' disabled=""', '');
}

describe('<app-portal> in a copy', () => {
  const TWO = portal('<p>A</p><b>B</b>') + portal('<p>C</p>');

  for (const [name, copy] of Object.entries({ innerHTML: copyInside, cloneNode: cloneInside })) {
    for (const [part, scopeIn] of Object.entries({ with: (root) => root, without: (root) => root.firstChild })) {
      it(`by ${name}, ${part} its place, shows its children once and owns them`, async () => {
        const root = await mount(page(TWO));
        for (let round = 0; round < 2; round++) {
          copy(scopeIn(root));
          await frames();
          expect(root.textContent).to.equal('|ABC');
        }
        expect(await disableAll(root)).to.equal(page(TWO));
      });
    }

    it(`by ${name} of the inside of a place that holds it has its children as they are now`, async () => {
      const root = await mount(portal('<p>A</p>', '#root') + portal('<p>B</p>', '#root'));
      root.querySelector('p').textContent = 'New';
      root.prepend(document.createElement('hr'));
      await frames();
      copy(root);
      await frames();
      expect(root.textContent).to.equal('NewB');
      expect(await disableAll(root)).to.equal(`<hr>${portal('<p>New</p>', '#root')}${portal('<p>B</p>', '#root')}`);
    });
  }

  it("follows its children when the place's own change", async () => {
    const root = await mount(page(portal('<p>A</p>')));
    root.lastChild.insertAdjacentHTML('afterbegin', '<p>0</p>');
    await frames();
    copyInside(root);
    await frames();
    expect(await disableAll(root)).to.equal(page(portal('<p>A</p>'), '<p>0</p><p>|</p>'));
  });

  it('is not doubled in a copy of its place alone', async () => {
    const root = await mount(page(portal('<p>A</p>')));
    const child = root.lastChild.lastChild;
    root.lastChild.replaceWith(root.lastChild.cloneNode(true));
    await until(() => child.isConnected);
    expect(placeText()).to.equal('|A');
  });

  it('beside its original shows children of its own', async () => {
    const root = await mount(page(portal('<p>A</p>')));
    const original = root.querySelector('app-portal');
    original.after(original.cloneNode(true));
    await until(() => placeText() === '|AA');
    original.remove();
    expect(placeText()).to.equal('|A');
  });
});

for (const [name, morph] of Object.entries(MORPHERS)) {
  describe(`after morphs by ${name}`, () => {
    const form = (text) => `<div>${text}<input name="first"><input id="note"></div>`;
    const SCOPES = {
      'the portal': (root, portals) => morph(root.firstChild, portals),
      'the portal and its place': (root, portals) => morph(root, page(portals)),
    };

    for (const [scope, update] of Object.entries(SCOPES)) {
      it(`of ${scope}, the new children show once, and focus is kept`, async () => {
        const root = await mount(page(portal(form('A'))));
        for (const [text, field] of [
          ['A', '#note'],
          ['B', '[name=first]'],
          ['C', '#note'],
        ]) {
          root.querySelector(field).focus();
          update(root, portal(form(text)));
          await frames();
          expect([root.textContent, placeText()]).to.deep.equal([`|${text}`, `|${text}`]);
          expect(focused()).to.equal(root.querySelector(field));
        }
        expect(await disableAll(root)).to.equal(page(portal(form('C'))));
      });
    }

    it('of the place alone, the children are back in it', async () => {
      const root = await mount(`${portal(form('A'))}<div><header id="place"></header></div>`);
      root.querySelector('#note').focus();
      morph(root.lastChild, '<header id="place">New</header>');
      await frames();
      expect([placeText(), focused().id]).to.deep.equal(['NewA', 'note']);
    });

    it("the place keeps a child of its own that was made of one of the portal's", async () => {
      const root = await mount(page(portal('<p>A</p>')));
      morph(root, page(portal('<p>A</p>'), '<p>|</p><p>Own</p>'));
      await frames();
      expect(placeText()).to.equal('|OwnA');
    });

    it('grids and <media-only> follow the new markup, and so does a copy', async () => {
      const markup = (span, size) =>
        `<layout-grid columns="4" style="width: 400px; gap: 0"><grid-cell span="${span}"></grid-cell></layout-grid>
        <media-only size="${size}"><p>Text</p></media-only>`;
      const root = await mount(markup(1, 'phone'));
      for (const rewrite of [() => morph(root, markup(3, 'tablet')), () => copyInside(root)]) {
        rewrite();
        await frames();
        expect(root.querySelector('grid-cell').offsetWidth).to.equal(300);
        expect(root.querySelector('p').checkVisibility()).to.equal(true);
      }
    });
  });
}
