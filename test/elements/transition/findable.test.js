import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/collapse-transition.ts';
import { afterTest, focused, frames, until } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import { ENTERING, reach, recordStages } from '../../support/stages.js';

const canFind = 'onbeforematch' in document.body;
const line = (id, content = id) => `<p id="${id}" style="height: 30px; margin: 0">${content}</p>`;
const collapse = (attributes, content) => `<collapse-transition ${attributes}>${content}</collapse-transition>`;

async function mount(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  await frames(2);
  return root;
}

function follow(id) {
  const { href } = location;
  afterTest(() => history.replaceState(null, '', href));
  location.replace(`#${id}`);
}

function canFocus(element) {
  element.focus();
  return focused() === element;
}

describe('<collapse-transition findable>', () => {
  it('takes no room and no focus while it is collapsed, and moves as any other', async () => {
    const root = await mount(collapse('findable style="padding: 9px; border: solid; margin: 9px"', '<input>'));
    const element = root.firstChild;
    expect([root.offsetHeight, element.offsetHeight, canFocus(element.firstChild)]).to.deep.equal([0, 0, false]);
    element.open = true;
    expect([element.stage, element.hidden, canFocus(element.firstChild)]).to.deep.equal(['entering', false, true]);
  });

  (canFind ? describe : describe.skip)('where the browser can', () => {
    it('is opened at once by a link, with all that is around it, each time', async () => {
      const root = await mount(
        `<details>${collapse('findable', collapse('findable', line('one') + line('two')))}</details>`,
      );
      const [outer, inner] = root.querySelectorAll('collapse-transition');
      const stages = recordStages(inner);
      follow('one');
      await until(() => inner.open);
      expect([stages, outer.stage, root.firstChild.open]).to.deep.equal([ENTERING, 'entered', true]);
      expect(outer.offsetHeight).to.equal(60);
      inner.open = false;
      await reach(inner, 'exited');
      await until(() => inner.hidden === 'until-found');
      location.replace('#two');
      await reach(inner, 'entered');
    });

    it('is opened by a link to what its preview cuts off', async () => {
      const root = await mount(collapse('findable min-height="30"', `${line('seen')}${line('cut', '<input>')}<input>`));
      const fields = [...root.querySelectorAll('input')];
      expect([root.offsetHeight, ...fields.map(canFocus)]).to.deep.equal([30, false, false]);
      follow('cut');
      await reach(root.firstChild, 'entered');
      expect(fields.map(canFocus)).to.deep.equal([true, true]);
    });

    it('opens for a link that was followed before it was defined', async () => {
      const root = await mount(`<late-collapse findable>${line('early')}</late-collapse>`);
      follow('early');
      await until(() => root.querySelector(':target'));
      customElements.define('late-collapse', class extends customElements.get('collapse-transition') {});
      await reach(root.firstChild, 'entered');
    });

    it('is not findable without the attribute, in a copy too', async () => {
      const root = await mount(collapse('findable', line('kept')));
      root.innerHTML = root.innerHTML.replace('findable=""', '');
      follow('kept');
      await frames();
      expect([root.firstChild.open, root.firstChild.hidden]).to.deep.equal([false, false]);
    });
  });
});

describe("a collapse's preview", () => {
  const markup = collapse('min-height="30"', line('seen', '<input>') + line('cut', '<input>'));
  const reachable = (root) => [...root.querySelectorAll('input')].map(canFocus);

  it('leaves nothing inert in a copy that opens at once', async () => {
    const root = await mount(markup);
    expect(reachable(root)).to.deep.equal([true, false]);
    root.replaceChildren(root.firstChild.cloneNode(true));
    root.firstChild.open = true;
    expect(reachable(root)).to.deep.equal([true, true]);
  });

  for (const [name, morph] of Object.entries(MORPHERS)) {
    it(`keeps what it cuts off inert through a morph by ${name}, until it opens`, async () => {
      const root = await mount(markup);
      morph(root, markup);
      await frames();
      expect(reachable(root)).to.deep.equal([true, false]);
      morph(root, markup.replace('min-height', 'open min-height'));
      await frames();
      expect(reachable(root)).to.deep.equal([true, true]);
    });
  }
});
