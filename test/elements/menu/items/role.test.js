import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { AriaCheckboxElement, MenuItemElement } from '../../../../src/index.ts';
import { expectAccessible } from '../../../support/index.js';
import { openByKey } from '../probes.js';

const menuOf = (content) => fixture(`<menu-button label="Menu">${content}</menu-button>`);

describe("an item's role", () => {
  it("is the author's while there is one, and its own once that has gone", async () => {
    const item = (await menuOf('<menu-item role="option">One</menu-item>')).firstElementChild;
    expect(item.getAttribute('role')).to.equal('option');
    item.removeAttribute('role');
    expect(item.getAttribute('role')).to.equal('menuitem');
  });

  it('comes back to the element when a named link stops being one', async () => {
    const menu = await menuOf('<menu-item href="#help" aria-label="Help me">Help</menu-item>');
    const item = menu.firstElementChild;
    await openByKey(menu);
    item.href = null;
    await item.updateComplete;
    await expectAccessible(item, { role: 'menuitem', name: 'Help me' });
  });

  for (const [tag, Base] of Object.entries({ 'role-item': MenuItemElement, 'role-box': AriaCheckboxElement })) {
    it(`updates a subclass of ${Base.name} that observes it`, async () => {
      customElements.define(
        tag,
        class extends Base {
          static get observedAttributes() {
            return [...super.observedAttributes, 'role'];
          }

          render() {
            return html`${this.getAttribute('role')}`;
          }
        },
      );
      const element = await fixture(`<${tag}></${tag}>`);
      element.setAttribute('role', 'option');
      await element.updateComplete;
      expect(element.shadowRoot.textContent).to.equal('option');
    });
  }
});
