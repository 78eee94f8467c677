import { expect } from '@open-wc/testing';
import { configure } from '../../../../src/index.ts';
import {
  afterTest,
  captureConsole,
  click,
  expectNoAxeViolations,
  focused,
  frames,
  hasTouch,
  press,
  recordEvents,
  tap,
  type,
  until,
} from '../../../support/index.js';
import { active, activeLabel, dataMenu, itemsIn, labelOf, numbered, openByKey, partOf } from '../probes.js';

const RETRY = 'Could not load. Try again';
const labelsIn = (parent) => itemsIn(parent).map(labelOf);
const isBusy = (menu) => partOf(menu, 'list').getAttribute('aria-busy') === 'true';
const spokenBy = (menu) => menu.shadowRoot.querySelector('[role=status]').textContent;
const countOf = (menu) => menu.querySelector('menu-filter').shadowRoot.querySelector('[role=status]').textContent;

/** A `load` whose calls the test answers. */
function server() {
  const calls = [];
  const load = (request) =>
    new Promise((resolve, reject) => {
      const settling = (settle) => (result) => (settle(result), frames());
      calls.push({ ...request, answer: settling(resolve), fail: settling(reject) });
    });
  return { calls, load };
}

async function openLoading({ items, ...options } = {}) {
  const { menu, data } = await dataMenu(items, options);
  const { calls, load } = server();
  data.load = load;
  await openByKey(menu);
  return { menu, data, calls };
}

describe('<menu-data> with load', () => {
  for (const attributes of ['transition="none"', 'transition="none" sheet="always" dir="rtl"']) {
    it(`opens at once, says that it waits, and then focuses the first entry, with ${attributes}`, async () => {
      const { menu, data, calls } = await openLoading({ attributes });
      expect([activeLabel(), active().ariaDisabled, calls.length, calls[0].query]).to.deep.equal([
        'Loading…',
        'true',
        1,
        '',
      ]);
      expect([isBusy(menu), data.matches(':state(loading)')]).to.deep.equal([true, true]);
      await until(() => spokenBy(menu) === 'Loading…');
      expect(partOf(menu, 'list').querySelector('[role=status]')).to.equal(null);
      await expectNoAxeViolations(menu);
      await calls[0].answer(['a', 'b']);
      expect([activeLabel(), labelsIn(data), data.items]).to.deep.equal(['a', ['a', 'b'], ['a', 'b']]);
      expect([isBusy(menu), data.matches(':state(loading)')]).to.deep.equal([false, false]);
      await until(() => spokenBy(menu) === 'a');
    });
  }

  it('leaves focus where the user has moved it', async () => {
    const { calls } = await openLoading({ after: '<menu-item>Other</menu-item>' });
    await press('ArrowDown');
    await calls[0].answer(['a']);
    expect(activeLabel()).to.equal('Other');
  });

  it('loads at each opening, while the earlier entries stay usable and focus keeps to its own', async () => {
    const { menu, data, calls } = await openLoading();
    await calls[0].answer(['a', 'b']);
    await press('Escape');
    await openByKey(menu);
    await press('ArrowDown');
    expect([labelsIn(data), isBusy(menu)]).to.deep.equal([['a', 'b'], true]);
    await calls[1].answer(['b', 'c', 'a']);
    expect([activeLabel(), labelsIn(data)]).to.deep.equal(['b', ['b', 'c', 'a']]);
  });

  it('aborts on closing, on removal and for a newer call, and drops what those calls give', async () => {
    const { menu, data, calls } = await openLoading();
    const errors = recordEvents(menu, 'load-error');
    data.reload();
    data.reload();
    await calls[2].answer(['new']);
    await calls[0].answer(['old']);
    await calls[1].fail(new Error('late'));
    expect(labelsIn(data)).to.deep.equal(['new']);
    data.reload();
    await press('Escape');
    await calls[3].answer(['closed']);
    expect([data.items, isBusy(menu), data.matches(':state(loading)')]).to.deep.equal([['new'], false, false]);
    await openByKey(menu);
    data.remove();
    await frames();
    expect([calls.map(({ signal }) => signal.aborted), isBusy(menu), errors]).to.deep.equal([
      Array(5).fill(true),
      false,
      [],
    ]);
  });

  const offline = new Error('offline');
  const FAILURES = {
    rejects: () => Promise.reject(offline),
    throws() {
      throw offline;
    },
    'gives no array': async () => ({ results: [] }),
  };
  for (const [name, load] of Object.entries(FAILURES)) {
    it(`offers to try again when load ${name}`, async () => {
      const { warnings } = captureConsole();
      const { menu, data } = await dataMenu();
      const [errors, choices] = [
        recordEvents(menu, 'load-error', ({ error }) => error.message),
        recordEvents(menu, 'choose'),
      ];
      Object.assign(data, { load, renderItem: (entry) => `<${entry}>` });
      await openByKey(menu);
      await until(() => spokenBy(menu) === RETRY);
      const problem = 'load must give an array, and gave object.';
      expect([errors, warnings]).to.deep.equal(
        name === 'gives no array' ? [[problem], [`<menu-data> ${problem}`]] : [['offline'], []],
      );
      expect([activeLabel(), active().ariaDisabled, isBusy(menu)]).to.deep.equal([RETRY, null, false]);
      data.load = () => ['a'];
      await press('Enter');
      await until(() => activeLabel() === '<a>');
      expect([menu.open, choices]).to.deep.equal([true, []]);
    });
  }

  it('keeps the earlier entries after a failure, and retries by pointer and by touch', async () => {
    const { menu, data, calls } = await openLoading({ items: ['a'] });
    for (const [index, act] of (hasTouch ? [click, tap] : [click]).entries()) {
      await calls[index].fail(offline);
      expect(labelsIn(data)).to.deep.equal([RETRY, 'a']);
      await act(itemsIn(data)[0]);
      await until(() => activeLabel() === 'Loading…');
    }
    await calls.at(-1).answer(['b']);
    expect([menu.open, activeLabel(), labelsIn(data)]).to.deep.equal([true, 'b', ['b']]);
  });

  it('says that there is nothing only in a menu that would be blank', async () => {
    const { menu, data, calls } = await openLoading();
    await calls[0].answer([]);
    expect([activeLabel(), active().ariaDisabled]).to.deep.equal(['No results', 'true']);
    menu.insertAdjacentHTML('beforeend', '<menu-item>New</menu-item>');
    await until(() => !itemsIn(data).length);
  });

  it('starts for a first load that comes while it is open, not for another, and stops for none', async () => {
    const { warnings } = captureConsole();
    const { menu, data } = await dataMenu([], { before: '<menu-item>a</menu-item>' });
    await openByKey(menu);
    const { calls, load } = server();
    data.load = load;
    data.load = (request) => load(request);
    expect([calls.length, labelsIn(data)]).to.deep.equal([1, ['Loading…']]);
    data.load = '/people';
    expect([calls[0].signal.aborted, labelsIn(data), isBusy(menu), data.load]).to.deep.equal([true, [], false, null]);
    expect(warnings).to.deep.equal(['<menu-data> load cannot be "/people". Use a function.']);
  });

  it('stays busy when its menu becomes a sheet, and follows the words of configure', async () => {
    const { menu, calls } = await openLoading();
    menu.sheet = 'always';
    configure({ strings: { loading: 'Wait' } });
    afterTest(() => configure({ strings: null }));
    await until(() => spokenBy(menu) === 'Wait');
    expect([isBusy(menu), activeLabel(), calls.length]).to.deep.equal([true, 'Wait', 1]);
  });

  it('loads submenus, to any depth, and reports their failures', async () => {
    const { menu, data } = await dataMenu([{ label: 'Docs', isFolder: true }, 'file']);
    const { calls, load } = server();
    const errors = recordEvents(data, 'load-error', ({ error }) => error);
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    data.itemOptions = (entry) => ({ load: entry.isFolder && load });
    await openByKey(menu);
    expect(calls).to.have.length(0);
    await press('ArrowRight');
    await calls[0].answer([{ label: 'Old', isFolder: true }]);
    await press('ArrowRight');
    await calls[1].fail(offline);
    await press('Enter');
    await calls[2].answer(['2020']);
    data.items = [...data.items];
    await press('Enter');
    expect([values, errors, calls.length]).to.deep.equal([['2020'], [offline], 3]);
  });

  it('is filtered in place by a filter that is not manual', async () => {
    const { menu, data, calls } = await openLoading({ before: '<menu-filter></menu-filter>' });
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await type('b');
    expect([labelsIn(data), countOf(menu)]).to.deep.equal([['Loading…'], '']);
    await calls[0].answer(['a', 'b']);
    expect([labelsIn(data), countOf(menu), calls.length]).to.deep.equal([['b'], '1 result', 1]);
    data.reload();
    await calls[1].fail(offline);
    await press('Enter');
    expect(values).to.deep.equal(['b']);
  });
});

describe('<menu-filter manual>', () => {
  const openManual = (delay, written = '') =>
    openLoading({ before: `<menu-filter manual delay="${delay}"></menu-filter>${written}` });
  const asked = (calls, query) => until(() => calls.at(-1).query === query && calls.at(-1));

  it('hides nothing, asks load, and counts and chooses among its results', async () => {
    const { menu, calls } = await openManual(0, '<menu-item>Nobody</menu-item>');
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await type('Bo');
    await (await asked(calls, 'Bo')).answer(['Robert', 'Rob']);
    expect([labelsIn(menu), countOf(menu), focused().value]).to.deep.equal([
      ['Nobody', 'Robert', 'Rob'],
      '2 results',
      'Bo',
    ]);
    await expectNoAxeViolations(menu);
    await type('x');
    await (await asked(calls, 'Box')).answer([]);
    await press('Enter', 'Backspace');
    await (await asked(calls, 'Bo')).answer(['Robert']);
    await press('Enter');
    expect(values).to.deep.equal(['Robert']);
  });

  it('waits for a pause, in which Enter asks at once and chooses no older result', async () => {
    const { menu, calls } = await openManual(600_000);
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await calls[0].answer(['Ann']);
    await type('bo');
    expect([calls.length, isBusy(menu), countOf(menu)]).to.deep.equal([1, true, '']);
    await press('Enter', 'Enter');
    expect([calls.map(({ query }) => query), values]).to.deep.equal([['', 'bo'], []]);
    await type('b');
    await calls[1].answer(['Bo']);
    expect([labelsIn(menu), isBusy(menu)]).to.deep.equal([['Ann'], true]);
  });

  it('lets Enter choose no older result that an arrow has reached, but one that is only loading again', async () => {
    const { menu, data, calls } = await openManual(600_000);
    const values = recordEvents(menu, 'choose', ({ value }) => value);
    await calls[0].answer(['Ann']);
    await type('bo');
    await press('ArrowDown', 'Enter');
    expect([calls.at(-1).query, values]).to.deep.equal(['bo', []]);
    await calls.at(-1).answer(['Bo']);
    data.reload();
    await press('Enter');
    expect(values).to.deep.equal(['Bo']);
  });

  it("shows no other query's results after a failure, or at the next opening", async () => {
    const { menu, calls } = await openManual(0);
    await calls[0].answer(['Ann']);
    await type('b');
    await (await asked(calls, 'b')).fail(new Error('offline'));
    expect([labelsIn(menu), countOf(menu)]).to.deep.equal([[RETRY], '']);
    await press('Enter');
    await calls.at(-1).answer(['Bo']);
    await press('Escape');
    await until(() => menu.stage === 'exited');
    await openByKey(menu);
    expect([labelsIn(menu), calls.map(({ query }) => query)]).to.deep.equal([['Loading…'], ['', 'b', 'b', '']]);
  });

  it('keeps the marks of what an answer leaves out, and one mark among radios', async () => {
    const { data, calls } = await openManual(0);
    const entries = (name) => [
      { label: name, type: 'checkbox' },
      { label: `only ${name}`, type: 'radio' },
    ];
    for (const name of ['a', 'ab']) {
      await type(name.at(-1));
      await (await asked(calls, name)).answer(entries(name));
      await press('ArrowDown', 'Space', 'ArrowDown', 'Space');
    }
    expect(data.checkedValues).to.deep.equal(['a', 'ab', 'only ab']);
  });
});

describe('itemOptions', () => {
  it('gives items their options, which the entries themselves do not', async () => {
    const options = {
      danger: true,
      className: 'a b',
      ariaLabel: 'Named',
      textValue: 'zed',
      rel: 'next',
      download: true,
    };
    const { menu, data } = await dataMenu([
      { label: 'own', href: '#own', ...options },
      { label: 'given', href: '#given' },
    ]);
    data.itemOptions = ({ label }) => label === 'given' && options;
    await openByKey(menu);
    const [own, given] = itemsIn(data);
    expect([own.danger, own.className, own.rel]).to.deep.equal([false, '', '']);
    await type('z');
    expect([active(), given.danger, given.className]).to.deep.equal([given, true, 'a b']);
    expect([focused().ariaLabel, focused().rel, focused().getAttribute('download')]).to.deep.equal([
      'Named',
      'next',
      '',
    ]);
    data.itemOptions = null;
    expect([active(), given.danger, given.hasAttribute('download')]).to.deep.equal([given, false, false]);
  });

  it("shows a checkbox as mixed until it is toggled, and a new function keeps the user's marks", async () => {
    const boxes = numbered(300, (label) => ({ label, type: 'checkbox', checked: false }));
    const { menu, data } = await dataMenu(boxes, { before: '<menu-item-checkbox select-all>All</menu-item-checkbox>' });
    data.itemOptions = (entry) => Object.freeze({ indeterminate: entry === boxes[0] || entry === boxes[150] });
    await openByKey(menu);
    expect(
      itemsIn(menu)
        .slice(0, 3)
        .map((item) => item.ariaChecked),
    ).to.deep.equal(['mixed', 'mixed', 'false']);
    await press('ArrowDown', 'Space', 'End', 'PageUp', 'PageUp', 'PageUp', 'Home', 'ArrowDown');
    expect(active().ariaChecked).to.equal('true');
    await press('Home', 'Space');
    expect(active().ariaChecked).to.equal('true');
    data.itemOptions = () => ({});
    expect(data.checkedValues).to.have.length(300);
  });

  it('shows an entry without the options that it cannot have, and says why', async () => {
    const { warnings } = captureConsole();
    const { menu, data } = await dataMenu(['a', 'b', 'c']);
    data.itemOptions = (entry) => (entry === 'a' ? entry.no.field : entry === 'b' ? { load: '/b' } : 'danger');
    await openByKey(menu);
    expect(labelsIn(data)).to.deep.equal(['a', 'b', 'c']);
    expect(warnings[0]).to.contain('items[0] gets nothing from itemOptions');
    expect(warnings.slice(1)).to.deep.equal([
      '<menu-data> items[1] gets nothing from itemOptions: its load is no function.',
      '<menu-data> items[2] gets nothing from itemOptions: it gave "danger", which is no object.',
    ]);
  });
});
