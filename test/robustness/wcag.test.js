import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { canEmulateMedia, emulateMedia, focused, frames, hasTouch, press, useTouchScreen } from '../support/index.js';
import { addRules } from '../support/stages.js';
import { contrastOn, controlsIn, ringContrast, shownParent, targetsSmallerThan } from './looks.js';
import { deepElements, isVisible, mountScenes, nameOf, SCENES, visitPopups } from './sample.js';

const FLOATING = '<menu-button floating label="New"><menu-item>Folder</menu-item></menu-button>';

/** Looks at the page, and at each popup while it is open. Gives all that `look` finds. */
async function survey(look) {
  const root = await mountScenes([...Object.values(SCENES), FLOATING]);
  // After a key, focus that a script moves is visible too.
  await press('Tab');
  const found = [...(await look(root))];
  await visitPopups(root, async (popup) => found.push(...(await look(popup))));
  return [...new Set(found)];
}

const isDisabled = (element) => !!element && (element.ariaDisabled === 'true' || isDisabled(shownParent(element)));

const drawnIn = (element) => [
  element,
  ...deepElements(element),
  ...deepElements(element.shadowRoot ?? new DocumentFragment()),
];

/** The name of each text with its contrast. */
function* texts(parent) {
  for (const element of drawnIn(parent)) {
    if (element.placeholder && element.localName === 'input' && isVisible(element)) {
      yield [`${nameOf(element)} placeholder`, contrastOn(element, getComputedStyle(element, '::placeholder').color)];
    }
    for (const node of element.childNodes) {
      const holder = node.nodeType === Node.TEXT_NODE && node.data.trim() && shownParent(node);
      if (!holder || isDisabled(holder) || holder.matches('button:not([part], [role])')) continue;
      const range = new Range();
      range.selectNode(node);
      if (range.getClientRects().length) yield [node.data.trim(), contrastOn(holder, getComputedStyle(holder).color)];
    }
  }
}

/** The same for each shape that shows a control or its state, and for what is drawn within that. */
function* shapes(parent) {
  for (const element of drawnIn(parent).filter((each) => isVisible(each) && !isDisabled(each))) {
    const isBox = element.localName === 'span' && element.getRootNode().host?.localName === 'aria-checkbox';
    if (!isBox && !element.matches('[part=mark], [part=caret], input[part]')) continue;
    const { borderBottomColor, backgroundColor, backgroundImage, color } = getComputedStyle(element);
    const edges = [borderBottomColor, backgroundColor].map((edge) => contrastOn(shownParent(element), edge));
    yield [nameOf(element), Math.max(...edges)];
    if (backgroundImage !== 'none') yield [`${nameOf(element)} sign`, contrastOn(element, color)];
    const sign = getComputedStyle(element, '::after');
    if (sign.content === '""') yield [`${nameOf(element)} sign`, contrastOn(element, sign.borderBottomColor)];
  }
}

/** Measures at rest, and with each control focused, since that changes its background. */
const withEachFocus = (measure) => (parent) => [
  ...measure(parent),
  ...controlsIn(parent).flatMap((control) => {
    control.focus({ preventScroll: true });
    return [...measure(control)];
  }),
];

function* rings(parent) {
  for (const control of controlsIn(parent)) {
    control.focus({ preventScroll: true });
    if (control.matches(':focus-within')) yield [nameOf(control), ringContrast(focused())];
  }
}

/** The border of an open popup, which is all that parts it from the page when shadows and backgrounds are gone. */
function* edges(popup) {
  const surface = popup.shadowRoot?.querySelector('[part~=surface]');
  if (!surface) return;
  const { borderTopWidth, borderTopColor } = getComputedStyle(surface);
  yield [`${nameOf(popup)} edge`, parseFloat(borderTopWidth) ? contrastOn(surface, borderTopColor) : 0];
}

async function expectContrast(least, measure, fewestMeasured) {
  const measured = await survey(measure);
  expect(measured.length).to.be.at.least(fewestMeasured);
  const weak = measured.filter(([, ratio]) => ratio < least).map(([name, ratio]) => `${name}: ${ratio.toFixed(2)}`);
  expect([...new Set(weak)]).to.deep.equal([]);
}

describe('the default look, by WCAG 2.2', function () {
  this.timeout(60_000);

  it('is measured by the ratios that WCAG gives', async () => {
    const root = await mountScenes(['<p style="background: #0008"></p>']);
    expect(contrastOn(root, '#000')).to.be.closeTo(21, 0.01);
    expect(contrastOn(root, '#767676')).to.be.closeTo(4.54, 0.01);
    expect(contrastOn(root.querySelector('p'), '#fff')).to.be.closeTo(4.48, 0.05);
  });

  for (const scheme of ['light', 'dark']) {
    describe(`in ${scheme}`, () => {
      beforeEach(() => addRules(`:root { color-scheme: ${scheme}; background: Canvas; color: CanvasText }`));

      it('has text at 4.5 to 1', () => expectContrast(4.5, withEachFocus(texts), 100));
      it('has boxes, marks, arrows and fields at 3 to 1', () => expectContrast(3, withEachFocus(shapes), 30));
      it('has a focus ring of 2 px at 3 to 1 on every control', () => expectContrast(3, rings, 50));
    });
  }

  for (const colorScheme of ['light', 'dark']) {
    it(`keeps its boxes, marks, arrows, edges and focus rings in ${colorScheme} forced colours`, async function () {
      if (!canEmulateMedia) this.skip();
      await emulateMedia({ forcedColors: 'active', colorScheme });
      addRules(':root { background: Canvas }');
      await expectContrast(3, (parent) => [...shapes(parent), ...edges(parent), ...rings(parent)], 90);
    });
  }

  it('has targets of 24 px, also where the page has small text', async () => {
    addRules(':root { font-size: 62.5% }');
    expect(await survey((parent) => targetsSmallerThan(24, parent))).to.deep.equal([]);
  });

  it('has targets of 44 px on a coarse pointer', async function () {
    if (!hasTouch) this.skip();
    await useTouchScreen();
    await frames();
    expect(await survey((parent) => targetsSmallerThan(44, parent))).to.deep.equal([]);
  });
});
