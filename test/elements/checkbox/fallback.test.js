import { expect } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import { click, expectAccessible, expectNoAxeViolations, focused, frames, recordEvents } from '../../support/index.js';
import { MORPHERS } from '../../support/morph.js';
import { boxesIn, dataOf, mountForm, mountFrame, shown } from './helpers.js';

const withFallback = (name, attributes = '') =>
  `<label><aria-checkbox id="${name}" name="${name}" ${attributes}
    ><input slot="fallback" type="checkbox" name="${name}" ${attributes}></aria-checkbox> <span>${name}</span></label>`;
const PAIR = withFallback('a', 'checked') + withFallback('b');

async function mountUndefined(markup) {
  const { document, define } = await mountFrame();
  document.body.innerHTML = `<form>${markup}</form>`;
  return { document, define, form: document.forms[0], inputs: [...document.querySelectorAll('input')] };
}

describe('the fallback box', () => {
  it('works the form until the element takes over its state and focus, with no event', async () => {
    const { document, define, form, inputs } = await mountUndefined(`<checkbox-group>${PAIR}</checkbox-group>`);
    for (const text of form.querySelectorAll('span')) text.click();
    inputs[1].focus();
    expect(dataOf(form)).to.equal('b=on');
    const events = recordEvents(form, 'click input change');
    await Promise.all(['checkbox-group', 'aria-checkbox'].map(define));
    await frames();
    const { a, b } = boxesIn(form);
    expect([dataOf(form), shown(a), shown(b), events]).to.deep.equal(['b=on', 'false', 'true', []]);
    expect(document.activeElement).to.equal(b);
    expect(inputs.map((input) => [input.isConnected, input.checkVisibility(), input.disabled, input.name])).to.eql(
      inputs.map(() => [true, false, true, '']),
    );
    form.reset();
    expect(dataOf(form)).to.equal('a=on');
  });

  it('gives way to a property that a script has set, unless the user has changed it', async () => {
    const { define, form, inputs } = await mountUndefined(withFallback('a') + withFallback('b'));
    const { a, b } = boxesIn(form);
    [a.checked, b.checked] = [true, false];
    inputs[1].click();
    await define('aria-checkbox');
    expect(dataOf(form)).to.equal('a=on&b=on');
  });

  it('may have a hidden field beside it, for the unchecked value of a switch', async () => {
    const { define, form } = await mountUndefined(`<aria-checkbox switch name="s" unchecked-value="0">
      <input slot="fallback" type="hidden" name="s" value="0"><input slot="fallback" type="checkbox" name="s">
      </aria-checkbox>`);
    expect(dataOf(form)).to.equal('s=0');
    await define('aria-checkbox');
    expect(dataOf(form)).to.equal('s=0');
    form.firstElementChild.click();
    expect(dataOf(form)).to.equal('s=on');
  });

  it('is retired when the parser brings it after the element', async () => {
    const { document, define } = await mountFrame();
    await define('aria-checkbox');
    document.open();
    document.write(`<!doctype html><form>${PAIR}</form>`);
    document.close();
    await frames();
    expect(dataOf(document.forms[0])).to.equal('a=on');
  });

  it('leaves validation to the element, and is itself again once it is taken out', async () => {
    const { form, a } = await mountForm(withFallback('a', 'required'));
    const input = a.firstElementChild;
    await click(a);
    expect(form.checkValidity()).to.equal(true);
    await expectNoAxeViolations(form);
    form.append(input);
    await frames();
    expect([input.name, input.disabled, input.checkVisibility()]).to.deep.equal(['a', false, true]);
  });

  it('hands over a label that is for it', async () => {
    const { form, on: box } = await mountForm(`<aria-checkbox name="n"><input id="n" slot="fallback" type="checkbox"
      ></aria-checkbox><label for="n">News</label>`);
    const changes = recordEvents(form, 'change');
    await expectAccessible(box, { name: 'News' });
    await click(form.lastElementChild);
    expect([dataOf(form), changes.length]).to.deep.equal(['n=on', 1]);
    expect(focused()).to.equal(box);
  });

  for (const [how, rewrite] of Object.entries({
    'as written': () => {},
    ...MORPHERS,
    cloneNode: (form) => form.replaceChildren(...form.cloneNode(true).childNodes),
    innerHTML: (form) => (form.innerHTML += ''),
  })) {
    it(`is not submitted, and its label works once a click: ${how}`, async () => {
      const { form } = await mountForm(PAIR);
      for (const clicks of [1, 2]) {
        rewrite(form, PAIR);
        await frames();
        const changes = recordEvents(form, 'change');
        const before = boxesIn(form).b.checked;
        expect(before).to.equal(clicks === 2 && how === 'as written');
        await click(form.querySelector('#b + span'));
        expect([dataOf(form), changes.length]).to.deep.equal([before ? 'a=on' : 'a=on&b=on', 1]);
      }
      await click(boxesIn(form).a);
      await expectAccessible(boxesIn(form).a, { role: 'checkbox', name: 'a' });
      form.reset();
      expect(dataOf(form)).to.equal('a=on');
    });
  }
});
