import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  captureConsole,
  click,
  expectAccessible,
  expectNoAxeViolations,
  frames,
  hover,
  press,
  recordEvents,
  until,
} from '../../support/index.js';
import { activeLabel, labelOf, numbered, partOf } from './probes.js';
import { boxOf, buttonOf, expectWalk, items, menuButton, page } from './sample.js';

const SHARED = `<popup-menu id="shared" transition="none">${items('Edit', 'Delete')}</popup-menu>`;
const sharer = (label) => menuButton(label, '', 'menu="shared"');

async function withShared(markup) {
  const parts = await page(markup + SHARED);
  return { ...parts, shared: parts.root.querySelector('popup-menu') };
}

describe('<popup-menu>', () => {
  it('serves a thousand rows, by the one that asked', async () => {
    const { root, shared, opened } = await withShared(numbered(1000, (label) => `<p>${sharer(label)}</p>`).join(''));
    const row = root.querySelectorAll('menu-button')[2];
    const sources = recordEvents(root, 'choose', ({ source }) => labelOf(source));
    await click(row);
    expect([opened(), buttonOf(row).ariaExpanded]).to.deep.equal([['Item 2'], 'true']);
    expect(boxOf(shared).top).to.be.closeTo(row.getBoundingClientRect().bottom, 1);
    await frames(2);
    await expectAccessible(partOf(shared, 'list'), { role: 'menu', name: 'Item 2' });
    await expectWalk(['Enter', 'Item 2'], ['ArrowUp', 'Delete'], ['Tab', 'Item 3'], ['Space', 'Edit']);
    await expectWalk(['Shift+Tab', 'Item 2']);
    expect([sources, opened()]).to.deep.equal([['Item 2'], []]);
  });

  it('moves from one button to the next, and closes on a click on its own', async () => {
    const { root, shared, find, opened } = await withShared(sharer('A') + sharer('B'));
    const events = recordEvents(shared, 'open close', ({ type, source }) => `${type} ${labelOf(source)}`);
    await click(find('A'));
    await click(find('B'));
    await expectNoAxeViolations(root);
    find('A').open = true;
    expect(opened()).to.deep.equal(['A']);
    await click(find('A'));
    expect(events).to.deep.equal(['open A', 'close A', 'open B', 'close B', 'open A', 'close A']);
  });

  it('is a submenu of many items', async () => {
    const { root, menu, find, opened, shared } = await withShared(menuButton('Menu', sharer('A') + sharer('B')));
    const sources = recordEvents(root, 'choose', ({ source }) => labelOf(source));
    await click(menu);
    await expectWalk(['ArrowRight', 'Edit'], ['ArrowLeft', 'A'], ['ArrowRight', 'Edit'], ['Escape', 'A']);
    await hover(find('B'));
    await until(() => shared.open);
    expect(boxOf(shared).left).to.be.closeTo(find('B').getBoundingClientRect().right, 1);
    await click(find('Delete'));
    expect([sources, opened(), shared.open, activeLabel()]).to.deep.equal([['Menu'], [], false, 'Menu']);
  });

  it('takes focus along when hover moves it through a bar', async () => {
    const { find } = await withShared(`<menu-bar>${sharer('A')}${sharer('B')}</menu-bar>`);
    await click(find('A'));
    await hover(find('B'));
    await until(() => find('B').open);
    expect(activeLabel()).to.equal('B');
  });

  it('shows at a point, moves to another, and returns focus to where it was', async () => {
    const { shared, find } = await withShared('');
    find('Before').focus();
    shared.show({ x: 300, y: 200 });
    expect([boxOf(shared).x, boxOf(shared).y, activeLabel()]).to.deep.equal([300, 200, 'Edit']);
    shared.show({ x: 980, y: 680 });
    expect(boxOf(shared).right).to.be.closeTo(980, 1);
    expect(boxOf(shared).bottom).to.be.closeTo(680, 1);
    await expectWalk(['Escape', 'Before']);
  });

  it('closes when its row is removed', async () => {
    const { shared, menu } = await withShared(sharer('A'));
    const reasons = recordEvents(shared, 'close', ({ reason }) => reason);
    await click(menu);
    menu.remove();
    await frames();
    expect(reasons).to.deep.equal(['anchor']);
  });

  it('may come later, and until then its button warns once', async () => {
    const { warnings } = captureConsole();
    const { root, menu } = await page(sharer('A'));
    menu.focus();
    await press('Enter', 'Enter');
    expect([menu.open, warnings.length]).to.deep.equal([false, 1]);
    expect(warnings[0]).to.include('menu="shared"');
    root.insertAdjacentHTML('beforeend', SHARED);
    await expectWalk(['Enter', 'Edit']);
  });
});
