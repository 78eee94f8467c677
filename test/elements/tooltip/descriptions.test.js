import { expect } from '@open-wc/testing';
import '../../../src/define/app-tooltip.ts';
import '../../../src/define/menu-button.ts';
import '../../../src/define/menu-item.ts';
import { expectAccessible, expectNoAxeViolations, frames } from '../../support/index.js';
import { mount, shown, surfaceOf } from '../popup/helpers.js';

customElements.define(
  'inner-button',
  class extends HTMLElement {
    control = Object.assign(document.createElement('button'), { textContent: 'Inner' });
    connectedCallback() {
      if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).append(this.control);
    }
  },
);

describe('what <app-tooltip> tells a screen reader', () => {
  it('describes its trigger by reference, shown or not, and keeps other descriptions', async () => {
    const { root, save, tip } =
      await mount(`<button id="save" aria-describedby="note">Save</button><p id="note">Note.</p>
      <app-tooltip id="tip" for="save">Saves a draft</app-tooltip>`);
    const expected = { role: 'button', name: 'Save', description: 'Note. Saves a draft' };
    expect(save.getAttribute('aria-describedby')).to.equal('note tip');
    await expectAccessible(save, expected);
    tip.show();
    await shown(tip);
    await expectAccessible(save, expected);
    await expectAccessible(surfaceOf(tip), { role: 'tooltip' });
    await expectNoAxeViolations(root);
    tip.remove();
    expect(save.getAttribute('aria-describedby')).to.equal('note');
  });

  it('names a trigger that it wraps, and its role is never around it', async () => {
    const { bin, tip } = await mount(
      '<app-tooltip id="tip" text="Delete" as-label><button id="bin">x</button></app-tooltip>',
    );
    tip.show();
    await expectAccessible(bin, { role: 'button', name: 'Delete' });
    expect([tip.role, surfaceOf(tip).querySelector('slot')]).to.deep.equal([null, null]);
    tip.text = '<b>Erase</b>';
    await frames();
    expect([bin.ariaLabel, surfaceOf(tip).textContent]).to.deep.equal(['<b>Erase</b>', '<b>Erase</b>']);
  });

  it('adds its text to a description by reference', async () => {
    const { save } = await mount(
      '<p id="note">Note.</p><app-tooltip text="Draft"><button id="save" aria-describedby="note">Save</button></app-tooltip>',
    );
    const texts = save
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent);
    expect(texts).to.deep.equal(['Note.', 'Draft']);
    await expectAccessible(save, { role: 'button', name: 'Save', description: 'Note. Draft' });
  });

  it('describes the control in another shadow root, once, and keeps the text fresh', async () => {
    const { host, tip } = await mount(
      '<inner-button id="host"></inner-button><app-tooltip id="tip" for="host">Old</app-tooltip>',
    );
    tip.firstChild.data = 'New';
    await frames();
    expect([host.control.getAttribute('aria-description'), host.getAttributeNames()]).to.deep.equal(['New', ['id']]);
    tip.remove();
    expect(host.control.getAttributeNames()).to.deep.equal([]);
  });

  it('keeps the description that a control has in its own shadow root', async () => {
    const { root, host } = await mount('<inner-button id="host"></inner-button>');
    host.shadowRoot.append(Object.assign(document.createElement('p'), { id: 'note', textContent: 'Note.' }));
    host.control.setAttribute('aria-describedby', 'note');
    root.insertAdjacentHTML('beforeend', '<app-tooltip for="host">Draft</app-tooltip>');
    await frames();
    const ids = () => host.control.getAttribute('aria-describedby').split(' ');
    expect(ids().map((id) => host.shadowRoot.getElementById(id).textContent)).to.deep.equal(['Note.', 'Draft']);
    await expectAccessible(host.control, { role: 'button', name: 'Inner', description: 'Note. Draft' });
    root.lastChild.remove();
    expect([ids(), host.shadowRoot.children.length]).to.deep.equal([['note'], 2]);
  });

  it('names and describes a menu button, through its updates', async () => {
    const { menu } = await mount(`<menu-button id="menu"><menu-item>One</menu-item></menu-button>
      <app-tooltip for="menu" as-label>More</app-tooltip><app-tooltip for="menu">Other actions</app-tooltip>`);
    await frames();
    menu.noCaret = true;
    await frames();
    await expectAccessible(menu.shadowRoot.querySelector('button'), {
      name: 'More',
      description: 'Other actions',
      role: 'button',
    });
  });

  it('takes back only its own text when two describe one trigger', async () => {
    const { save, one, two } = await mount(`<button id="save" aria-description="Own">Save</button>
      <app-tooltip id="one" for="save" text="One"></app-tooltip><app-tooltip id="two" for="save" text="Two"></app-tooltip>`);
    one.remove();
    expect(save.getAttribute('aria-description')).to.equal('Own Two');
    two.remove();
    expect(save.getAttribute('aria-description')).to.equal('Own');
  });

  it('moves to another trigger and leaves nothing on either', async () => {
    const { one, two, tip } = await mount(
      '<button id="one">1</button><button id="two">2</button><app-tooltip id="tip" for="one" text="Hint"></app-tooltip>',
    );
    const descriptions = () => [one, two].map((button) => button.getAttribute('aria-description'));
    tip.for = 'two';
    expect(descriptions()).to.deep.equal([null, 'Hint']);
    tip.disabled = true;
    expect(descriptions()).to.deep.equal([null, null]);
  });

  it('describes each match of a selector, as they come and change', async () => {
    const { bar } = await mount(`<div id="bar"><button data-tooltip="Bold">B</button></div>
      <app-tooltip for="bar" selector="[data-tooltip]"></app-tooltip>`);
    const descriptions = () => [...bar.children].map((button) => button.getAttribute('aria-description'));
    expect(descriptions()).to.deep.equal(['Bold']);
    bar.insertAdjacentHTML('beforeend', '<button data-tooltip="Italic">I</button>');
    bar.firstChild.removeAttribute('data-tooltip');
    await frames();
    expect(descriptions()).to.deep.equal([null, 'Italic']);
  });
});
