import { ReactiveElement } from 'lit';
import { defineCE, expect, fixture } from '@open-wc/testing';
import { RovingFocusController } from '../../src/controllers/roving-focus.ts';
import { click, focused, press, recordEvents, type, until } from '../support/index.js';

const tag = defineCE(
  class extends ReactiveElement {
    roving = new RovingFocusController(this, {
      items: () => this.model ?? [...this.children],
      horizontal: () => this.hasAttribute('horizontal'),
    });

    createRenderRoot() {
      return this;
    }
  },
);

/** A host of buttons, between two others, with focus on its tab stop. */
async function hostOf(labels, attributes = '') {
  const buttons = labels.map((label) => (label[0] === '<' ? label : `<button>${label}</button>`)).join('');
  const root = await fixture(
    `<div><button>In</button><${tag} ${attributes}>${buttons}</${tag}><button>Out</button></div>`,
  );
  const host = root.children[1];
  await host.updateComplete;
  host.roving.current.focus();
  return host;
}

/** The text of what has focus after each key. */
async function stopsOf(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focused().textContent);
  }
  return stops.join(' ');
}

describe('RovingFocusController', () => {
  it('makes its items one tab stop, which follows a click', async () => {
    const host = await hostOf(['A', 'B', 'C']);
    expect(await stopsOf('Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('Out A In');
    await click(host.children[1]);
    expect(await stopsOf('Tab', 'Shift+Tab')).to.equal('Out B');
  });

  it('wraps, goes to the ends, and skips what cannot take focus', async () => {
    await hostOf(['<button hidden>X</button>', 'A', '<button disabled>X</button>', 'B', '<button inert>X</button>']);
    expect(await stopsOf('ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'PageUp', 'PageDown')).to.equal(
      'B A B A B A B',
    );
  });

  it('pages by the items that show, however many are hidden between them', async () => {
    const row = (label) => `<button style="display: block; height: 30px">${label}</button>`;
    const hidden = Array(9).fill('<button hidden>X</button>');
    await hostOf(
      [row('A'), ...hidden, ...[...'BCDEF'].map(row)],
      'style="display: block; height: 90px; overflow: auto"',
    );
    expect(await stopsOf('PageDown', 'PageDown', 'PageDown', 'PageUp')).to.equal('C E F D');
  });

  it('runs along the writing direction when horizontal', async () => {
    const host = await hostOf(['A', 'B', 'C'], 'horizontal');
    expect(await stopsOf('ArrowRight', 'ArrowDown', 'ArrowLeft')).to.equal('B B A');
    host.dir = 'rtl';
    expect(await stopsOf('ArrowLeft', 'ArrowRight')).to.equal('B A');
  });

  it('keeps its own keys, and lets the others go on', async () => {
    const host = await hostOf(['A', 'B']);
    const keys = recordEvents(host.parentNode, 'keydown', ({ key }) => key);
    await press('ArrowDown', 'a', 'Enter', 'Space', 'ArrowRight');
    expect(keys).to.deep.equal(['Enter', ' ', 'ArrowRight']);
  });

  it('leaves editing keys to a text field', async () => {
    const host = await hostOf(['<input>', 'B']);
    await press('b', 'Home', 'a', 'ArrowDown');
    expect([host.firstChild.value, focused().textContent]).to.deep.equal(['ab', 'B']);
  });

  it('finds a new tab stop after an update, and works again after a move', async () => {
    const host = await hostOf(['A', 'B', 'C']);
    host.firstChild.remove();
    host.parentNode.append(host);
    host.requestUpdate();
    await host.updateComplete;
    host.previousSibling.focus();
    expect(await stopsOf('Tab', 'ArrowDown')).to.equal('B C');
  });

  it('moves over a model whose items are not all in the DOM', async () => {
    const host = await hostOf(['0']);
    host.model = {
      count: 5000,
      searchText: String,
      isSkipped: () => false,
      indexOf: (item) => (item.parentNode === host ? Number(item.textContent) : -1),
      reveal: (index) => host.appendChild(Object.assign(document.createElement('button'), { textContent: index })),
    };
    expect(await stopsOf('ArrowUp', 'ArrowDown', '4', '2')).to.equal('4999 0 4 42');
  });

  describe('typeahead', () => {
    for (const [lang, labels, typed, found] of [
      ['de', ['Zug', 'Äpfel', 'Auto'], 'a', 'Äpfel'],
      ['sv', ['Zon', 'Äpple', 'Apa'], 'a', 'Apa'],
      ['fr', ['Zut', 'Eau', 'École'], 'ec', 'École'],
      ['es', ['Zona', 'Ñu', 'Nube'], 'n', 'Nube'],
      ['de', ['Zug', 'Strand', 'Straße'], 'strass', 'Straße'],
      ['tr', ['Zil', 'Irmak', 'İzmir'], 'i', 'İzmir'],
      ['tr', ['Zil', 'İzmir', 'Irmak'], 'I', 'Irmak'],
      ['en', ['Zoo', 'Irmak', 'İzmir'], 'iz', 'İzmir'],
      ['no such language', ['Zoo', 'New\u00a0file', 'New\u00a0tab'], 'NEW t', 'New\u00a0tab'],
    ]) {
      it(`finds ${found} for "${typed}" in ${lang}`, async () => {
        await hostOf(labels, `lang="${lang}"`);
        await type(typed);
        expect(focused().textContent).to.equal(found);
      });
    }

    it('stays for no match, and starts anew after a pause', async () => {
      await hostOf(['A', 'B']);
      expect(await stopsOf('x', 'b')).to.equal('A A');
      const typedAt = performance.now();
      await until(() => performance.now() - typedAt > 850);
      expect(await stopsOf('b')).to.equal('B');
    });
  });
});
