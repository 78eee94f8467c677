import { expect } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import '../../../src/define/checkbox-group.ts';
import { click, frames } from '../../support/index.js';
import { boxesIn, dataOf, members, mountForm, shown } from './helpers.js';

const MARKUP = `<checkbox-group name="g"><aria-checkbox id="all" select-all>All</aria-checkbox>
  ${members('a.checked b c.checked')}</checkbox-group>`;

/** Does what Turbo does: it warns the page, takes it away, clones it a little later, and brings back the clone. */
function leaveAndReturn(form) {
  const place = form.parentElement;
  document.documentElement.dispatchEvent(new Event('turbo:before-cache', { bubbles: true }));
  form.remove();
  return place.appendChild(form.cloneNode(true));
}

describe("checkboxes in Turbo's snapshot", () => {
  it('come back as the user left them, each time, and still reset to their attributes', async () => {
    const { form, a, b } = await mountForm(MARKUP);
    for (const box of [a, b]) await click(box);
    const first = leaveAndReturn(form);
    expect([dataOf(first), shown(boxesIn(first).all)]).to.deep.equal(['g=b&g=c', 'mixed']);
    await frames();
    await click(boxesIn(first).c);
    const second = leaveAndReturn(first);
    expect(dataOf(second)).to.equal('g=b');
    second.reset();
    expect(dataOf(leaveAndReturn(second))).to.equal('g=a&g=c');
  });

  it('leave nothing behind for other copies', async () => {
    const { form, b } = await mountForm(MARKUP);
    await click(b);
    const restored = leaveAndReturn(form);
    expect(boxesIn(restored).b.cloneNode(true).checked).to.equal(false);
  });

  it('that stay in the page carry no state that is out of date', async () => {
    const { b } = await mountForm(MARKUP);
    await click(b);
    document.dispatchEvent(new Event('turbo:before-cache'));
    await click(b);
    expect(b.cloneNode(true).checked).to.equal(false);
  });
});
