import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../src/define/checkbox-group.ts';
import '../../../src/define/aria-checkbox.ts';
import { click, press } from '../../support/index.js';
import { dataOf, shown } from './helpers.js';

const SEED = 20261220;

describe('<aria-checkbox> beside a native checkbox', () => {
  const once = (target, listener) => target.addEventListener('click', listener, { once: true });
  const SCRIPT_STEPS = {
    checked: ({ box }, on) => (box.checked = on),
    defaultChecked: ({ box }, on) => (box.defaultChecked = on),
    indeterminate: ({ box }, on) => (box.indeterminate = on),
    disabled: ({ box }, on) => (box.disabled = on),
    required: ({ box }, on) => (box.required = on),
    name: ({ box }, on) => (box.name = on ? 'other' : ''),
    value: ({ box }, on) => (on ? (box.value = 'yes') : box.removeAttribute('value')),
    error: ({ box }, on) => box.setCustomValidity(on ? 'No.' : ''),
    fieldset: ({ fieldset }, on) => (fieldset.disabled = on),
    reset: ({ form }) => form.reset(),
    move: ({ box, form, fieldset }, on) => (on ? fieldset : form).prepend(box),
    cancelNext: ({ form }) => once(form, (event) => event.preventDefault()),
    stopNext: ({ box }) => once(box, (event) => event.stopPropagation()),
    click: ({ box }) => box.click(),
    clickLabel: ({ label }) => label.click(),
  };
  const USER_STEPS = {
    // Engines differ in who hears a click on a disabled control.
    pointer: ({ box }) => box.matches(':disabled') || click(box),
    pointerOnLabel: ({ label }) => click(label),
    space: ({ box }) => box.matches(':disabled') || (box.focus(), press('Space')),
  };

  function mount(root, id, markup) {
    root.insertAdjacentHTML('beforeend', `<form><fieldset>${markup}</fieldset><label for="${id}">Label</label></form>`);
    const form = root.lastElementChild;
    const [fieldset, label] = form.children;
    const box = fieldset.firstElementChild;
    const events = [];
    for (const type of ['click', 'input', 'change']) {
      box.addEventListener(type, () => events.push(`${type} ${box.checked} ${box.indeterminate} ${dataOf(form)}`));
    }
    return { form, fieldset, label, box, events };
  }

  function observe({ box, form, events }) {
    const { checked, defaultChecked, indeterminate, value, willValidate, validity } = box;
    const errors = willValidate && [validity.valueMissing, validity.customError];
    const inForm = { data: dataOf(form), valid: form.checkValidity() };
    return { checked, defaultChecked, indeterminate, value, willValidate, errors, ...inForm, events };
  }

  async function compare(steps, step, options) {
    const root = await fixture('<div></div>');
    const runs = fc.array(fc.tuple(step, fc.boolean()), { minLength: 4, maxLength: options.maxLength, size: 'max' });
    const property = fc.asyncProperty(runs, async (run) => {
      root.replaceChildren();
      const ours = mount(root, 'ours', '<aria-checkbox id="ours" name="n"></aria-checkbox>');
      const native = mount(root, 'native', '<input type="checkbox" id="native" name="n">');
      for (const [name, on] of run) {
        for (const side of [ours, native]) await steps[name](side, on);
        expect(observe(ours)).to.deep.equal(observe(native));
        expect(shown(ours.box)).to.equal(native.box.indeterminate ? 'mixed' : String(native.box.checked));
      }
    });
    await fc.assert(property, { seed: SEED, includeErrorInReport: true, ...options });
  }

  const oneOf = (steps) => fc.constantFrom(...Object.keys(steps));

  it('has the same state, form data and events after any script', () =>
    compare(SCRIPT_STEPS, oneOf(SCRIPT_STEPS), { numRuns: 200, maxLength: 25 }));

  it('has the same with a real pointer and real keys', () =>
    compare({ ...SCRIPT_STEPS, ...USER_STEPS }, fc.oneof(oneOf(SCRIPT_STEPS), oneOf(USER_STEPS)), {
      numRuns: 6,
      maxLength: 10,
      endOnFailure: true,
    })).timeout(60_000);
});

describe('a parent in a random tree', () => {
  const { tree } = fc.letrec((tie) => ({
    member: fc.subarray(['checked', 'disabled']).map((flags) => `<aria-checkbox ${flags.join(' ')}></aria-checkbox>`),
    tree: fc
      .tuple(
        fc.constantFrom('', 'restore-mixed'),
        fc.array(fc.oneof({ maxDepth: 3 }, tie('member'), tie('tree')), { maxLength: 4 }),
      )
      .map(
        ([flag, children]) =>
          `<checkbox-group><aria-checkbox select-all ${flag}></aria-checkbox><div>${children.join('')}</div></checkbox-group>`,
      ),
  }));
  const membersOf = (root) => [...root.querySelectorAll('aria-checkbox:not([select-all])')];
  const isLocked = (member) => member.closest('[disabled]');
  const STEPS = {
    click: ({ member }) => member?.click(),
    shiftClick: ({ member }) => member?.dispatchEvent(new MouseEvent('click', { shiftKey: true, bubbles: true })),
    set: ({ member }) => member && (member.checked = !member.checked),
    mix: ({ member }) => member && (member.indeterminate = true),
    disable: ({ member }) => member?.toggleAttribute('disabled'),
    remove: ({ member }) => member?.remove(),
    move: ({ member, group }) => member && group.append(member),
    disableGroup: ({ group }) => group.toggleAttribute('disabled'),
    hoistGroup: ({ group, form }) => form.append(group),
    assign: ({ group, member }) => (group.value = member ? [member.value] : []),
    reset: ({ form }) => form.reset(),
    clickParent({ group }) {
      const states = (locked) =>
        membersOf(group)
          .filter((each) => !!isLocked(each) === locked)
          .map(shown);
      const [locked, free] = [states(true), states(false)];
      group.firstElementChild.click();
      expect(states(true)).to.deep.equal(locked);
      if (free.length) expect(states(false)).not.to.deep.equal(free);
    },
  };

  it('always shows what its members hold', async () => {
    const form = await fixture('<form></form>');
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(50), fc.nat(50)), {
      maxLength: 20,
      size: 'max',
    });
    const property = fc.property(tree, steps, (markup, run) => {
      form.innerHTML = markup;
      form.firstElementChild.name = 'n';
      membersOf(form).forEach((member, index) => (member.value = index));
      for (const [name, memberIndex, groupIndex] of run) {
        const [all, groups] = [membersOf(form), form.querySelectorAll('checkbox-group')];
        STEPS[name]({ form, member: all[memberIndex % all.length], group: groups[groupIndex % groups.length] });
        for (const group of groups) {
          const states = new Set(membersOf(group).map(shown));
          expect(shown(group.firstElementChild)).to.equal(states.size > 1 ? 'mixed' : ([...states][0] ?? 'false'));
          expect(group.value).to.deep.equal(membersOf(group).flatMap((each) => (each.checked ? each.value : [])));
        }
        const submitted = membersOf(form).filter((each) => each.checked && !isLocked(each) && each.closest('[name]'));
        expect(new FormData(form).getAll('n')).to.deep.equal(submitted.map((each) => each.value));
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 150, includeErrorInReport: true });
  });
});
