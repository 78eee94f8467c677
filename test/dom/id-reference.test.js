import { expect, fixture } from '@open-wc/testing';
import { IdReference } from '../../src/dom/id-reference.ts';
import { captureConsole, frames } from '../support/index.js';

describe('IdReference', () => {
  it('follows an id of any characters in its own root, until its host leaves', async () => {
    const id = '1 a"]#.';
    const outer = await fixture('<div></div>');
    outer.id = id;
    const root = outer.attachShadow({ mode: 'closed' });
    root.innerHTML = '<p></p><b></b><i></i>';
    const [host, first, second] = root.children;
    host.setAttribute('for', id);
    const seen = [];
    const reference = new IdReference(host, 'for', () => seen.push(reference.target));
    reference.update();
    first.id = second.id = id;
    await frames();
    first.remove();
    await frames();
    host.remove();
    reference.update();
    expect(seen).to.have.ordered.members([first, second, null]);
  });

  it('warns once, and only when the target is needed', async () => {
    const { warnings } = captureConsole();
    const reference = new IdReference(await fixture('<p for="nothing"></p>'), 'for');
    expect([reference.target, warnings.length]).to.deep.equal([null, 0]);
    reference.require();
    reference.require();
    expect(warnings).to.deep.equal(['<p> for="nothing" matches nothing. Use the id of an element in the same root.']);
  });
});
