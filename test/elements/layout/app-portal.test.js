import { expect, fixture } from '@open-wc/testing';
import { html, nothing, render } from 'lit';
import '../../../src/define/app-portal.ts';
import { captureConsole, focused, frames, until } from '../../support/index.js';

async function mount(attributes = 'into="#one"', content = '<p>A</p>-<p>B</p>') {
  const root = await fixture(
    `<div><app-portal ${attributes}>${content}</app-portal><div id="one"></div><div id="two"></div></div>`,
  );
  const [portal, one, two] = root.children;
  await portal.updateComplete;
  return { root, portal, one, two };
}

const paragraph = (textContent) => Object.assign(document.createElement('p'), { textContent });

describe('<app-portal>', () => {
  it('shows its children in the body, and takes them back in order when removed', async () => {
    const { portal } = await mount('');
    expect(document.body.lastChild.outerHTML).to.equal('<p>B</p>');
    portal.remove();
    expect(portal.innerHTML).to.equal('<p>A</p>-<p>B</p>');
  });

  it('takes every form of into, and follows each change', async () => {
    const { portal, one, two } = await mount();
    expect(one.textContent).to.equal('AB');
    const shadow = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    const forms = [
      [two, two],
      [() => one, one],
      ['#two', two],
      [shadow, shadow],
      [null, document.body],
    ];
    for (const [into, place] of forms) {
      portal.into = into;
      await portal.updateComplete;
      expect([...place.children].slice(-2).map((child) => child.outerHTML)).to.deep.equal(['<p>A</p>', '<p>B</p>']);
    }
    portal.into = two;
    portal.setAttribute('into', '#one');
    await portal.updateComplete;
    expect([one.textContent, two.textContent]).to.deep.equal(['AB', '']);
  });

  it('shows its children in place while disabled, and focus goes with them', async () => {
    const { portal, one } = await mount('into="#one" disabled', '<input>');
    const field = portal.firstChild;
    field.focus();
    for (const parent of [one, portal]) {
      portal.disabled = !portal.disabled;
      await frames();
      expect([field.parentNode, focused(), field.checkVisibility()]).to.deep.equal([parent, field, true]);
    }
  });

  it('keeps the scroll positions of what it moves', async () => {
    const scroller = (content) =>
      `<div style="height: 50px; overflow: auto"><div style="height: 500px">${content}</div></div>`;
    const { portal, one, two } = await mount('into="#one"', scroller(scroller('')));
    const scrollers = [...one.querySelectorAll('[style*=overflow]')];
    scrollers.forEach((each, index) => (each.scrollTop = 100 + index));
    for (const change of [{ disabled: true }, { disabled: false }, { into: two }]) {
      await Object.assign(portal, change).updateComplete;
      expect(scrollers.map(({ scrollTop }) => scrollTop)).to.deep.equal([100, 101]);
    }
  });

  it('looks in its own root first, and then in the document', async () => {
    const { one, two } = await mount('', '');
    const shadow = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    shadow.innerHTML = `<b id="one"></b><app-portal into="#one"><p>A</p></app-portal>
      <app-portal into="#two"><p>B</p></app-portal>`;
    await frames();
    expect([shadow.firstChild.textContent, one.textContent, two.textContent]).to.deep.equal(['A', '', 'B']);
  });

  it('shows nothing until its place exists, and follows one that is replaced', async () => {
    const { warnings } = captureConsole();
    const { root, portal, one } = await mount('into="#late"');
    expect(portal.firstElementChild.checkVisibility()).to.equal(false);
    root.append(paragraph('Unrelated'));
    await frames();
    one.id = 'late';
    await until(() => one.textContent === 'AB');
    const replacement = one.cloneNode();
    one.replaceWith(replacement);
    await until(() => replacement.textContent === 'AB');
    replacement.remove();
    await until(() => portal.textContent === 'A-B');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<app-portal> into="#late" matches nothing');
  });

  it('asks a function again until it gives a place', async () => {
    const { portal, two } = await mount();
    portal.into = () => two.firstElementChild;
    await portal.updateComplete;
    expect(portal.textContent).to.equal('A-B');
    two.append(document.createElement('div'));
    await until(() => two.textContent === 'AB');
  });

  const MISTAKES = {
    'is not valid': () => '##',
    'cannot be 5': () => 5,
    'gave "#two"': () => () => '#two',
    'threw TypeError': () => () => null.place,
    'inside the portal': (one) => one.firstChild,
  };
  for (const [message, intoFor] of Object.entries(MISTAKES)) {
    it(`warns once ("${message}"), and loses nothing`, async () => {
      const { warnings } = captureConsole();
      const { portal, one, two } = await mount();
      portal.into = intoFor(one);
      await frames();
      portal.into = two;
      await frames();
      expect(two.innerHTML).to.equal('<p>A</p><p>B</p>');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(message);
    });
  }

  it("sends later children in their order, among the place's own", async () => {
    const { portal, one } = await mount();
    one.append('|');
    portal.prepend(paragraph('0'));
    portal.append(paragraph('C'), paragraph('D'));
    await until(() => one.textContent === '0ABCD|');
    portal.remove();
    expect([portal.textContent, one.textContent]).to.deep.equal(['0A-BCD', '|']);
  });

  it('lets go of a child that the page removes, and of all when it is emptied', async () => {
    const { portal, one } = await mount();
    one.firstChild.remove();
    portal.disabled = true;
    await until(() => portal.textContent === '-B');
    portal.disabled = false;
    await until(() => one.textContent === 'B');
    portal.replaceChildren(paragraph('New'));
    await until(() => one.textContent === 'New');
  });

  it('follows a Lit template', async () => {
    const { one, two } = await mount('', '');
    for (const text of ['A', 'B', '', 'C']) {
      render(html`<app-portal into="#one">${text ? html`<p>${text}</p>` : nothing}</app-portal>`, two);
      await frames();
      expect(one.textContent).to.equal(text);
    }
  });

  it('survives a move, with a portal inside it', async () => {
    const content = '<div>A<app-portal into="#two"><p>B</p></app-portal></div>';
    const { root, portal, one, two } = await mount('into="#one"', content);
    root.append(portal);
    await frames();
    expect([one.textContent, two.textContent]).to.deep.equal(['A', 'B']);
    portal.remove();
    await frames();
    expect([one.innerHTML, two.innerHTML, portal.textContent]).to.deep.equal(['', '', 'AB']);
  });
});
