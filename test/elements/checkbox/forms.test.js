import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import '../../../src/define/checkbox-group.ts';
import { configure } from '../../../src/dom/configure.ts';
import { afterTest, click, focused, frames, nextEvent, recordEvents, until } from '../../support/index.js';
import { boxesIn, dataOf, members, mountForm, shown } from './helpers.js';

const ALL = '<aria-checkbox id="all" select-all>All</aria-checkbox>';

/** Clicks some boxes of a page, leaves it and goes back. Gives its boxes from before and from after. */
async function clickAndComeBack(page, names) {
  const frame = await fixture('<iframe></iframe>');
  const go = async (navigate) => {
    const loaded = nextEvent(frame, 'load', { timeout: 10_000 });
    navigate();
    await loaded;
    await frames(2);
  };
  await go(() => (frame.src = `/test/elements/checkbox/${page}`));
  const left = boxesIn(frame.contentDocument);
  for (const name of names) left[name].click();
  await go(() => frame.contentWindow.location.assign('/test/elements/checkbox/empty.html'));
  await go(() => frame.contentWindow.history.back());
  return { left, back: boxesIn(frame.contentDocument) };
}

describe('checkboxes in a form', () => {
  it('submit their name and value while checked', async () => {
    const { form, box } = await mountForm('<aria-checkbox id="box" name="n" checked></aria-checkbox>');
    expect([box.type, box.form, form.elements.n]).to.deep.equal(['checkbox', form, box]);
    expect(dataOf(form)).to.equal('n=on');
    Object.assign(box, { name: 'm', value: '' });
    expect(dataOf(form)).to.equal('m=');
    box.name = null;
    expect(dataOf(form)).to.equal('');
  });

  it('submit the same after being disabled and enabled, or toggled twice', async () => {
    const { form, group, a, b } = await mountForm(
      `<fieldset><checkbox-group name="g">${members('a.checked b')}</checkbox-group></fieldset>`,
    );
    for (const target of [a, b, group, group.parentElement]) {
      target.disabled = true;
      expect(dataOf(form)).to.equal(target === b ? 'g=a' : '');
      target.disabled = false;
      expect(dataOf(form)).to.equal('g=a');
    }
    const sent = recordEvents(form, 'change', () => dataOf(form));
    for (const box of [a, a, b, b]) await click(box);
    expect(sent).to.deep.equal(['', 'g=a', 'g=a&g=b', 'g=a']);
  });

  it('join another form by its id', async () => {
    const root = await fixture('<div><form id="f"></form><aria-checkbox name="n" checked></aria-checkbox></div>');
    const [form, box] = root.children;
    box.form = 'f';
    expect([box.getAttribute('form'), box.form, dataOf(form)]).to.deep.equal(['f', form, 'n=on']);
    box.form = null;
    expect([box.form, dataOf(form)]).to.deep.equal([null, '']);
  });

  it('reset to the checked attribute as it is now, with their parent and no event', async () => {
    const { form, group, all, a, b } = await mountForm(
      `<checkbox-group name="g">${ALL}${members('a.checked b')}</checkbox-group>`,
    );
    await click(all);
    a.defaultChecked = false;
    b.defaultChecked = true;
    const events = [recordEvents(form, 'input change'), recordEvents(group, 'value-change')];
    form.reset();
    expect([dataOf(form), group.value, shown(all), events.flat()]).to.deep.equal(['g=b', ['b'], 'mixed', []]);
  });

  it("keep a fieldset's disabled apart from their own", async () => {
    const { form, a, b, c } = await mountForm(
      `<fieldset disabled><legend>${members('c')}</legend>${members('a b.disabled')}</fieldset>`,
    );
    for (const box of [a, c]) await click(box);
    expect([a.checked, a.disabled, a.getAttribute('aria-disabled'), c.checked]).to.deep.equal([
      false,
      false,
      'true',
      true,
    ]);
    form.firstElementChild.disabled = false;
    for (const box of [b, a]) await click(box);
    expect([a.checked, b.checked, a.getAttribute('aria-disabled')]).to.deep.equal([true, false, null]);
    expect(focused()).to.equal(a);
  });

  it('come back as they were left after Back, with their parent', async () => {
    const { left, back } = await clickAndComeBack('restore.html', ['b', 'news', 'terms']);
    const { all, b } = back;
    expect(all).not.to.equal(left.all);
    await until(() => b.checked);
    expect([dataOf(all.form), shown(all)]).to.deep.equal(['files=a&files=b&files=c&terms=on&untouched=on', 'true']);
  });

  it('come back so as switches, with unchecked values, fallbacks and limits', async () => {
    const { back } = await clickAndComeBack('restore-additions.html', ['wifi', 'news', 'b']);
    const { wifi, news, b } = back;
    await until(() => b.checked && news.checked && !wifi.checked);
    expect([dataOf(b.form), b.parentElement.validity.rangeOverflow]).to.deep.equal(['wifi=off&news=on&g=a&g=b', true]);
  });

  describe('validation', () => {
    it('a required box blocks the form and takes focus, until it is checked', async () => {
      const { form, submits, a } = await mountForm(members('a.required'));
      const invalid = recordEvents(a, 'invalid');
      expect([a.willValidate, a.validity.valueMissing, a.matches(':invalid')]).to.deep.equal([true, true, true]);
      expect([a.checkValidity(), a.reportValidity(), invalid.length]).to.deep.equal([false, false, 2]);
      form.requestSubmit();
      expect(submits).to.have.length(0);
      expect(focused()).to.equal(a);
      a.click();
      form.requestSubmit();
      expect([submits.length, a.validationMessage]).to.deep.equal([1, '']);
    });

    it('a custom error stays until it is cleared', async () => {
      const { form, group, a } = await mountForm(`<checkbox-group>${members('a')}</checkbox-group>`);
      for (const control of [a, group]) {
        control.setCustomValidity('No.');
        a.click();
        expect([control.validity.customError, control.validationMessage, form.checkValidity()]).to.deep.equal([
          true,
          'No.',
          false,
        ]);
        control.setCustomValidity('');
        expect(form.checkValidity()).to.equal(true);
      }
    });

    it('a required group wants one member, and a required member wants itself', async () => {
      const { form, group, a, b } = await mountForm(
        `<checkbox-group required>${members('a b.required')}</checkbox-group>`,
      );
      const validity = () => [group.validity.valid, b.validity.valid, form.checkValidity()];
      expect(validity()).to.deep.equal([false, false, false]);
      await click(a);
      expect(validity()).to.deep.equal([true, false, false]);
      await click(b);
      expect(validity()).to.deep.equal([true, true, true]);
      b.remove();
      a.remove();
      expect(group.validity.valueMissing).to.equal(true);
    });

    it('a group reports at its first member that can take focus', async () => {
      const { form, group, c, d } = await mountForm(
        `<checkbox-group required>${members('a.disabled b.hidden c d')}</checkbox-group>`,
      );
      const messages = recordEvents(group, 'invalid', () => group.validationMessage);
      form.reportValidity();
      expect(focused()).to.equal(c);
      c.remove();
      group.reportValidity();
      expect(focused()).to.equal(d);
      expect(messages[0]).to.equal('Check at least one box to continue.');
    });

    it('nothing in a disabled group is required', async () => {
      const { form, group } = await mountForm(`<checkbox-group disabled required>${members('a.required')}
        <checkbox-group required>${members('b')}</checkbox-group></checkbox-group>`);
      const inner = group.lastElementChild;
      expect([form.checkValidity(), inner.getAttribute('aria-disabled')]).to.deep.equal([true, 'true']);
      group.disabled = false;
      expect([inner.checkValidity(), inner.getAttribute('aria-disabled')]).to.deep.equal([false, null]);
    });

    it('takes its words from a later configure()', async () => {
      const { group, a } = await mountForm(`<checkbox-group required>${members('a.required')}</checkbox-group>`);
      afterTest(() => configure({ strings: null }));
      configure({ strings: { checkboxRequired: 'Bitte', groupRequired: 'Eins' } });
      expect([a.validationMessage, group.validationMessage]).to.deep.equal(['Bitte', 'Eins']);
    });
  });
});
