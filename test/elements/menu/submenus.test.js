import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import {
  centerOf,
  click,
  engine,
  expectAccessible,
  frames,
  hover,
  moveMouse,
  press,
  recordEvents,
  setViewport,
  until,
  wheel,
} from '../../support/index.js';
import { active, activeLabel, isInSight, numbered, openByKey, partOf, surfaceOf } from './probes.js';
import { boxOf, buttonOf, expectWalk, items, menuButton, NESTED, openMenu, page } from './sample.js';

function expectOnScreen(menu) {
  const { left, top, right, bottom } = boxOf(menu);
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom), menu.label).to.be.at.least(15);
}

describe('submenus', () => {
  it('have an item that says so, and that names them', async () => {
    const { find } = await openMenu(NESTED);
    const item = buttonOf(find('Share'));
    await expectAccessible(item, { role: 'menuitem', name: 'Share' });
    expect([item.ariaHasPopup, item.ariaExpanded]).to.deep.equal(['menu', 'false']);
    await press('s', 'Enter');
    expect(item.ariaExpanded).to.equal('true');
    await expectAccessible(partOf(find('Share'), 'list'), { role: 'menu', name: 'Share' });
  });

  for (const [dir, on, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`open at the end with ${on} and close with ${back} in ${dir}`, async () => {
      const { find, opened } = await openMenu(NESTED, '', `dir="${dir}"`);
      await expectWalk([on, 'Cut'], [back, 'Cut'], ['ArrowDown', 'Share'], [back, 'Share'], [on, 'Mail']);
      const [item, box] = [find('Share').getBoundingClientRect(), boxOf(find('Share'))];
      expect(dir === 'ltr' ? box.left - item.right : box.right - item.left).to.be.closeTo(0, 1);
      expect(find('Mail').getBoundingClientRect().top).to.be.closeTo(item.top, 1);
      await expectWalk(['ArrowUp', 'Print'], [back, 'Share']);
      expect(opened()).to.deep.equal(['Menu']);
    });
  }

  it('open with Enter and Space, choose nothing by that, and close one at a time with Escape', async () => {
    const { chosen } = await openMenu(NESTED);
    await expectWalk(['ArrowDown', 'Share'], ['Enter', 'Mail'], ['ArrowDown', 'Social'], ['Space', 'Feed']);
    await expectWalk(['Escape', 'Social'], ['Escape', 'Share'], ['Escape', 'Menu']);
    expect(chosen).to.deep.equal([]);
  });

  it('open on hover with focus left on their item, and give way to a sibling', async () => {
    const { find, opened } = await openMenu(NESTED);
    await hover(find('Share'));
    await until(() => find('Share').open);
    expect(activeLabel()).to.equal('Share');
    await hover(find('Export'));
    await until(() => find('Export').open);
    expect(opened()).to.deep.equal(['Menu', 'Export']);
    await click(find('Export'));
    expect([opened(), activeLabel()]).to.deep.equal([['Menu', 'Export'], 'PDF']);
  });

  for (const key of ['ArrowLeft', 'ArrowDown', 'Escape']) {
    it(`close with ${key} on their item after hover has opened them`, async () => {
      const { find, opened } = await openMenu(NESTED);
      await hover(find('Share'));
      await until(() => find('Share').open);
      await press(key);
      expect(opened()).to.deep.equal(['Menu']);
    });
  }

  for (const [side, attributes] of [
    ['right', ''],
    ['left, for want of room', 'style="text-align: right"'],
    ['left, in right-to-left', 'dir="rtl"'],
  ]) {
    it(`let the pointer cross siblings on its way to the ${side}`, async () => {
      const content = menuButton('Share', items(...numbered(8))) + items('A', 'B', 'C');
      const { root, find, chosen } = await openMenu(content, '', attributes);
      await hover(find('Share'));
      await until(() => find('Share').open);
      expect(boxOf(find('Share')).left > centerOf(find('Share')).x).to.equal(side === 'right');
      const crossed = recordEvents(root, 'pointermove', ({ target }) => target.textContent);
      await moveMouse(find('Item 5'), { steps: 12 });
      await click(find('Item 5'));
      expect(crossed).to.include('A');
      expect(chosen).to.deep.equal(['Item 5']);
    });
  }

  it('let the pointer cross siblings on its way up, where the screen ends below', async () => {
    const content = items('A', 'B', 'C') + menuButton('Share', items(...numbered(8)));
    const { root, find, chosen } = await openMenu(content, '', 'style="position: fixed; bottom: 0"');
    await hover(find('Share'));
    await until(() => find('Share').open);
    const crossed = recordEvents(root, 'pointermove', ({ target }) => target.textContent);
    await moveMouse(find('Item 1'), { steps: 12 });
    await click(find('Item 1'));
    expect(crossed).to.include('C');
    expect(chosen).to.deep.equal(['Item 1']);
  });

  it('take their arrow keys from the computed direction at each opening', async () => {
    const { root, menu } = await page(menuButton('Menu', NESTED));
    for (const [direction, on, back] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      root.style.direction = direction;
      await openByKey(menu);
      await expectWalk(['ArrowDown', 'Share'], [on, 'Mail'], [back, 'Share'], ['Escape', 'Menu']);
    }
  });

  it('close when the pointer stops on a sibling on its way', async () => {
    const { find } = await openMenu(menuButton('Share', items(...numbered(8))) + items('A'));
    await hover(find('Share'));
    await until(() => find('Share').open);
    const { x, y } = centerOf(find('A'));
    await hover({ x: x + 50, y });
    await until(() => !find('Share').open);
    expect(activeLabel()).to.equal('A');
  });

  it('go twenty levels deep on screen, and close at once', async () => {
    const levels = numbered(19).reduceRight((inner, label) => menuButton(label, inner), items('Last'));
    const { root, opened, chosen } = await openMenu(levels);
    await press(...Array(19).fill('ArrowRight'));
    expect([opened().length, activeLabel(), isInSight(active())]).to.deep.equal([20, 'Last', true]);
    root.querySelectorAll('menu-button').forEach(expectOnScreen);
    await press('Enter');
    expect([opened(), chosen, activeLabel()]).to.deep.equal([[], ['Last'], 'Menu']);
  });

  it('stay on a phone’s screen, and each scroll alone', async () => {
    await setViewport({ width: engine === 'chromium' ? 320 : 480, height: 500 });
    const long = items(...numbered(40, (label) => `${label} with a label that is rather long`));
    const { menu, find } = await openMenu(menuButton('Sub', long) + long, '', 'style="height: 300vh"');
    await press('ArrowRight');
    const sub = find('Sub');
    [menu, sub].forEach(expectOnScreen);
    const surface = surfaceOf(sub);
    await wheel(surface, { deltaY: 3000 });
    await until(() => surface.scrollTop > 0);
    // Firefox's driver wheels on past `overscroll-behavior: contain`, on any element.
    if (engine !== 'firefox') await wheel(surface, { deltaY: 3000 });
    await frames(10);
    expect([scrollY, surfaceOf(menu).scrollTop, sub.open]).to.deep.equal([0, 0, true]);
    await press('Escape');
    await wheel(surfaceOf(menu), { deltaY: 300 });
    await until(() => surfaceOf(menu).scrollTop > 0);
    expect([scrollY, menu.open]).to.deep.equal([0, true]);
  });

  it('take a trigger of their own', async () => {
    const { menu } = await openMenu(items('A') + menuButton('', `<button slot="trigger">Own</button>${items('In')}`));
    await expectWalk(['o', 'Own'], ['ArrowRight', 'In'], ['ArrowLeft', 'Own'], ['ArrowDown', 'A']);
    await expectAccessible(menu.querySelector('button'), { role: 'menuitem', name: 'Own' });
  });
});

describe('horizontal menus', () => {
  for (const [dir, on, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`move with ${on} and ${back} in ${dir}, and enter and leave submenus with Down and Up`, async () => {
      const { menu, find } = await openMenu(NESTED, 'horizontal', `dir="${dir}"`);
      expect(partOf(menu, 'list').ariaOrientation).to.equal('horizontal');
      expect(centerOf(find('Cut')).y).to.equal(centerOf(find('Export')).y);
      await expectWalk([back, 'Export'], [on, 'Cut'], [on, 'Share'], ['ArrowDown', 'Mail'], [on, 'Social']);
      expect(boxOf(find('Share')).top).to.be.closeTo(find('Share').getBoundingClientRect().bottom, 1);
      await expectWalk(['ArrowUp', 'Share']);
    });
  }

  it('give each plain item the width of its label, and stand separators upright', async () => {
    const { menu, find } = await openMenu(
      '<button>Cut</button><hr><button>Paste and match style</button><menu-separator></menu-separator>',
      'horizontal',
    );
    expect(find('Paste and match style').offsetWidth).to.be.above(2 * find('Cut').offsetWidth);
    for (const rule of menu.querySelectorAll('hr, menu-separator')) {
      expect([rule.offsetHeight > 20, rule.ariaOrientation]).to.deep.equal([true, 'vertical']);
    }
  });
});

describe('a menu of nothing but submenus', () => {
  it('is a menu to a screen reader', async () => {
    const { menu } = await page(menuButton('Menu', menuButton('Share', items('Mail'))));
    await click(menu);
    await expectAccessible(partOf(menu, 'list'), { role: 'menu', name: 'Menu' });
  });
});

describe('an item that held only text', () => {
  it('shows a hint that it gets while its menu is open, and keeps focus', async () => {
    const { menu, find } = await page(menuButton('Menu', items('Cut')));
    const item = find('Cut');
    await click(menu);
    const hint = item.appendChild(Object.assign(document.createElement('kbd'), { slot: 'hint', textContent: 'X' }));
    await until(() => hint.checkVisibility());
    expect(document.activeElement).to.equal(item);
    expect(item.shadowRoot.querySelectorAll('[part=label]')).to.have.length(1);
  });
});
