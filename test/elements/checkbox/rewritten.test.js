import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../src/define/aria-checkbox.ts';
import '../../../src/define/checkbox-group.ts';
import { click, engine, expectAccessible, focused, frames, press, recordEvents } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import { boxesIn, dataOf, members, mountForm, shown, shownError } from './helpers.js';

const ALL = '<aria-checkbox value="all" select-all>All</aria-checkbox>';
const FORM = `<checkbox-group label="Days" name="day">${ALL}${members('sat.checked sun')}</checkbox-group>
  <label><aria-checkbox name="terms" value="yes"></aria-checkbox> <span>Terms</span></label>
  <label for="news">News</label> <aria-checkbox id="news" name="news"></aria-checkbox> <input aria-label="Note">`;

/** All that a form's users and screen readers get from it. Made-up ids give way to the text that they lead to. */
function snapshot(form) {
  const nodes = [...form.querySelectorAll('*')].map((node) => {
    const attributes = [...node.attributes]
      .filter(({ name, value }) => name !== 'data-roving' && !(name === 'id' && value.startsWith('roving-')))
      .map(({ name, value }) =>
        name === 'aria-labelledby' ? `named by ${form.querySelector(`#${value}`)?.textContent}` : `${name}=${value}`,
      );
    return `${node.localName} ${attributes.sort()} ${node.value} ${node.validationMessage}`;
  });
  return [dataOf(form), ...nodes];
}

function expectSame(form, fresh) {
  const [actual, expected] = [form, fresh].map(snapshot);
  actual.forEach((line, index) => expect(line).to.equal(expected[index]));
  expect(actual).to.have.length(expected.length);
}

const flags = (...names) => fc.subarray(names).map((chosen) => chosen.join(' '));
const CONTENT = ['<input slot="fallback" type="hidden" name="f">', '<i slot="description">More</i>', '<i>Text</i>'];
const box = fc
  .tuple(
    fc.constantFrom('a', 'b', 'c'),
    flags('checked', 'disabled', 'required', 'readonly', 'indeterminate', 'switch', 'unchecked-value=0'),
    flags(...CONTENT),
    fc.boolean(),
  )
  .map(([value, attributes, content, isLabelled]) => {
    const markup = `<aria-checkbox value="${value}" ${attributes}>${content}</aria-checkbox>`;
    return isLabelled ? `<label>${markup} Label ${value}</label>` : markup;
  });
const group = fc
  .tuple(flags('label=One', 'name=g', 'disabled', 'required', 'max=1'), flags(ALL), fc.array(box, { maxLength: 3 }))
  .map(([attributes, all, boxes]) => `<checkbox-group ${attributes}>${all}${boxes.join('')}</checkbox-group>`);
const page = fc.array(fc.oneof(box, group), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
const RUNS = { seed: 20261221, numRuns: 60, includeErrorInReport: true, endOnFailure: true };

/** Lets observers and updates run. */
const settle = () => new Promise((resolve) => setTimeout(resolve));

async function mountPair() {
  const root = await fixture('<div><form></form><form></form></div>');
  return root.children;
}

describe('checkboxes that are morphed', () => {
  for (const [name, morph] of Object.entries(MORPHERS)) {
    describe(`by ${name}`, () => {
      it('sound and work as freshly written', async () => {
        const { form, group, all, sat, sun, yes, news } = await mountForm(FORM);
        for (const markup of [FORM, FORM.replace('Days', 'Nights').replace('Terms', 'Rules')]) {
          await click(sat);
          morph(form, markup);
          await frames();
        }
        await expectAccessible(group, { role: 'group', name: 'Nights' });
        await expectAccessible(yes, { role: 'checkbox', name: 'Rules' });
        await expectAccessible(news, { role: 'checkbox', name: 'News' });
        expect([all, sat, sun].map(shown)).to.deep.equal(['mixed', 'true', 'false']);
        all.focus();
        await press('Tab', 'Tab', 'Space');
        for (const label of form.querySelectorAll('span, [for]')) await click(label);
        expect([dataOf(form), shown(all)]).to.deep.equal(['day=sat&day=sun&terms=yes&news=on', 'true']);
      });

      it('keep their nodes and focus, also in a label and after one', async () => {
        const { form } = await mountForm(FORM);
        await frames();
        const nodes = [...form.querySelectorAll('*')];
        for (const control of form.querySelectorAll('aria-checkbox, input')) {
          control.focus();
          morph(form, FORM);
          await frames();
          expect(focused()).to.equal(control);
        }
        expect([...form.querySelectorAll('*')]).to.have.ordered.members(nodes);
      });

      it("forget a group's assigned value", async () => {
        const { form, group } = await mountForm(`<checkbox-group>${members('a')}</checkbox-group>`);
        group.value = ['a', 'b'];
        morph(form, `<checkbox-group>${members('a b c.checked')}</checkbox-group>`);
        await frames();
        expect(group.value).to.deep.equal(['c']);
      });

      it('take the id that the server gives to a label', async () => {
        const { form } = await mountForm(FORM);
        await frames();
        morph(form, FORM.replace('<label>', '<label id="own">'));
        await frames();
        const box = boxesIn(form).yes;
        expect([box.getAttribute('aria-labelledby'), box.parentElement.id]).to.deep.equal(['own', 'own']);
      });

      it('keep showing an error', async () => {
        const markup =
          '<aria-checkbox id="box" required>Terms<i slot="error">No</i></aria-checkbox><button>Go</button>';
        const { form, box } = await mountForm(markup);
        await click(form.lastElementChild);
        morph(form, markup.replace('No', 'Never'));
        await frames();
        expect([shownError(box), box.getAttribute('aria-invalid')]).to.deep.equal(['Never', 'true']);
        await expectAccessible(box, { name: 'Terms', description: 'Never' });
      });

      it('from any markup to any other are as that would be, and fire nothing', async () => {
        const [form, fresh] = await mountPair();
        const events = recordEvents(form, 'input change');
        const property = fc.asyncProperty(page, page, async (from, to) => {
          // A parent owns its `indeterminate`, so it cannot take the server's in the same morph that demotes it.
          fc.pre(!(from.includes('select-all') && to.includes('indeterminate')));
          form.innerHTML = from;
          await settle();
          form.querySelector('aria-checkbox')?.click();
          events.length = 0;
          morph(form, to);
          fresh.innerHTML = to;
          await settle();
          expect(events).to.deep.equal([]);
          // That the user has been there outlasts a morph, as it does for a native control.
          form.querySelectorAll('aria-checkbox').forEach((each) => (each.ariaInvalid = null));
          expectSame(form, fresh);
        });
        await fc.assert(property, RUNS);
      }).timeout(60_000);
    });
  }
});

describe('checkboxes that are copied', () => {
  for (const [how, copy] of Object.entries({
    cloneNode: (from, to) => to.replaceChildren(...from.cloneNode(true).childNodes),
    innerHTML: (from, to) => (to.innerHTML = from.innerHTML),
  })) {
    it(`by ${how}, in any state, are as their author wrote them`, async () => {
      const [form, fresh] = await mountPair();
      const property = fc.asyncProperty(page, async (markup) => {
        form.innerHTML = fresh.innerHTML = markup;
        await settle();
        // A click would also take the `indeterminate` attribute away.
        if (!markup.includes('indeterminate')) form.querySelectorAll('aria-checkbox').forEach((each) => each.click());
        await settle();
        copy(form, form);
        await settle();
        expectSame(form, fresh);
      });
      await fc.assert(property, RUNS);
    }).timeout(60_000);
  }
});

describe('a translated group', () => {
  /** Page translators put the new text in a `<font>`, in place of the text node. */
  function translate(group, text) {
    const heading = group.shadowRoot.querySelector('[part=label]');
    const node = [...heading.childNodes].find((each) => each.nodeType === Node.TEXT_NODE && each.data);
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: text }));
    return heading;
  }

  it('stays so, and follows its label, with the name that was translated too', async () => {
    const { group, a } = await mountForm(`<checkbox-group label="Days" required>${members('a')}</checkbox-group>`);
    const heading = translate(group, 'Tage');
    group.setAttribute('aria-label', 'Tage');
    await click(a);
    expect(heading.textContent).to.equal('Tage');
    await expectAccessible(group, { name: 'Tage' });
    group.label = 'Nights';
    await expectAccessible(group, { name: 'Nights' });
    expect([heading.textContent, group.ariaLabel]).to.deep.equal(['Nights', 'Nights']);
  });

  it('is named as its heading reads', async function () {
    // WebKit takes no name from an element's own shadow root.
    if (engine === 'webkit') this.skip();
    const { group } = await mountForm('<checkbox-group label="Days"></checkbox-group>');
    translate(group, 'Tage');
    await expectAccessible(group, { name: 'Tage' });
  });

  it("keeps its author's own name", async () => {
    const { group } = await mountForm('<checkbox-group label="Days" aria-label="Own"></checkbox-group>');
    translate(group, 'Tage');
    group.label = 'Nights';
    await expectAccessible(group, { name: 'Own' });
  });
});
