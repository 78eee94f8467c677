import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import '../../../src/define/checkbox-group.ts';
import { configure } from '../../../src/dom/configure.ts';
import {
  afterTest,
  captureConsole,
  click,
  expectAccessible,
  expectNoAxeViolations,
  frames,
  press,
  recordEvents,
} from '../../support/index.js';
import { during, members, mountForm, shownError, userValidity } from './helpers.js';

const SEND = '<button>Send</button>';

describe('user-invalid and user-valid', () => {
  const CONTROLS = `${members('a.required b')}<checkbox-group required>${members('c')}</checkbox-group>`;
  const states = ({ a, b, group }) => [a, b, group].map(userValidity);

  it('never come from a script that validates or sets', async () => {
    const page = await mountForm(CONTROLS);
    page.form.checkValidity();
    page.a.reportValidity();
    page.b.checked = true;
    page.group.value = [];
    expect([...states(page), page.a.ariaInvalid]).to.deep.equal(['', '', '', null]);
  });

  it("follow the user's change, in time for its events, until a reset", async () => {
    const page = await mountForm(CONTROLS);
    const { form, group, a, c } = page;
    const seen = recordEvents(form, 'input', () => states(page).join());
    for (const box of [a, a, c, c]) await click(box);
    expect(seen).to.deep.equal(['valid,,', 'invalid,,', 'invalid,,valid', 'invalid,,invalid']);
    expect([a.ariaInvalid, group.ariaInvalid]).to.deep.equal(['true', null]);
    form.reset();
    expect([...states(page), a.ariaInvalid]).to.deep.equal(['', '', '', null]);
  });

  const enterIn = (element) => (element.focus(), press('Enter'));
  for (const [how, [markup, act]] of Object.entries({
    'a click on a submit button': [SEND, ({ form }) => click(form.lastElementChild)],
    'Enter in a field': [`<input>${SEND}`, ({ form }) => enterIn(form.querySelector('input'))],
    'Enter in the field of a form with no button': ['<input>', ({ form }) => enterIn(form.lastElementChild)],
    'Enter on a box in a form with no button': ['', ({ b }) => enterIn(b)],
    'a submission with no validation': ['', ({ form }) => Object.assign(form, { noValidate: true }).requestSubmit()],
  })) {
    it(`follow ${how}, in that form alone`, async () => {
      const other = await mountForm(members('a.required'));
      const page = await mountForm(CONTROLS + markup);
      await act(page);
      expect([...states(page), userValidity(other.a)]).to.deep.equal(['invalid', 'valid', 'invalid', '']);
    });
  }

  it('do not follow a click or a key that submits nothing', async () => {
    const page = await mountForm(`${CONTROLS}<input><input><button type="button">No</button>`);
    await enterIn(page.form.querySelector('input'));
    await click(page.form.lastElementChild);
    page.form.lastElementChild.type = 'submit';
    during(document, 'click', (event) => event.preventDefault());
    for (const target of [page.form.lastElementChild, page.b]) await click(target);
    expect(states(page)).to.deep.equal(['', '', '']);
  });

  it('follow a submit button in a closed shadow root, and leave out what is not validated', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'closed' });
    root.innerHTML = `<form>${members('a.required b.required.disabled c.required.readonly')}${SEND}</form>`;
    await frames();
    await click(root.querySelector('button'));
    expect([...root.querySelectorAll('aria-checkbox')].map(userValidity)).to.deep.equal(['invalid', '', '']);
  });
});

for (const [kind, wrap] of Object.entries({
  box: (notes, attributes = '') => `<aria-checkbox required ${attributes}>Terms ${notes}</aria-checkbox>`,
  group: (notes, attributes = '') =>
    `<checkbox-group label="Terms" required ${attributes}>${notes}${members('a')}</checkbox-group>`,
})) {
  describe(`the notes of a ${kind}`, () => {
    async function mount(notes, attributes) {
      const { form } = await mountForm(`${wrap(notes, attributes)}${SEND}<p id="own">Own</p>`);
      const [control, button] = form.children;
      return { form, control, send: () => click(button).then(() => frames()) };
    }

    it('describe it, are no part of its name, and may come, change and go', async () => {
      const { control } = await mount('');
      control.insertAdjacentHTML('beforeend', '<small slot="description">Read them</small>');
      const note = control.lastElementChild;
      await expectAccessible(control, { name: 'Terms', description: 'Read them' });
      expect(note.checkVisibility()).to.equal(true);
      note.firstChild.data = 'Twice';
      await expectAccessible(control, { name: 'Terms', description: 'Twice' });
      note.remove();
      await frames();
      expect([control.getAttribute('aria-description'), note.getAttributeNames()]).to.deep.equal([null, ['slot']]);
    });

    it('show and tell an error only while it is user-invalid', async () => {
      const { form, control, send } = await mount('<p slot="description">Read them.</p><p slot="error">Agree.</p>');
      form.checkValidity();
      await expectAccessible(control, { name: 'Terms', description: 'Read them.' });
      expect(shownError(control)).to.equal('');
      const heard = recordEvents(control, 'invalid', () => control.getAttribute('aria-description'));
      await send();
      expect([shownError(control), heard]).to.deep.equal(['Agree.', ['Read them. Agree.']]);
      await expectAccessible(control, { name: 'Terms', description: 'Read them. Agree.' });
      await expectNoAxeViolations(form);
      form.reset();
      await expectAccessible(control, { description: 'Read them.' });
      expect(shownError(control)).to.equal('');
    });

    it('show the words that are configured later, and the built-in ones for none', async () => {
      const { form, control, send } = await mount('<p slot="error"></p>');
      await send();
      afterTest(() => configure({ strings: null }));
      configure({ strings: { checkboxRequired: 'Tick', groupRequired: 'Tick' } });
      await frames();
      expect(shownError(control).trim()).to.equal('Tick');
      configure({ strings: { checkboxRequired: '', groupRequired: '' } });
      await frames();
      expect([shownError(control).trim().split(' ')[0], form.checkValidity()]).to.deep.equal(['Check', false]);
    });

    it('show the validation message, as text, while the error is empty', async () => {
      const { control, send } = await mount('<p slot="error"> </p>');
      await send();
      expect(shownError(control).trim())
        .to.equal(control.validationMessage)
        .and.to.match(/^Check/);
      control.setCustomValidity('<b>No</b>');
      await expectAccessible(control, { name: 'Terms', description: '<b>No</b>' });
      expect(shownError(control).trim()).to.equal('<b>No</b>');
      control.querySelector('p').textContent = 'Mine';
      await frames();
      expect(shownError(control)).to.equal('Mine');
    });

    it("join the author's own description, and leave nothing in the page", async () => {
      const { control } = await mount('<p slot="description">Note</p>');
      control.setAttribute('aria-describedby', 'own');
      await expectAccessible(control, { description: 'Own Note' });
      control.remove();
      expect(document.querySelector('[data-roving-text]')).to.equal(null);
    });
  });
}

describe('min and max', () => {
  const mountGroup = (attributes) =>
    mountForm(`<checkbox-group ${attributes}><i slot="error"></i>${members('all.select-all a b c')}</checkbox-group>`);

  it('validate how many are checked, and block no click', async () => {
    const { form, group, a, b, c } = await mountGroup('min="2" max="2"');
    const seen = [];
    for (const box of [undefined, a, b, c]) {
      if (box) await click(box);
      const { rangeUnderflow, rangeOverflow } = group.validity;
      await frames();
      seen.push([rangeUnderflow, rangeOverflow, form.checkValidity(), shownError(group)]);
    }
    expect(seen).to.deep.equal([
      [true, false, false, ''],
      [true, false, false, 'Check at least 2 boxes to continue.'],
      [false, false, true, ''],
      [false, true, false, 'Check at most 2 boxes.'],
    ]);
    expect(group.shadowRoot.querySelector('[aria-live=polite] [part=error]')).not.to.equal(null);
    group.max = null;
    expect([group.value.length, form.checkValidity()]).to.deep.equal([3, true]);
  });

  it('take their words from strings', async () => {
    const { group, all } = await mountGroup('min="1" max="1"');
    expect(group.validationMessage).to.equal('Check at least one box to continue.');
    afterTest(() => configure({ strings: null }));
    configure({ strings: { groupMin: (count) => `≥ ${count}`, groupMax: (count) => `≤ ${count}` } });
    expect(group.validationMessage).to.equal('≥ 1');
    all.click();
    expect(group.validationMessage).to.equal('≤ 1');
  });

  for (const [attributes, warning] of [
    ['min="3" max="2"', 'min="3" is above max="2"'],
    ['min="1.5"', 'min="1.5" is not valid'],
    ['max="-1"', 'max="-1" is not valid'],
  ]) {
    it(`warn once that ${warning}`, async () => {
      const { warnings } = captureConsole();
      const { a } = await mountGroup(attributes);
      await click(a);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`<checkbox-group> ${warning}`);
    });
  }
});
