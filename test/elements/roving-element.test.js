import { defineCE, expect, fixture } from '@open-wc/testing';
import { AriaCheckboxElement } from '../../src/index.ts';

describe("an element's updates", () => {
  it('has drawn when an updateComplete from before its connection resolves', async () => {
    const box = document.createElement('aria-checkbox');
    const parts = box.updateComplete.then(() => box.shadowRoot.querySelectorAll('[part]').length);
    (await fixture('<div></div>')).append(box);
    expect(await parts).to.equal(2);
  });

  it("reflects and reports a subclass's own Lit properties, also those set before its connection", async () => {
    const seen = [];
    const tag = defineCE(
      class extends AriaCheckboxElement {
        static properties = { tone: { reflect: true } };
        updated(changes) {
          if (changes.has('tone')) seen.push(this.getAttribute('tone'));
        }
      },
    );
    const box = Object.assign(document.createElement(tag), { tone: 'calm' });
    await fixture(box);
    box.tone = 'loud';
    await box.updateComplete;
    expect(seen).to.deep.equal(['calm', 'loud']);
  });
});
