import { expect } from '@open-wc/testing';
import '../../../src/define/checkbox-group.ts';
import '../../../src/define/aria-checkbox.ts';
import {
  captureConsole,
  click,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  press,
  recordEvents,
  until,
} from '../../support/index.js';
import { dataOf, during, members, mountForm, shown } from './helpers.js';

const parent = (attributes = '', id = 'all') =>
  `<aria-checkbox id="${id}" select-all ${attributes}>All</aria-checkbox>`;
const mountGroup = (content) => mountForm(`<checkbox-group label="Files" name="f">${content}</checkbox-group>`);
const valuesFrom = (group) => recordEvents(group, 'value-change', (event) => event.value.join(''));
const shiftClick = (box) => click(box, { modifiers: ['Shift'] });
const NESTED = `${parent()}${members('a')}<checkbox-group label="Inner">${parent('', 'some')}${members('b c')}</checkbox-group>`;

describe('<checkbox-group>', () => {
  it('is a group, named by its label as text', async () => {
    const { form, group } = await mountGroup(NESTED);
    await expectAccessible(group, { role: 'group', name: 'Files' });
    await expectNoAxeViolations(form);
    group.label = '<b>x</b>';
    await expectAccessible(group, { name: '<b>x</b>' });
    expect(group.shadowRoot.querySelector('[part=label]').textContent).to.equal('<b>x</b>');
  });

  it('lends its name to members with none, the nearest group first', async () => {
    const { form, group, a } = await mountGroup(NESTED);
    group.value = ['a', 'b'];
    expect(dataOf(form)).to.equal('f=a&f=b');
    group.lastElementChild.name = 'inner';
    a.name = 'own';
    expect(dataOf(form)).to.equal('own=a&inner=b');
  });

  it('disables its members without touching their own disabled', async () => {
    const { group, all, a, b } = await mountGroup(parent() + members('a b.disabled'));
    group.disabled = true;
    for (const box of [all, a]) await click(box);
    a.focus();
    expect(focused()).not.to.equal(a);
    expect([group.value, a.disabled, a.getAttribute('aria-disabled')]).to.deep.equal([[], false, 'true']);
    group.disabled = false;
    for (const box of [a, b]) await click(box);
    expect(group.value).to.deep.equal(['a']);
  });

  describe('value', () => {
    it('is in page order, and the same array until something changes', async () => {
      const { group, a, b } = await mountGroup(members('a.checked b.checked c'));
      const { value } = group;
      a.required = true;
      expect(group.value).to.equal(value);
      a.before(b);
      a.value = 'z';
      expect([value, group.value]).to.deep.equal([
        ['a', 'b'],
        ['b', 'z'],
      ]);
    });

    it('sets the members, with no event', async () => {
      const { form, group, all } = await mountGroup(parent() + members('1 2.checked'));
      const events = [recordEvents(form, 'input change'), valuesFrom(group)];
      group.value = [1];
      expect([dataOf(form), shown(all)]).to.deep.equal(['f=1', 'mixed']);
      group.value = null;
      expect([group.value, events.flat()]).to.deep.equal([[], []]);
    });

    it('refuses what is no array, and loses nothing', async () => {
      const { warnings } = captureConsole();
      const { group } = await mountGroup(members('a.checked b'));
      group.value = 'b';
      expect(group.value).to.deep.equal(['a']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/<checkbox-group> value .*"b".*array/);
    });

    it('waits for the first members, and leaves later ones that it omits as they are', async () => {
      const { group } = await mountGroup('');
      group.value = ['a', 'd'];
      await frames();
      group.innerHTML = members('a b.checked');
      await frames();
      group.insertAdjacentHTML('beforeend', members('c.checked d'));
      expect(group.value).to.deep.equal(['a', 'c', 'd']);
    });

    it('does not undo later changes when members move', async () => {
      const { group, a, b } = await mountGroup(members('a b'));
      group.value = ['a'];
      a.checked = false;
      b.checked = true;
      group.append(b, a);
      expect(group.value).to.deep.equal(['b']);
    });

    it('can be set while the group is out of the page', async () => {
      const { form, group } = await mountGroup(members('a.checked b'));
      group.remove();
      group.value = ['b'];
      await frames();
      form.append(group);
      expect(dataOf(form)).to.equal('f=b');
    });

    it('is forgotten by a reset', async () => {
      const { form, group } = await mountGroup(members('a'));
      group.value = ['a', 'b'];
      form.reset();
      group.insertAdjacentHTML('beforeend', members('b c.checked'));
      expect(group.value).to.deep.equal(['c']);
    });
  });

  it('fires one value-change for each action, on each group that it changed', async () => {
    const { group, all, some, a, b } = await mountGroup(NESTED);
    const [outer, inner] = [group, group.lastElementChild].map(valuesFrom);
    for (const box of [a, b, all, some]) await click(box);
    expect([outer, inner]).to.deep.equal([
      ['a', 'ab', 'abc', 'a'],
      ['b', 'bc', ''],
    ]);
  });

  describe('Shift-click', () => {
    it('checks and unchecks a range, in either direction, and selects no text', async () => {
      const { group, b, c, e } = await mountGroup(members('a b c d e'));
      const values = valuesFrom(group);
      await shiftClick(b);
      await shiftClick(e);
      await shiftClick(c);
      expect([values, String(getSelection())]).to.deep.equal([['b', 'bcde', 'b'], '']);
      expect(focused()).to.equal(c);
    });

    it('skips disabled, readonly and hidden members, and crosses nested groups', async () => {
      const { form, group, a, f } = await mountGroup(
        `${members('a b.disabled c.readonly d.hidden')}<checkbox-group>${members('e f')}</checkbox-group>`,
      );
      await click(a);
      const changed = recordEvents(form, 'change', ({ target }) => target.value);
      await shiftClick(f);
      expect([group.value, changed]).to.deep.equal([
        ['a', 'e', 'f'],
        ['f', 'e'],
      ]);
    });

    it('is a plain click once the start has gone', async () => {
      const { group, a, c } = await mountGroup(members('a b c'));
      await click(a);
      a.remove();
      await shiftClick(c);
      expect(group.value).to.deep.equal(['c']);
    });
  });
});

describe('select-all', () => {
  /** The parent's state and the group's value after each of some presses of Space. */
  async function cycle({ group, all }, presses) {
    all.focus();
    const steps = [];
    while (steps.length < presses) {
      await press('Space');
      steps.push(`${shown(all)} ${group.value.join('')}`);
    }
    return steps;
  }

  it('goes from mixed to all, to none, to all', async () => {
    const page = await mountGroup(parent() + members('a.checked b'));
    expect([shown(page.all), page.all.indeterminate, page.all.checked]).to.deep.equal(['mixed', true, false]);
    expect(await cycle(page, 3)).to.deep.equal(['true ab', 'false ', 'true ab']);
  });

  it('with restore-mixed goes from none back to the mix', async () => {
    const page = await mountGroup(parent('restore-mixed') + members('a.checked b'));
    expect(await cycle(page, 4)).to.deep.equal(['true ab', 'false ', 'mixed a', 'true ab']);
  });

  it('never changes a disabled member, and never gets stuck on one', async () => {
    const page = await mountGroup(parent() + members('a b.disabled c.disabled.checked'));
    expect(await cycle(page, 3)).to.deep.equal(['mixed ac', 'mixed c', 'mixed ac']);
  });

  it('submits nothing', async () => {
    const { form } = await mountGroup(parent('name="all"') + members('a.checked'));
    expect(dataOf(form)).to.equal('f=a');
  });

  it('shows what the members hold at once, whatever changed them', async () => {
    const { group, all, some, a, b, c } = await mountGroup(NESTED);
    const steps = [
      [() => (b.checked = true), 'mixed mixed'],
      [() => c.setAttribute('checked', ''), 'mixed true'],
      [() => a.remove(), 'true true'],
      [() => (c.indeterminate = true), 'mixed mixed'],
      [() => group.append(c), 'mixed true'],
      [() => (group.value = []), 'false false'],
      [() => (all.checked = true), 'true true'],
    ];
    for (const [change, expected] of steps) {
      change();
      expect(`${shown(all)} ${shown(some)}`, String(change)).to.equal(expected);
    }
  });

  it('has each changed member fire input and change, after all have changed', async () => {
    const { form, all } = await mountGroup(parent() + members('a b.checked c'));
    const seen = recordEvents(form, 'click input change', (e) => `${e.type} ${e.target.textContent}`);
    const data = recordEvents(form, 'input', () => dataOf(form));
    await click(all);
    expect(seen.join()).to.equal('click All,input All,change All,input a,change a,input c,change c');
    expect([...new Set(data)]).to.deep.equal(['f=a&f=b&f=c']);
  });

  it('puts every member back when its click is cancelled', async () => {
    const { group, all, c } = await mountGroup(parent() + members('a.checked b c.indeterminate'));
    const values = valuesFrom(group);
    during(document, 'click', (event) => event.preventDefault());
    await click(all);
    expect([group.value, shown(all), shown(c), values]).to.deep.equal([['a'], 'mixed', 'mixed', []]);
  });

  it('is a plain member again without the attribute', async () => {
    const { all } = await mountGroup(parent() + members('a.checked b'));
    all.selectAll = false;
    expect(shown(all)).to.equal('false');
  });

  it('follows the group that for names, as that comes, is replaced and goes', async () => {
    const { form, all } = await mountForm(`${parent('for="g"')}<div></div>`);
    const place = form.lastElementChild;
    place.innerHTML = `<checkbox-group id="g">${members('a.checked')}</checkbox-group>`;
    await until(() => shown(all) === 'true');
    place.innerHTML = `<checkbox-group id="g">${members('b.checked c')}</checkbox-group>`;
    await until(() => shown(all) === 'mixed');
    await click(all);
    expect(place.firstElementChild.value).to.deep.equal(['b', 'c']);
    place.firstElementChild.value = ['b'];
    place.replaceChildren();
    await until(() => shown(all) === 'false');
  });

  for (const [attributes, message] of [
    ['', 'select-all has no group'],
    ['for="nothing"', 'for="nothing" matches nothing'],
  ]) {
    it(`warns once that ${message}`, async () => {
      const { warnings } = captureConsole();
      const { all } = await mountForm(parent(attributes));
      await click(all);
      await click(all);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`<aria-checkbox> ${message}`);
    });
  }
});
