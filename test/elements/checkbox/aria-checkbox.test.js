import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import {
  canEmulateMedia,
  click,
  emulateMedia,
  expectAccessible,
  expectNoAxeViolations,
  focused,
  frames,
  keyDown,
  keyUp,
  press,
  recordEvents,
  until,
} from '../../support/index.js';
import { dataOf, during, mountForm, shown } from './helpers.js';

const BOX = '<aria-checkbox id="box" name="news">News</aria-checkbox>';
const eventsOn = (target) => recordEvents(target, 'click input change', ({ type }) => type);
const ACTIVATION = ['click', 'input', 'change'];

describe('<aria-checkbox>', () => {
  describe('to a screen reader', () => {
    it('is a checkbox, named by its content, in each of three states', async () => {
      const { form, box } = await mountForm(BOX);
      expect(box).to.have.attribute('role', 'checkbox');
      for (const [properties, state] of [
        [{}, 'false'],
        [{ checked: true }, 'true'],
        [{ indeterminate: true }, 'mixed'],
      ]) {
        Object.assign(box, properties);
        expect(shown(box)).to.equal(state);
        await expectAccessible(box, { role: 'checkbox', name: 'News' });
      }
      await expectNoAxeViolations(form);
    });

    it('takes a name and a description by reference', async () => {
      const { box } = await mountForm(`<b id="n">Name</b><i id="d">More</i>
        <label><aria-checkbox id="box" aria-labelledby="n" aria-describedby="d"></aria-checkbox> Other</label>`);
      await expectAccessible(box, { name: 'Name', description: 'More' });
    });

    for (const [property, name] of [
      ['disabled', 'aria-disabled'],
      ['required', 'aria-required'],
      ['readOnly', 'aria-readonly'],
    ]) {
      it(`has ${name} while it is ${property}`, async () => {
        const { box } = await mountForm(BOX);
        box[property] = true;
        expect(box).to.have.attribute(name, 'true');
        box[property] = false;
        expect(box).not.to.have.attribute(name);
      });
    }
  });

  describe('a click', () => {
    it('fires one click, input and change, each with the new state in the form', async () => {
      const { form, box } = await mountForm(BOX);
      const seen = recordEvents(box, 'click input change', (e) => [e.type, e.bubbles, e.composed, dataOf(form)]);
      await click(box);
      expect(seen).to.deep.equal([
        ['click', true, true, 'news=on'],
        ['input', true, true, 'news=on'],
        ['change', true, false, 'news=on'],
      ]);
      expect(focused()).to.equal(box);
    });

    it('toggles before the first listener and commits after the last', async () => {
      const { box } = await mountForm(BOX);
      const seen = recordEvents(box, 'input', () => 'input');
      during(document, 'click', () => seen.push(`first ${box.checked}`), true);
      during(window, 'click', () => seen.push('last'));
      await click(box);
      expect(seen).to.deep.equal(['first true', 'last', 'input']);
    });

    it('is not what setting a property does', async () => {
      const { box } = await mountForm(BOX);
      const events = eventsOn(box);
      Object.assign(box, { checked: true, indeterminate: true, value: 'x', defaultChecked: true, disabled: true });
      await frames();
      expect(events).to.deep.equal([]);
    });

    it('ends the mixed state', async () => {
      const { box } = await mountForm('<aria-checkbox id="box" indeterminate>News</aria-checkbox>');
      await click(box);
      expect([shown(box), box.indeterminate]).to.deep.equal(['true', false]);
    });

    for (const capture of [true, false]) {
      it(`leaves the state as it was when any ancestor cancels it, ${capture ? 'capturing' : 'bubbling'}`, async () => {
        const { form, box } = await mountForm('<aria-checkbox id="box" name="n" indeterminate>News</aria-checkbox>');
        const events = recordEvents(box, 'input change');
        for (const target of [box, form, document, window]) {
          during(target, 'click', (event) => event.preventDefault(), { capture, once: true });
          await click(box);
          expect([shown(box), box.checked, dataOf(form), events.length]).to.deep.equal(['mixed', false, '', 0]);
        }
      });
    }

    it('from Space or from a label can be cancelled too', async () => {
      const { form, box } = await mountForm(`${BOX}<label for="box">Label</label>`);
      const events = eventsOn(box);
      during(document, 'click', (event) => event.target === box && event.preventDefault());
      box.focus();
      await press('Space');
      await click(form.querySelector('label'));
      expect([shown(box), dataOf(form), events]).to.deep.equal(['false', '', ['click', 'click']]);
    });

    for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
      it(`commits after ${stop}()`, async () => {
        const { box } = await mountForm(BOX);
        const events = eventsOn(box);
        box.addEventListener('click', (event) => event[stop]());
        box.click();
        expect(events.splice(0)).to.deep.equal(ACTIVATION);
        await click(box);
        await until(() => events.length === 3);
        expect([box.checked, events]).to.deep.equal([false, ACTIVATION]);
      });
    }

    for (const how of ['pointer', 'script']) {
      it(`by ${how} does what a native one does when a listener clicks again`, async () => {
        const { form } = await mountForm(`<p>${BOX}</p><p><input type="checkbox"></p>`);
        const logs = [];
        for (const row of form.children) {
          const control = row.firstElementChild;
          row.addEventListener('click', () => control.click(), { capture: true, once: true });
          const clicks = recordEvents(row, 'click', () => control.checked);
          if (how === 'pointer') await click(control);
          else control.click();
          logs.push([...clicks, control.checked]);
        }
        expect(logs[0]).to.deep.equal(logs[1]);
      });
    }

    it('on a link or a button in its content is theirs', async () => {
      const { box } = await mountForm(
        '<aria-checkbox id="box">I <button type="button">accept</button></aria-checkbox>',
      );
      await click(box.firstElementChild);
      await press('Space');
      expect(box.checked).to.equal(false);
    });

    it('in a summary leaves the details alone', async () => {
      const { form, box } = await mountForm(`<details><summary>${BOX}</summary>More</details>`);
      await click(box);
      expect([box.checked, form.firstElementChild.open]).to.deep.equal([true, false]);
    });

    it('out of the page toggles, with no input or change', () => {
      const box = document.createElement('aria-checkbox');
      const events = eventsOn(box);
      box.click();
      expect([box.checked, events]).to.deep.equal([true, ['click']]);
    });

    it('does nothing while disabled', async () => {
      const { form, box } = await mountForm('<aria-checkbox id="box" disabled>News</aria-checkbox>');
      const events = eventsOn(form);
      await click(box);
      box.click();
      expect([box.checked, events]).to.deep.equal([false, []]);
      expect(focused()).not.to.equal(box);
    });

    it('changes nothing while readonly, though the box takes focus and is submitted', async () => {
      const { form, box } = await mountForm('<aria-checkbox id="box" name="n" readonly checked>News</aria-checkbox>');
      const events = recordEvents(box, 'input change');
      await click(box);
      await press('Space');
      expect([dataOf(form), events.length]).to.deep.equal(['n=on', 0]);
      expect(focused()).to.equal(box);
    });
  });

  describe('keys', () => {
    it('Tab stops at each enabled box', async () => {
      const { form, box } = await mountForm(`<input><aria-checkbox disabled>a</aria-checkbox>
        <aria-checkbox disabled tabindex="0">b</aria-checkbox><aria-checkbox tabindex="-1">c</aria-checkbox>${BOX}`);
      form.firstElementChild.focus();
      await press('Tab');
      expect(focused()).to.equal(box);
    });

    it("an author's tabindex stays while disabled, and gives no focus", async () => {
      const { box } = await mountForm('<aria-checkbox id="box" tabindex="2" disabled>a</aria-checkbox>');
      box.focus();
      expect(box).to.have.attribute('tabindex', '2');
      expect(focused()).not.to.equal(box);
    });

    it('Space toggles once, on release', async () => {
      const { box } = await mountForm(BOX);
      const events = eventsOn(box);
      box.focus();
      await keyDown('Space');
      expect(box.checked).to.equal(false);
      await keyUp('Space');
      expect([box.checked, events]).to.deep.equal([true, ACTIVATION]);
    });

    for (const stop of [undefined, 'stopPropagation', 'stopImmediatePropagation']) {
      it(`Space toggles and does not scroll${stop ? `, after ${stop}()` : ''}`, async () => {
        const { box } = await mountForm(`${BOX}<div style="height: 300vh"></div>`);
        if (stop) for (const type of ['keydown', 'keypress', 'keyup']) box.addEventListener(type, (e) => e[stop]());
        box.focus();
        await press('Space');
        await until(() => box.checked);
        await frames(6);
        expect(scrollY).to.equal(0);
      });
    }

    for (const type of ['keydown', 'keyup']) {
      it(`Space does nothing if its ${type} is cancelled`, async () => {
        const { box } = await mountForm(BOX);
        during(document, type, (event) => event.preventDefault());
        box.focus();
        await press('Space');
        expect(box.checked).to.equal(false);
      });
    }

    it('Space does nothing if focus moves while it is down', async () => {
      const { box, other } = await mountForm(`${BOX}<aria-checkbox id="other">Other</aria-checkbox>`);
      box.focus();
      await keyDown('Space');
      other.focus();
      await keyUp('Space');
      expect([box.checked, other.checked]).to.deep.equal([false, false]);
    });

    for (const [title, markup, expected] of [
      [
        'clicks the first submit button',
        '<button type="button"></button><button value="1"></button><button value="2"></button>',
        ['1'],
      ],
      ['submits a form with no button', '<input>', ['']],
      ['leaves a form with no button and two fields', '<input><input type="email">', []],
      ['leaves a form whose button is disabled', '<button disabled></button>', []],
      ['leaves an invalid form', '<input required><button></button>', []],
    ]) {
      it(`Enter ${title}, and does not toggle`, async () => {
        const { box, submits } = await mountForm(BOX + markup);
        box.focus();
        await press('Enter');
        expect([submits, box.checked]).to.deep.equal([expected, false]);
      });
    }

    it('Enter can be cancelled', async () => {
      const { box, submits } = await mountForm(`${BOX}<button></button>`);
      during(document, 'keydown', (event) => event.preventDefault());
      box.focus();
      await press('Enter');
      expect(submits).to.deep.equal([]);
    });
  });

  describe('labels', () => {
    const BARE = '<aria-checkbox id="box"></aria-checkbox>';
    for (const [kind, markup] of Object.entries({
      'a wrapping label': `<label>${BARE} <span>Terms</span></label>`,
      'a label before it': `<label for="box"><span>Terms</span></label>${BARE}`,
      'a label after it': `${BARE}<label for="box"><span>Terms</span></label>`,
      'a wrapping label with for': `<label for="box">${BARE}<span>Terms</span></label>`,
    })) {
      it(`${kind} names it, and toggles it once`, async () => {
        const { form, box } = await mountForm(markup);
        const events = eventsOn(box);
        await expectAccessible(box, { role: 'checkbox', name: 'Terms' });
        expect([...box.labels]).to.deep.equal([form.querySelector('label')]);
        await click(form.querySelector('span'));
        expect([box.checked, events.splice(0)]).to.deep.equal([true, ACTIVATION]);
        await click(box);
        expect([box.checked, events.splice(0)]).to.deep.equal([false, ACTIVATION]);
        box.focus();
        await press('Space');
        expect([box.checked, events]).to.deep.equal([true, ACTIVATION]);
      });
    }

    for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
      it(`a wrapping one toggles it once after ${stop}()`, async () => {
        const { box } = await mountForm(`<label>${BARE} Terms</label>`);
        const events = eventsOn(box);
        box.addEventListener('click', (event) => event[stop]());
        for (const [action, checked] of [
          [() => click(box), true],
          [() => press('Space'), false],
        ]) {
          await action();
          await until(() => events.length >= 3);
          await frames();
          expect([box.checked, events.splice(0)]).to.deep.equal([checked, ACTIVATION]);
        }
      });
    }

    it('one in its own content toggles it once', async () => {
      const { box } = await mountForm('<aria-checkbox id="box"><label for="box">Terms</label></aria-checkbox>');
      const changes = recordEvents(box, 'change');
      await click(box.firstElementChild);
      expect([box.checked, changes.length]).to.deep.equal([true, 1]);
    });

    it('a link in one does not toggle it', async () => {
      const { form, box } = await mountForm(`<label>${BARE} I accept the <a href="#terms">terms</a></label>`);
      await click(form.querySelector('a'));
      expect(box.checked).to.equal(false);
    });

    it('two both name it', async () => {
      const { box } = await mountForm(`<label for="box">One</label>${BARE}<label for="box">two</label>`);
      await expectAccessible(box, { name: 'One two' });
    });

    it('one names it when its id comes later, until it gets an aria-label', async () => {
      const { on: box } = await mountForm('<aria-checkbox></aria-checkbox><label id="text" for="late">Late</label>');
      box.id = 'late';
      await until(() => box.getAttribute('aria-labelledby') === 'text');
      box.setAttribute('aria-label', 'Own');
      await expectAccessible(box, { name: 'Own' });
    });

    it('one that comes later names it by the time it has focus', async () => {
      const { form, box } = await mountForm(BARE);
      form.insertAdjacentHTML('beforeend', '<label for="box">Late</label>');
      await click(box);
      await expectAccessible(box, { name: 'Late' });
    });
  });

  it('is a target of 24 px or more', async () => {
    const box = await fixture('<aria-checkbox aria-label="Bare"></aria-checkbox>');
    const { width, height } = box.getBoundingClientRect();
    expect(Math.min(width, height)).to.be.at.least(23.95);
  });

  for (const forcedColors of ['none', 'active']) {
    it(`draws each state in a shape of its own on a page's background, forced colours ${forcedColors}`, async function () {
      if (canEmulateMedia) await emulateMedia({ forcedColors });
      else if (forcedColors === 'active') this.skip();
      const page = await fixture(
        '<p><aria-checkbox></aria-checkbox><style>::part(box) { background: red }</style></p>',
      );
      const box = page.firstChild;
      const part = box.shadowRoot.querySelector('[part=box]');
      const marks = ['name', 'checked', 'indeterminate'].map((attribute) => {
        box.toggleAttribute(attribute);
        const { content, transform } = getComputedStyle(part, '::after');
        return getComputedStyle(part).backgroundImage + content + transform;
      });
      expect(new Set(marks).size).to.equal(3);
    });
  }
});
