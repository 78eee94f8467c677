import { defineCE, expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import * as library from '../../src/index.ts';
import { click, focused, press, until } from '../support/index.js';

const CLASSES = Object.values(library).filter((value) => value.prototype instanceof HTMLElement);
const { AppTooltipElement, AriaCheckboxElement, FixedPopoverElement, MenuButtonElement, MenuItemElement } = library;

/** A closed menu, in which parts sleep, and an anchor. */
const mountHolder = async () => (await fixture('<div><b id="anchor"></b><popup-menu></popup-menu></div>')).lastChild;

describe('a subclass', () => {
  for (const Base of CLASSES) {
    describe(`of ${Base.name}`, () => {
      it('stands on LitElement, with at most four classes of ours', () => {
        let depth = 0;
        for (let each = Base; each !== LitElement; each = Object.getPrototypeOf(each)) depth++;
        expect(depth).to.be.within(2, 4);
      });

      it('has its controllers connected and disconnected in pairs, asleep or awake', async () => {
        const calls = [];
        const recorder = (name) => ({
          hostConnected: () => calls.push(`${name} in`),
          hostDisconnected: () => calls.push(`${name} out`),
        });
        const tag = defineCE(
          class extends Base {
            constructor() {
              super();
              this.addController(recorder('first'));
            }
          },
        );
        const holder = await mountHolder();
        const element = document.createElement(tag);
        element.setAttribute('for', 'anchor');
        holder.append(element);
        element.addController(recorder('late'));
        element.remove();
        holder.append(element);
        await element.updateComplete;
        element.remove();
        const round = ['first in', 'late in', 'first out', 'late out'];
        expect(calls).to.deep.equal([...round, ...round]);
      });

      it('shares the internals, and adds to what super.render() gives', async () => {
        const tag = defineCE(
          class extends Base {
            constructor() {
              super();
              this.internals = this.attachInternals();
              this.internals.states.add('mine');
            }
            render() {
              return html`${super.render()}<i>Added</i>`;
            }
          },
        );
        const holder = await mountHolder();
        const [original, derived] = [new Base(), document.createElement(tag)];
        holder.append(original, derived);
        await Promise.all([original.updateComplete, derived.updateComplete]);
        const tags = ({ shadowRoot }) => [...shadowRoot.children].map(({ localName }) => localName);
        expect(tags(derived)).to.deep.equal([...tags(original), 'i']);
        expect(derived.matches(':state(mine)')).to.equal(true);
      });
    });
  }

  const WAYS = {
    'in its constructor': () =>
      class extends FixedPopoverElement {
        constructor() {
          super();
          this.placement = 'above';
          this.arrow = true;
        }
      },
    'as class fields': () =>
      class extends FixedPopoverElement {
        placement = 'above';
        arrow = true;
      },
  };

  for (const [way, makeClass] of Object.entries(WAYS)) {
    describe(`with defaults ${way}`, () => {
      const read = (popup) => [popup.placement, popup.arrow, popup.hasAttribute('arrow')];

      it('has them when a script makes it, and follows a later write', async () => {
        const popup = document.createElement(defineCE(makeClass()));
        expect([popup.placement, popup.arrow]).to.deep.equal(['above', true]);
        (await fixture('<div></div>')).append(popup);
        expect(read(popup)).to.deep.equal(['above', true, true]);
        popup.arrow = false;
        await popup.updateComplete;
        expect(read(popup)).to.deep.equal(['above', false, false]);
      });

      it('lets markup win over them', async () => {
        const tag = defineCE(makeClass());
        expect(read(await fixture(`<${tag} placement="left"></${tag}>`))).to.deep.equal(['left', true, true]);
      });

      it('lets a property from before its definition win over them', async () => {
        const tag = `early-${way.replaceAll(' ', '-')}`;
        const popup = Object.assign(await fixture(`<${tag}></${tag}>`), { placement: 'right' });
        customElements.define(tag, makeClass());
        expect(read(popup)).to.deep.equal(['right', true, true]);
      });
    });
  }

  it('shows a property as its attribute at once, before it is connected', async () => {
    const box = document.createElement(defineCE(class extends AriaCheckboxElement {}));
    box.value = 'news';
    box.disabled = true;
    expect([box.getAttribute('value'), box.hasAttribute('disabled')]).to.deep.equal(['news', true]);
    box.removeAttribute('disabled');
    await Promise.resolve();
    expect(box.getAttributeNames()).to.deep.equal(['value']);
  });

  it('still sleeps in a closed menu, and as a tooltip', async () => {
    const [item, tooltip] = [MenuItemElement, AppTooltipElement].map((Base) => defineCE(class extends Base {}));
    const holder = await mountHolder();
    holder.innerHTML = `<${item}>Cut</${item}><${tooltip} for="anchor">Tip</${tooltip}>`;
    await holder.updateComplete;
    expect([...holder.children].map(({ shadowRoot }) => shadowRoot)).to.deep.equal([null, null]);
  });
});

describe('in a scoped registry', () => {
  it('<menu-data> makes its rows and its submenus from that registry', async function () {
    if (!('customElementRegistry' in Element.prototype)) this.skip();
    const registry = new CustomElementRegistry();
    const Data = class extends library.MenuDataElement {
      static tags = { ...library.MenuDataElement.tags, item: 'own-item', submenu: 'own-menu' };
    };
    registry.define('own-menu', class extends MenuButtonElement {});
    registry.define('own-item', class extends MenuItemElement {});
    registry.define('own-data', Data);
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open', customElementRegistry: registry });
    root.innerHTML = '<own-menu label="Go" transition="none"><own-data></own-data></own-menu>';
    root.querySelector('own-data').items = ['Cut', { label: 'Send', items: ['Mail'] }];
    await root.firstChild.updateComplete;
    await click(root.firstChild);
    await press('ArrowDown', 'ArrowRight');
    await until(() => focused().textContent === 'Mail');
    expect([focused().localName, focused().role]).to.deep.equal(['own-item', 'menuitem']);
  });
});
