import { expect, fixture } from '@open-wc/testing';
import { claim, claimAll, idOf, restoreCopy, stopWatchingForMorphs, watchForMorphs } from '../../src/dom/claims.ts';
import { afterTest, captureConsole } from '../support/index.js';

const attributesOf = (node) => Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
const AUTHORS = { role: 'note', tabindex: '3', 'aria-describedby': 'a' };
const CLAIMS = { role: 'button', 'aria-haspopup': 'menu', tabindex: { over: '-1' }, 'aria-describedby': { add: 'b' } };
const CLAIMED = { role: 'note', 'aria-haspopup': 'menu', tabindex: '-1', 'aria-describedby': 'a b' };

async function mountClaimed() {
  watchForMorphs();
  afterTest(stopWatchingForMorphs);
  const node = await fixture('<p role="note" tabindex="3" aria-describedby="a"></p>');
  return { node, release: claimAll(node, CLAIMS) };
}

describe('claims', () => {
  it("fill in, override and add, and give the author's values back", async () => {
    const { node, release } = await mountClaimed();
    expect(attributesOf(node)).to.include(CLAIMED);
    release();
    expect(attributesOf(node)).to.deep.equal(AUTHORS);
  });

  it('keep what the author writes in the meantime', async () => {
    const { node, release } = await mountClaimed();
    node.setAttribute('aria-describedby', `${node.getAttribute('aria-describedby')} c`);
    node.setAttribute('aria-haspopup', 'listbox');
    release();
    expect(attributesOf(node)).to.deep.equal({ ...AUTHORS, 'aria-describedby': 'a c', 'aria-haspopup': 'listbox' });
  });

  it('of two owners outlast each other', async () => {
    const { node, release } = await mountClaimed();
    claim(node, {}, { 'aria-haspopup': 'dialog', 'aria-describedby': { add: 'c' } });
    release();
    expect(attributesOf(node)).to.include({ 'aria-haspopup': 'dialog', 'aria-describedby': 'a c' });
  });

  it("are written again after a morph, over the server's new values", async () => {
    const { node, release } = await mountClaimed();
    for (const name of node.getAttributeNames()) node.removeAttribute(name);
    node.setAttribute('aria-describedby', 'z');
    await Promise.resolve();
    expect(attributesOf(node)).to.include({ ...CLAIMED, role: 'button', 'aria-describedby': 'z b' });
    release();
    expect(attributesOf(node)).to.deep.equal({ 'aria-describedby': 'z' });
  });

  it('are taken off a copy, which gets an id of its own', async () => {
    const { node } = await mountClaimed();
    const id = idOf(node);
    const [copy, other] = [node.cloneNode(), node.cloneNode()];
    expect([restoreCopy(node), restoreCopy(copy)]).to.deep.equal([false, true]);
    expect(attributesOf(copy)).to.deep.equal(AUTHORS);
    expect(idOf(other))
      .to.match(/^roving-/)
      .and.not.equal(id);
  });

  it('take no handler or URL from a marker, and name one that cannot be read', async () => {
    const { warnings } = captureConsole();
    const root = await fixture(
      `<p><a data-roving='{"onclick":[true,"x()"],"href":[true,"x"]}'></a><b data-roving="?"></b></p>`,
    );
    for (const node of root.children) restoreCopy(node);
    expect(root.innerHTML).to.equal('<a></a><b></b>');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('<b> data-roving');
  });
});
