import { expect } from '@open-wc/testing';
import '../../../../src/index.ts';
import { click, frames, press, recordEvents, until } from '../../../support/index.js';
import { dataMenu, itemsIn, labelOf, numbered, openByKey, openData } from '../probes.js';

const radio = (textContent, checked = false) =>
  Object.assign(document.createElement('menu-item-radio'), { textContent, checked });
const checkedOf = (items) => items.filter((item) => item.checked || item.ariaChecked === 'true').map(labelOf);

describe('radio elements as entries of <menu-data>', () => {
  it('exclude each other within their group, else between separators', async () => {
    const [a, b, c, d, e] = [radio('a', true), radio('b'), radio('c', true), radio('d', true), radio('e')];
    const { menu } = await openData([a, b, 'separator', c, { type: 'group', label: 'G', items: [d, e] }]);
    const changes = recordEvents(menu, 'change', ({ target }) => labelOf(target));
    await press('ArrowDown', 'Space');
    await click(e);
    expect(checkedOf([a, b, c, d, e])).to.deep.equal(['b', 'c', 'e']);
    expect(changes).to.deep.equal(['b', 'e']);
  });

  it('exclude those that are out of sight, and get the mark back if the click is cancelled', async () => {
    const radios = numbered(300, (label, index) => radio(label, index === 150));
    const { menu } = await openData(radios);
    menu.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await press('Space');
    expect(checkedOf(radios)).to.deep.equal(['Item 150']);
    await press('Space');
    expect(checkedOf(radios)).to.deep.equal(['Item 0']);
  });

  it('leave checked the last that came so, or the one that a script has checked since', async () => {
    const radios = [radio('a'), radio('b', true), radio('c', true)];
    const { menu, data } = await dataMenu(radios);
    expect(checkedOf(radios)).to.deep.equal(['c']);
    await openByKey(menu);
    radios[1].checked = true;
    expect(checkedOf(radios)).to.deep.equal(['b']);
    await press('Escape');
    await until(() => !data.children.length);
    radios[0].checked = true;
    await openByKey(menu);
    expect(checkedOf(radios)).to.deep.equal(['a']);
  });

  it('share a set with plain radios and with radios from data', async () => {
    const plain = Object.assign(document.createElement('button'), { textContent: 'plain', role: 'menuitemradio' });
    const { data } = await openData([{ label: 'data', type: 'radio', checked: true }, radio('ours'), plain]);
    const seen = [];
    for (let step = 0; step < 3; step++) {
      await press('ArrowDown', 'Space');
      await frames();
      seen.push([...checkedOf([...itemsIn(data), plain]), ...data.checkedValues]);
    }
    expect(seen).to.deep.equal([['ours'], ['plain'], ['data', 'data']]);
  });
});
