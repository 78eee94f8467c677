// Each scene is measured with only base.css, and again once the elements are defined.
import { expect, fixture } from '@open-wc/testing';
import { frames, until } from './support/index.js';

const ICON = '<svg slot="icon" viewBox="0 0 8 8" width="16" height="16"><circle cx="4" cy="4" r="4"/></svg>';
const ITEM = '<menu-item>Item</menu-item>';
const FALLBACK = '<input slot="fallback" type="checkbox" checked>';
const box = (attributes = '', content = 'Label') => `<aria-checkbox ${attributes}>${content}</aria-checkbox>`;
const button = (attributes, content = '') => `<menu-button ${attributes}>${content}${ITEM}</menu-button>`;

const SCENES = {
  boxes: ['', 'checked', 'indeterminate', 'disabled', 'hidden'].map((state) => box(state, 'On')).join(' '),
  switches: `${box('switch')} ${box('switch checked')} ${box('switch checked', '')}`,
  'a long label': `<div style="width: 12em">${box('', 'I <b>do</b> accept all of the many terms')} x</div>`,
  'a larger box': box('style="--roving-checkbox-size: 2em"'),
  'a box in a label': `<label>${box('', '')} <span>Label</span></label>`,
  fallbacks: `<label>${box('checked', ` ${FALLBACK} `)} <span>Label</span></label> ${box('checked', `${FALLBACK} Own`)}`,
  notes: box('', 'Label <p slot="description">More of it</p><p slot="error">Wrong</p>'),
  'notes in a label': `<label>${box('switch', `${FALLBACK}<small slot="description">More of it</small>`)} Label</label>`,
  'a box in a table': `<table style="border-collapse: collapse"><tr><td>${box('', '')}<td>${box()}</table>`,
  groups: `<checkbox-group label="Group">${box()}${box('switch')}${box('', '')}<p slot="description">More</p>
    <p slot="error">Wrong</p></checkbox-group><checkbox-group disabled><checkbox-group label="Inner">
    <span slot="description">More</span>${box()}</checkbox-group></checkbox-group>`,
  buttons: ['label="Go"', 'label="Go" no-caret', 'label="Go" disabled', 'hidden'].map((each) => button(each)).join(' '),
  'buttons with icons': `${button('label="Go"', ICON)} ${button('aria-label="Go" no-caret', ICON)}`,
  'slotted labels and carets': button('', '<b slot="label">Go</b><i slot="caret">v</i>'),
  'a slotted trigger': button('label="Unused"', '<button slot="trigger">Own</button>'),
  'a floating button': button('floating="top-end" label="New"'),
  'a bar': `<menu-bar>${button('label="File"')}${button('label="Edit" disabled', ICON)}
    <menu-separator></menu-separator>${ITEM}<button>Plain</button><hr><menu-item-checkbox>Bold</menu-item-checkbox>
    <menu-item-switch>Wrap</menu-item-switch><menu-group label="Size"><menu-item-radio>S</menu-item-radio></menu-group>
    </menu-bar>`,
  'a vertical bar': `<menu-bar vertical style="width: fit-content">${button('label="A long name"')}
    ${button('label="Edit"', ICON)}<menu-separator></menu-separator>${ITEM}</menu-bar>`,
  'a bar of one line': `<menu-bar overflow="menu">${button('label="File"')}${ITEM}<b slot="more">Rest</b></menu-bar>`,
};

const PAGES = {
  'a plain page': '',
  'large text from the right': 'direction: rtl; font: 26px/1.6 sans-serif',
  'small, tight text': 'font: 12px/1.1 sans-serif; letter-spacing: 1px',
};

/** The place of every element that shows, within its scene. */
function measure(scene) {
  const origin = scene.getBoundingClientRect();
  const shown = [scene, ...scene.querySelectorAll(':not([slot])')].filter((each) => each.checkVisibility());
  return new Map(
    shown.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [element, [x - origin.x, y - (element.matches('[floating]') ? 0 : origin.y), width, height]];
    }),
  );
}

describe('base.css', () => {
  it('gives the elements their final size and place, within 2 px', async () => {
    const frame = await fixture(`<iframe src="/test/elements/checkbox/empty.html"
      style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`);
    await until(() => frame.contentWindow.load);
    const page = frame.contentDocument;
    const css = await (await fetch('/src/base.css')).text();
    page.head.append(Object.assign(page.createElement('style'), { textContent: css }));
    page.body.innerHTML = Object.entries(PAGES)
      .flatMap(([kind, style]) =>
        Object.entries(SCENES).map(
          ([name, markup]) =>
            `<div title="${name} on ${kind}" style="${style}">Before ${markup} <span>after</span></div>`,
        ),
      )
      .join('');
    const scenes = [...page.body.children];
    const before = scenes.map(measure);
    await frame.contentWindow.load('/src/index.ts');
    await frames(2);

    const moved = scenes.flatMap((scene, index) =>
      [...measure(scene)].flatMap(([element, place]) => {
        const old = before[index].get(element);
        if (old && place.every((at, side) => Math.abs(at - old[side]) <= 2)) return [];
        return `${scene.title}: <${element.localName}> from ${old?.map(Math.round)} to ${place.map(Math.round)}`;
      }),
    );
    expect(page.querySelector('aria-checkbox').role).to.equal('checkbox');
    expect(moved, moved.join('\n')).to.have.length(0);
  }).timeout(60_000);
});
