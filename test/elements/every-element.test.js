// The rules that hold for every element, over the tags and attributes in the manifest.
import { expect, fixture } from '@open-wc/testing';
import * as library from '../../src/index.ts';
import { canInspectMemory, captureConsole, collectGarbage, frames, listenersOn, until } from '../support/index.js';

const { modules } = await (await fetch('/custom-elements.json')).json();
const ELEMENTS = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);

/** The element that a tag is meant to be used in. */
const holderOf = (tag) => (/^menu-(?!bar|button)/.test(tag) ? 'popup-menu' : 'div');

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Where the property is not the attribute's camelCase, because a native control's is not. */
const NATIVE_NAMES = { 'aria-checkbox checked': 'defaultChecked', 'aria-checkbox readonly': 'readOnly' };

const LENGTHS = /^(offset|viewport-margin|min-|max-cell|cell-margin)/;

/** An attribute's property, a value that is not its default, other ways to write that, and a value that is wrong. */
function describeAttribute(tag, { name, type, parsedType }) {
  const property = NATIVE_NAMES[`${tag} ${name}`] ?? camelCase(name);
  const initial = document.createElement(tag)[property];
  const types = (parsedType ?? type).text;
  const words = [...types.matchAll(/(?:^|\| )'([^']+)'/g)].map(([, word]) => word);
  const about = { name, property, initial };
  if (types.includes('boolean')) return { ...about, value: true, spellings: [''] };
  if (name === 'shortcut') return { ...about, value: 'F2', spellings: ['F2'] };
  if (name === 'selector') return { ...about, value: '.a', spellings: ['.a'], bad: '..a' };
  if (types.startsWith('number') || name === 'timeout') {
    return { ...about, value: 7, spellings: ['7', ' 7 ', ...(LENGTHS.test(name) ? ['7px', '7PX'] : [])], bad: 'lots' };
  }
  if (words.length && !types.includes('string')) {
    const value = words.find((word) => word !== initial);
    return { ...about, value, spellings: [value, ` ${value.toUpperCase()} `], bad: 'sideways', isKeyword: true };
  }
  return { ...about, value: 'text', spellings: ['text'] };
}

// `form` reads as an element, and `open` needs an anchor. Each element's own tests cover them.
const attributesOf = ({ tagName, attributes = [] }) =>
  attributes.filter(({ name }) => name !== 'form' && name !== 'open').map((each) => describeAttribute(tagName, each));

/** Puts an element in the page as it would be used, and lets it draw. */
async function mount(element, tag = element.localName) {
  const holder = await fixture(document.createElement(holderOf(tag)));
  holder.append(element);
  await element.updateComplete;
  return element;
}

/** One of each tag, in its holder, with an anchor for those that want one. */
function buildAll(document, root) {
  root.append(Object.assign(document.createElement('button'), { id: 'anchor', textContent: 'Anchor' }));
  return ELEMENTS.map(({ tagName }) => {
    const element = Object.assign(document.createElement(tagName), { textContent: 'Text' });
    if ('htmlFor' in element) element.htmlFor = 'anchor';
    root.appendChild(document.createElement(holderOf(tagName))).append(element);
    return element;
  });
}

async function openEach(elements) {
  for (const element of elements) {
    await element.updateComplete;
    if (!element.show) continue;
    element.show({ x: 20, y: 20 });
    await frames();
    element.close();
  }
}

/** The URL of a module that has the same code as one of ours, and imports copies of the rest. */
async function copyModule(url, copies = new Map()) {
  if (!new URL(url).pathname.startsWith('/src/')) return url;
  const parts = (await (await fetch(url)).text()).split(/(?<=(?:from|import) )["']([./][^"']*)["']/);
  const code = parts.map(async (part, index) => {
    if (index % 2 === 0) return part;
    const { href } = new URL(part, url);
    if (!copies.has(href)) copies.set(href, copyModule(href, copies));
    return JSON.stringify(await copies.get(href));
  });
  return URL.createObjectURL(new Blob(await Promise.all(code), { type: 'text/javascript' }));
}

describe('every element', () => {
  it('that the library exports is in the manifest', () => {
    const classes = Object.values(library).filter((value) => value.prototype instanceof HTMLElement);
    expect(classes.map((each) => customElements.getName(each))).to.have.members(ELEMENTS.map((each) => each.tagName));
    for (const { name, tagName } of ELEMENTS) {
      expect(name).to.match(/Element$/);
      expect(library[name]).to.equal(customElements.get(tagName));
    }
  });

  for (const declaration of ELEMENTS) {
    const { tagName: tag } = declaration;
    const attributes = attributesOf(declaration);

    describe(`<${tag}>`, () => {
      it('is created with no attribute, and has the same role and shadow tree under another name', async () => {
        const Base = customElements.get(tag);
        const element = document.createElement(tag);
        expect(element).to.be.instanceOf(Base);
        expect(element.getAttributeNames()).to.deep.equal([]);
        customElements.define(`my-${tag}`, class extends Base {});
        const drawn = (each) => [each.role, each.shadowRoot.innerHTML.replace(/<!--.*?-->/g, '')];
        const [original, derived] = [await mount(element), await mount(document.createElement(`my-${tag}`), tag)];
        expect(drawn(derived)).to.deep.equal(drawn(original));
      });

      // An open menu or a bar does take over the tabindex of its items.
      it("keeps an author's role, tabindex, name, description and aria-disabled, outside an open menu", async () => {
        const own = {
          role: 'note',
          tabindex: '3',
          'aria-label': 'Mine',
          'aria-describedby': 'd',
          'aria-disabled': 'false',
        };
        const element = document.createElement(tag);
        for (const [name, value] of Object.entries(own)) element.setAttribute(name, value);
        await mount(element);
        for (const on of [true, false]) {
          if ('disabled' in element) element.disabled = on;
          if ('label' in element) element.label = on ? 'Label' : null;
          await element.updateComplete;
        }
        expect(Object.fromEntries(Object.keys(own).map((name) => [name, element.getAttribute(name)]))).to.deep.equal(
          own,
        );
      });

      if (!attributes.length) return;

      it('has a property for each attribute, with null and undefined for its default', async () => {
        const { warnings } = captureConsole();
        const element = await mount(document.createElement(tag));
        for (const { name, property, value, spellings } of attributes) {
          expect(property in element, property).to.equal(true);
          const initial = element[property];
          if (value === true) expect(initial, property).to.equal(false);
          for (const spelling of spellings) {
            element.setAttribute(name, spelling);
            expect(element[property], `${name}="${spelling}"`).to.equal(value);
            element.removeAttribute(name);
            expect(element[property], `without ${name}`).to.equal(initial);
          }
          for (const nothing of [null, undefined]) {
            element[property] = value;
            expect(element[property], property).to.equal(value);
            if (name === 'for') expect(element.htmlFor).to.equal(value);
            element[property] = nothing;
            expect(element[property], `${property} = ${nothing}`).to.equal(initial);
          }
        }
        expect(warnings).to.deep.equal([]);
      });

      for (const moment of ['connection', 'definition']) {
        it(`keeps properties that were set before its ${moment}, over its attributes`, async () => {
          const earlyTag = moment === 'definition' ? `early-${tag}` : tag;
          const settable = attributes.filter(({ name }) => name !== 'select-all');
          captureConsole();
          const element = document.createElement(earlyTag);
          for (const { name, property, value } of settable) {
            if (value !== true) element.setAttribute(name, '3');
            element[property] = value;
          }
          await mount(element, tag);
          if (earlyTag !== tag) customElements.define(earlyTag, class extends customElements.get(tag) {});
          await element.updateComplete;
          for (const { property, value } of settable) {
            expect([Object.hasOwn(element, property), element[property]], property).to.deep.equal([false, value]);
          }
        });
      }

      const texts = attributes.filter(
        ({ name }) => /label$|^text|placeholder|^value/.test(name) && name !== 'as-label',
      );
      if (texts.length) {
        it('writes text as text', async () => {
          const element = document.createElement(tag);
          for (const { property } of texts) element[property] = '<img alt="x">';
          await mount(element);
          // A popup draws its words only once it is open.
          element.show?.({ x: 20, y: 20 });
          await element.updateComplete;
          expect([element, element.shadowRoot].map((root) => root.querySelector('img'))).to.deep.equal([null, null]);
          for (const { property } of texts) expect(element[property], property).to.equal('<img alt="x">');
          const shown = [...element.shadowRoot.querySelectorAll('[part=label], [role=tooltip]')];
          if (element.label || (element.show && element.text)) {
            const named = [element, ...element.shadowRoot.querySelectorAll('*')].map((node) => node.ariaLabel);
            expect([...shown.map((node) => node.textContent), ...named]).to.include('<img alt="x">');
          }
        });
      }

      const checked = attributes.filter(({ bad }) => bad);
      if (!checked.length) return;

      it('gives the default and one warning for a value that makes no sense', async () => {
        const { warnings } = captureConsole();
        const element = await mount(document.createElement(tag));
        for (const { name, property, bad, value, isKeyword } of checked) {
          const initial = element[property];
          element.setAttribute(name, bad);
          element[property] = bad;
          element.parentNode.append(element);
          await element.updateComplete;
          expect(element[property], property).to.equal(initial);
          expect(warnings, name).to.have.length(1);
          const choice = isKeyword ? value.split(' ')[0] : 'Use ';
          expect(warnings.pop()).to.contain(`<${tag}>`).and.contain(`${name}="${bad}"`).and.contain(choice);
        }
      });
    });
  }

  for (const { tagName: tag, attributes = [] } of ELEMENTS) {
    if (!attributes.some(({ name }) => name === 'open')) continue;
    it(`that is a <${tag}> obeys an open that was set before its definition`, async () => {
      const early = `opened-${tag}`;
      const root = await fixture(`<div><button id="anchor">Anchor</button>
        <${early} for="anchor" transition="none">Text</${early}><${early} for="anchor" open>Text</${early}></div>`);
      const [, opened, closed] = root.children;
      [opened.open, closed.open] = [true, false];
      customElements.define(early, class extends customElements.get(tag) {});
      await until(() => opened.stage === 'entered');
      expect([opened.open, closed.open, closed.stage]).to.deep.equal([true, false, 'exited']);
    });
  }

  it('survives a second copy of the library', async () => {
    const copy = await import(await copyModule(new URL('/src/index.ts', location).href));
    for (const { name, tagName } of ELEMENTS) {
      expect(copy[name]).not.to.equal(library[name]);
      expect(customElements.get(tagName)).to.equal(library[name]);
      customElements.define(`copy-${tagName}`, copy[name]);
      await mount(document.createElement(`copy-${tagName}`), tagName);
    }
  }).timeout(60_000);

  it('runs under a strict content security policy with Trusted Types', async () => {
    const frame = await fixture('<iframe src="/test/elements/strict-page.html"></iframe>');
    await until(() => frame.contentWindow.load);
    const { document, load, problems } = frame.contentWindow;
    await load('/src/index.ts');
    await openEach(buildAll(document, document.body));
    // This one shows that the policy is in force, and that earlier reports have come.
    document.body.setAttribute('style', 'color: red');
    await until(() => problems.length);
    await frames(2);
    expect([...problems]).to.deep.equal(['style-src-attr']);
  }).timeout(60_000);

  it('is collected once removed, and leaves nothing on its trigger', async function () {
    if (!canInspectMemory) this.skip();
    const root = await fixture('<div></div>');
    const references = await (async () => {
      const elements = buildAll(document, root);
      await openEach(elements);
      root.replaceChildren(root.firstChild);
      return elements.map((element) => new WeakRef(element));
    })();
    await frames(2);
    expect(root.firstChild.getAttributeNames()).to.deep.equal(['id']);
    expect(await listenersOn(root.firstChild)).to.deep.equal([]);
    const alive = () => references.flatMap((reference) => reference.deref()?.localName ?? []);
    await until(async () => (await collectGarbage(), !alive().length)).catch(() => expect(alive()).to.deep.equal([]));
  });
});
