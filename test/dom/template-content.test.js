import { expect, fixture } from '@open-wc/testing';
import '../../src/define/css-transition.ts';
import { focused, frames, type, until } from '../support/index.js';
import { MORPHERS } from '../support/morph.js';
import { reach } from '../support/stages.js';

const markup = (content, after = '') =>
  `<css-transition open timeout="0"><template>${content}</template>${after}</css-transition>`;

async function mount(content, after) {
  const root = await fixture(`<div>${markup(content, after)}</div>`);
  await frames();
  return root;
}

async function close(root) {
  root.firstChild.open = false;
  await reach(root.firstChild, 'exited');
}

describe("a template's content", () => {
  const COPIERS = {
    cloneNode: (root) => root.replaceChildren(root.firstChild.cloneNode(true)),
    innerHTML: (root) => Object.assign(root, { innerHTML: root.innerHTML }),
  };

  for (const [name, copy] of Object.entries(COPIERS)) {
    it(`shows once in a copy by ${name}, and goes when that closes`, async () => {
      const root = await mount('Saved <b>now</b>.<template>No</template>', ' Undo');
      for (let round = 0; round < 2; round++) {
        copy(root);
        await frames();
        expect(root.textContent).to.equal('Saved now. Undo');
      }
      await close(root);
      expect(root.textContent).to.equal(' Undo');
    });

    it(`is not in a copy by ${name} that was made while it exited`, async () => {
      const root = await mount('Saved');
      root.firstChild.open = false;
      expect(root.textContent).to.equal('Saved');
      copy(root);
      expect(root.textContent).to.equal('');
    });
  }

  it('goes with the nodes that a translator has put in its place', async () => {
    const root = await mount('Saved');
    const text = [...root.firstChild.childNodes].find((node) => node.nodeType === Node.TEXT_NODE);
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Gespeichert' }));
    await frames();
    expect(root.textContent).to.equal('Gespeichert');
    await close(root);
    expect(root.textContent).to.equal('');
  });

  it('is fresh after a morph that has changed the template', async () => {
    const root = await mount('<p>Old</p>');
    MORPHERS.Idiomorph(root, markup('<p>New</p>'));
    await frames();
    expect(root.textContent).to.equal('New');
  });

  for (const [name, morph] of Object.entries(MORPHERS)) {
    it(`shows once after each morph by ${name}, and leaves its neighbours alone`, async () => {
      const root = await mount('<p>A</p>', '<p>B</p>');
      for (const after of ['<p>B</p>', '<!-- note --><p>C</p><p>D</p>', '<p>E</p>']) {
        morph(root, markup('<p>A</p>', after));
        await frames();
        expect(root.textContent).to.equal(`A${after.replace(/<.*?>/g, '')}`);
      }
      await close(root);
      expect(root.textContent).to.equal('E');
    });

    it(`keeps focus, and what is being typed, through morphs by ${name}`, async () => {
      const content = '<p><input id="first"><input name="note"></p>';
      const root = await mount(content);
      root.querySelector('[name=note]').focus();
      for (const letter of 'ab') {
        await type(letter);
        morph(root, markup(content));
        await until(() => focused().name === 'note');
      }
      await type('c');
      expect([...root.querySelectorAll('input')].map(({ value }) => value)).to.deep.equal(['', 'abc']);
    });

    it(`is the same nodes after a morph by ${name}, those with an id too`, async () => {
      const content = '<p>To <b id="name"></b><i id="rank"></i>.</p>';
      const root = await mount(content);
      root.querySelector('b').textContent = 'Ann';
      root.querySelector('i').textContent = ' II';
      morph(root, markup(content));
      await frames();
      expect(root.textContent).to.equal('To Ann II.');
    });

    it(`takes no focus back that had left before a morph by ${name}`, async () => {
      const root = await mount('<input>');
      root.querySelector('input').focus();
      root.querySelector('input').blur();
      await frames();
      morph(root, markup('<input>'));
      await frames();
      expect(focused()).to.equal(document.body);
    });
  }
});
