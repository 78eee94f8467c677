import { expect } from '@open-wc/testing';
import '../../../../src/index.ts';
import { captureConsole, click, press, recordEvents, until } from '../../../support/index.js';
import { active, dataMenu, itemsIn, numbered, openByKey, openData } from '../probes.js';

const box = (label, checked) => ({ label, type: 'checkbox', checked });
const radio = (label, checked) => ({ label, type: 'radio', checked });
const stateOf = (item) => item.getAttribute('aria-checked');
const SELECT_ALL = { before: '<menu-item-checkbox select-all>All</menu-item-checkbox>' };

describe('<menu-data> check marks', () => {
  it('has changed checkedValues by the time of input, change and choose', async () => {
    const { menu, data } = await openData([box('a'), box('b', true)]);
    const seen = recordEvents(menu, 'input change choose', ({ type }) => `${type} ${data.checkedValues}`);
    await click(itemsIn(data)[0]);
    expect(seen).to.deep.equal(['input a,b', 'change a,b', 'choose a,b']);
    expect(menu.open).to.equal(true);
  });

  it('leaves them as they were after a cancelled click', async () => {
    const { menu, data } = await openData([box('a')]);
    menu.addEventListener('click', (event) => event.preventDefault());
    await click(active());
    expect([data.checkedValues, stateOf(active())]).to.deep.equal([[], 'false']);
  });

  it('shows a written checkedValues without an event, and warns of one that is no array', async () => {
    const { warnings } = captureConsole();
    const { menu, data } = await openData([box('a', true), box('b')]);
    const events = recordEvents(menu, 'input change');
    data.checkedValues = ['b'];
    data.checkedValues = 'a';
    expect(itemsIn(data).map(stateOf)).to.deep.equal(['false', 'true']);
    expect([events.length, warnings.length]).to.deep.equal([0, 1]);
  });

  it('takes the stated marks from new items, keeps the unstated, and drops those that are gone', async () => {
    const { data } = await dataMenu(['a', 'b', 'c'].map((label) => box(label, true)));
    data.items = [box('a', false), box('b'), { label: 'More', items: [box('d', true)] }];
    expect(data.checkedValues).to.deep.equal(['b', 'd']);
  });

  it('keeps the marks of a submenu behind a getter when items are assigned again', async () => {
    const make = () => [
      {
        label: 'More',
        get items() {
          return [box('a')];
        },
      },
    ];
    const { data } = await openData(make());
    await press('ArrowRight', 'Space', 'Escape');
    data.items = make();
    expect(data.checkedValues).to.deep.equal(['a']);
  });

  it('keeps radios exclusive within a group, else between separators', async () => {
    const { data } = await openData([
      radio('a', true),
      radio('b'),
      'separator',
      radio('c', true),
      { type: 'group', items: [radio('d', true), radio('e')] },
    ]);
    await press('ArrowDown', 'Space', 'End', 'Space');
    expect(data.checkedValues).to.deep.equal(['b', 'c', 'e']);
    expect(itemsIn(data).map(stateOf)).to.deep.equal(['false', 'true', 'true', 'false', 'true']);
  });

  it('keeps a mark that has left the window, and through closing', async () => {
    const { menu, data } = await openData(numbered(100_000, (label) => box(label)));
    const first = active();
    await press('Space', 'ArrowDown', 'End', 'Space');
    await until(() => !first.isConnected);
    await press('Home');
    expect(stateOf(active())).to.equal('true');
    await press('Escape');
    await openByKey(menu, 'ArrowUp');
    expect(stateOf(active())).to.equal('true');
    expect(data.checkedValues).to.deep.equal(['Item 0', 'Item 99999']);
  });

  it('unchecks a radio that is out of the window', async () => {
    const { data } = await openData(numbered(1000, (label, index) => radio(label, !index)));
    await press('ArrowDown', 'End', 'Space', 'ArrowUp', 'Home');
    expect([data.checkedValues, stateOf(active())]).to.deep.equal([['Item 999'], 'false']);
  });

  it('lets a select-all item show and set all of the data, but for disabled entries', async () => {
    const items = numbered(100_000, (label, index) => ({ ...box(label, index === 70_000), disabled: index === 5 }));
    const { data } = await openData(items, SELECT_ALL);
    const all = active();
    expect(stateOf(all)).to.equal('mixed');
    await press('Space');
    expect(data.checkedValues.length).to.equal(99_999);
    await press('End');
    expect(stateOf(active())).to.equal('true');
    await press('Home', 'Space');
    expect([data.checkedValues, stateOf(all)]).to.deep.equal([[], 'false']);
    await press('End', 'Space');
    expect(stateOf(all)).to.equal('mixed');
  });

  it('keeps a select-all item true before the menu first opens', async () => {
    const { menu, data } = await dataMenu([box('a', true), box('b')], SELECT_ALL);
    const all = menu.firstElementChild;
    expect(stateOf(all)).to.equal('mixed');
    data.checkedValues = ['a', 'b'];
    expect(stateOf(all)).to.equal('true');
    data.items = [box('c')];
    expect(stateOf(all)).to.equal('false');
  });
});
