import { expect } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import '../../../src/define/checkbox-group.ts';
import {
  canEmulateMedia,
  centerOf,
  click,
  emulateMedia,
  expectAccessible,
  expectNoAxeViolations,
  frames,
  press,
  until,
} from '../../support/index.js';
import { dataOf, members, mountForm, shown } from './helpers.js';

const part = (box, name) => box.shadowRoot.querySelector(`[part=${name}]`);

describe('switch', () => {
  it('is a switch that toggles, submits and resets as a checkbox does', async () => {
    const { form, a } = await mountForm(`<checkbox-group name="g">${members('a.switch b')}</checkbox-group>`);
    await expectAccessible(a, { role: 'switch', name: 'a' });
    await click(a);
    expect([shown(a), dataOf(form)]).to.deep.equal(['true', 'g=a']);
    await expectNoAxeViolations(form);
    await press('Space', 'Space');
    form.reset();
    expect([shown(a), getComputedStyle(a).display]).to.deep.equal(['false', 'flex']);
  });

  it('is never mixed, and is a checkbox again without the attribute', async () => {
    const { a, all } = await mountForm(`${members('a.switch.indeterminate')}
      <checkbox-group>${members('all.switch.select-all b.checked c')}</checkbox-group>`);
    expect([shown(a), shown(all), a.matches(':state(indeterminate)')]).to.deep.equal(['false', 'false', false]);
    a.switch = false;
    await frames();
    expect([a.role, shown(a), !!part(a, 'box'), part(a, 'track')]).to.deep.equal(['checkbox', 'mixed', true, null]);
  });

  for (const [dir, end] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`has its thumb at the start while off and at the end while on: ${dir}`, async () => {
      const { a } = await mountForm(`<p dir="${dir}">${members('a.switch')}</p>`);
      const offset = () => (centerOf(part(a, 'thumb')).x - centerOf(part(a, 'track')).x) * end;
      expect(offset()).to.be.below(-5);
      await click(a);
      await until(() => offset() > 5);
    });
  }

  it('shows its track and its thumb in forced colours', async function () {
    if (!canEmulateMedia) this.skip();
    await emulateMedia({ forcedColors: 'active' });
    const { a, b } = await mountForm(members('a.switch b.switch.checked'));
    for (const box of [a, b]) {
      const [track, thumb] = ['track', 'thumb'].map((name) => getComputedStyle(part(box, name)));
      for (const color of [track.borderTopColor, thumb.borderTopColor]) expect(color).to.equal('rgb(0, 0, 0)');
    }
  });
});

describe('unchecked-value', () => {
  it('is submitted while the box is unchecked and enabled, and after a reset', async () => {
    const { form, box } = await mountForm('<aria-checkbox id="box" name="n" unchecked-value="0">N</aria-checkbox>');
    for (const [change, data] of [
      [() => {}, 'n=0'],
      [() => click(box), 'n=on'],
      [() => form.reset(), 'n=0'],
      [() => (box.disabled = true), ''],
      [() => Object.assign(box, { disabled: false, uncheckedValue: '' }), 'n='],
      [() => (box.uncheckedValue = null), ''],
    ]) {
      await change();
      expect(dataOf(form), String(change)).to.equal(data);
    }
  });

  it("takes its group's name, and is no part of the group's value", async () => {
    const { form, group } = await mountForm(`<checkbox-group name="g" required>
      ${members('all.select-all.unchecked-value=x a.unchecked-value=0')}</checkbox-group>`);
    expect([dataOf(form), group.value, group.validity.valueMissing]).to.deep.equal(['g=0', [], true]);
    group.disabled = true;
    expect(dataOf(form)).to.equal('');
  });
});
