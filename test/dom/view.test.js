import { expect } from '@open-wc/testing';
import { constant, draw, h, on } from '../../src/dom/view.ts';

describe('draw', () => {
  it('updates attributes and text in place, and writes text as text', () => {
    const root = document.createElement('div');
    draw(root, [h('p', { id: 'a', hidden: true, tabindex: 0 }, 'one')]);
    const { firstChild } = root;
    expect(root.innerHTML).to.equal('<p id="a" hidden="" tabindex="0">one</p>');
    draw(root, [h('p', { id: 'b', hidden: false }, '<i>')]);
    expect(root.innerHTML).to.equal('<p id="b">&lt;i&gt;</p>');
    expect(root.firstChild).to.equal(firstChild);
  });

  it('keeps the nodes after an empty place, and removes those left over', () => {
    const root = document.createElement('div');
    draw(root, [false, h('b'), h('u')]);
    const kept = root.firstElementChild;
    draw(root, [h('i'), h('b')]);
    expect(root.innerHTML).to.equal('<i></i><b></b>');
    expect(root.lastChild).to.equal(kept);
  });

  it('adds a listener once', () => {
    const root = document.createElement('div');
    let clicks = 0;
    for (const id of ['a', 'b']) draw(root, [on({ click: () => clicks++ }, h('p', { id }))]);
    root.firstChild.click();
    expect(clicks).to.equal(1);
  });

  it('gives each parent its own copy of a constant', () => {
    const views = constant(h('p', { id: 'a' }, 'text'));
    const roots = [0, 1].map(() => document.createElement('div'));
    for (const root of [...roots, ...roots]) draw(root, views);
    for (const root of roots) expect(root.innerHTML).to.equal('<p id="a">text</p>');
  });

  it('replaces the nodes of a constant, of which it has no record', () => {
    const views = constant(h('p', { id: 'a' }, 'text'));
    for (const root of [0, 1].map(() => document.createElement('div'))) {
      draw(root, views);
      draw(root, [h('p', { class: 'b' })]);
      expect(root.innerHTML).to.equal('<p class="b"></p>');
    }
  });
});
