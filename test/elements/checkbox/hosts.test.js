import { expect } from '@open-wc/testing';
import '../../../src/define/checkbox-group.ts';
import '../../../src/define/aria-checkbox.ts';
import {
  afterTest,
  click,
  expectAccessible,
  focused,
  frames,
  press,
  recordEvents,
  until,
} from '../../support/index.js';
import { boxesIn, dataOf, during, members, mountForm, mountFrame, shown } from './helpers.js';

const ALL = '<aria-checkbox id="all" select-all>All</aria-checkbox>';

function shadowOn(host, markup, mode = 'open') {
  const root = host.attachShadow({ mode });
  root.innerHTML = markup;
  return root;
}

describe('checkboxes on any page', () => {
  for (const mode of ['open', 'closed']) {
    it(`work inside a shadow root that is ${mode}`, async () => {
      const { form } = await mountForm('<div></div>');
      const markup = `<checkbox-group>${ALL}${members('a')}<label><aria-checkbox value="b"></aria-checkbox>Bee</label></checkbox-group>`;
      const root = shadowOn(form.firstElementChild, markup, mode);
      const { all, a, b } = boxesIn(root);
      const values = recordEvents(root.firstElementChild, 'value-change', (event) => event.value.join(''));
      await frames();
      await click(a);
      await press('Space');
      await click(root.querySelector('label'));
      await click(all);
      during(document, 'click', (event) => event.preventDefault());
      await click(all);
      expect([values, shown(all)]).to.deep.equal([['a', '', 'b', 'ab'], 'true']);
      expect(root.getElementById(b.getAttribute('aria-labelledby')).textContent).to.equal('Bee');
    });

    it(`belong to a group outside their shadow root that is ${mode}`, async () => {
      const { group, all } = await mountForm(`<checkbox-group required>${ALL}<div></div></checkbox-group>`);
      const root = shadowOn(group.lastElementChild, members('a'), mode);
      const { a } = boxesIn(root);
      group.reportValidity();
      expect(root.activeElement).to.equal(a);
      all.click();
      expect(group.value).to.deep.equal(['a']);
      group.disabled = true;
      expect(a).to.have.attribute('aria-disabled', 'true');
    });
  }

  it('join and leave a group through a forwarded slot', async () => {
    const { form, a, b } = await mountForm(`<div>${members('a.checked b')}</div>`);
    const root = shadowOn(form.firstElementChild, `<checkbox-group name="g">${ALL}<slot></slot></checkbox-group>`);
    const group = root.firstElementChild;
    const { all } = boxesIn(root);
    await frames();
    expect([shown(all), dataOf(form)]).to.deep.equal(['mixed', 'g=a']);
    b.slot = 'elsewhere';
    await until(() => shown(all) === 'true');
    b.slot = '';
    await until(() => shown(all) === 'mixed');
    await click(all);
    expect(dataOf(form)).to.equal('g=a&g=b');
    group.disabled = true;
    group.replaceWith(document.createElement('slot'));
    expect(a).not.to.have.attribute('aria-disabled');
  });

  it("work in a form whose controls' names hide its properties", async () => {
    const inputs = ['parentElement', 'assignedSlot', 'matches'].map((name) => `<input name="${name}">`).join('');
    const { form, a } = await mountForm(inputs + members('a'));
    await click(form.firstElementChild);
    await click(a);
    expect(a.checked).to.equal(true);
  });

  it('work in table rows', async () => {
    const rows = ['a', 'b', 'c'].map((value) => `<tr><td>${members(value)}</td></tr>`).join('');
    const { form, all, a, c } = await mountForm(
      `<checkbox-group name="r"><table><thead><tr><th>${ALL}</th></tr></thead><tbody>${rows}</tbody></table></checkbox-group>`,
    );
    await click(a);
    await click(c, { modifiers: ['Shift'] });
    expect([dataOf(form), shown(all)]).to.deep.equal(['r=a&r=b&r=c', 'true']);
    form.querySelector('tbody').replaceChildren();
    expect([dataOf(form), shown(all)]).to.deep.equal(['', 'false']);
  });

  for (const tags of [
    ['aria-checkbox', 'checkbox-group'],
    ['checkbox-group', 'aria-checkbox'],
  ]) {
    it(`keep early properties when ${tags.join(' is defined before ')}`, async () => {
      const { document, define } = await mountFrame();
      document.body.innerHTML = `<form><aria-checkbox id="far" select-all for="g"></aria-checkbox>
        <checkbox-group id="g" name="g">${ALL}${members('a.checked b')}</checkbox-group>${members('c')}</form>`;
      const { far, all, c } = boxesIn(document);
      document.getElementById('g').value = ['b'];
      Object.assign(c, { name: 'own', checked: true });
      for (const tag of tags) {
        await define(tag);
        await frames();
      }
      expect([dataOf(c.form), shown(all), shown(far)]).to.deep.equal(['g=b&own=c', 'mixed', 'mixed']);
    });
  }

  it('follow markup that is still streaming in', async () => {
    const { document, define } = await mountFrame();
    await Promise.all(['checkbox-group', 'aria-checkbox'].map(define));
    document.open();
    document.write(`<!doctype html><form><aria-checkbox id="far" select-all for="g"></aria-checkbox>`);
    await frames();
    document.write(`<checkbox-group id="g" name="g" required>${ALL}${members('a.checked')}`);
    const { far, all } = boxesIn(document);
    await until(() => shown(far) === 'true');
    document.write('<aria-checkbox id="b"></aria-checkbox>');
    await frames();
    document.write('<label id="text" for="b">Bee</label></checkbox-group></form>');
    document.close();
    await until(() => document.getElementById('b').getAttribute('aria-labelledby') === 'text');
    all.click();
    expect([dataOf(all.form), shown(far)]).to.deep.equal(['g=a&g=on', 'true']);
  });

  for (const [how, copy] of Object.entries({
    cloned: (element) => element.cloneNode(true),
    serialized: (element) => document.createRange().createContextualFragment(element.outerHTML).firstChild,
  })) {
    it(`do not take the ARIA in ${how} markup for the author's`, async () => {
      const { form, group } = await mountForm(
        `<checkbox-group label="Old" disabled>${members('a.required.readonly')}</checkbox-group>`,
      );
      const twin = form.appendChild(copy(group));
      const { a } = boxesIn(twin);
      Object.assign(twin, { label: 'New', disabled: false });
      Object.assign(a, { required: false, readOnly: false });
      const ariaOf = (element) => element.getAttributeNames().filter((name) => name.startsWith('aria-'));
      expect([ariaOf(twin), ariaOf(a)]).to.deep.equal([['aria-label'], ['aria-checked']]);
      await expectAccessible(twin, { name: 'New' });
      await click(a);
      expect(focused()).to.equal(a);
    });

    it(`are named by their own label in ${how} markup`, async () => {
      const { form, on: box } = await mountForm('<label><aria-checkbox></aria-checkbox>Old</label>');
      const twin = copy(box.parentElement);
      twin.lastChild.data = 'New';
      form.prepend(twin);
      await expectAccessible(twin.firstChild, { name: 'New' });
      await expectAccessible(box, { name: 'Old' });
    });
  }

  it('cost as much each among 10,000 as among 1,000', async () => {
    let work = 0;
    const meter = (prototype, name, cost) => {
      const original = Object.getOwnPropertyDescriptor(prototype, name);
      Object.defineProperty(prototype, name, {
        get() {
          work += cost(this);
          return original.get.call(this);
        },
      });
      afterTest(() => Object.defineProperty(prototype, name, original));
    };
    let size;
    meter(customElements.get('aria-checkbox').prototype, 'checked', () => 1);
    meter(Element.prototype, 'nextElementSibling', () => 1);
    // To answer, the browser assigns all of the host's children.
    meter(Element.prototype, 'assignedSlot', (element) => (element.parentElement?.shadowRoot ? size : 0));

    const costs = [];
    for (size of [1000, 10_000]) {
      const { form, group, all } = await mountForm(`<checkbox-group name="g" required hidden>${ALL}</checkbox-group>`);
      work = 0;
      for (let value = 0; value < size; value++)
        group.append(Object.assign(document.createElement('aria-checkbox'), { value }));
      form.addEventListener('change', () => group.value);
      all.click();
      expect(group.value).to.have.length(size);
      group.value = [];
      group.replaceChildren();
      costs.push(work / size);
    }
    expect(costs[1]).to.be.closeTo(costs[0], 1);
  }).timeout(60_000);
});
