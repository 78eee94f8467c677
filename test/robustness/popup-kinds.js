// Every kind of popup, for tests that put each in some surroundings. A new kind is one line of KINDS.
import '../../src/index.ts';
import { frames, press, until } from '../support/index.js';
import { mountScenes } from './sample.js';

export const ITEM = '<menu-item>An item with a long label</menu-item>';
export const TRIGGER = '<button id="trigger">Open</button>';
export const OWN_TRIGGER = '<button id="trigger" slot="trigger">Open</button>';

/** Each kind's markup, and the keys that open it from its tab stop. Focus opens a tooltip and a hover card. */
export const KINDS = {
  'a menu': [`<menu-button class="popup">${OWN_TRIGGER}${ITEM}</menu-button>`, 'Enter'],
  'a submenu': [
    `<menu-button class="outer" label="Outer" transition="none"><menu-button class="popup">${OWN_TRIGGER}${ITEM}</menu-button></menu-button>`,
    'Enter',
    'Enter',
  ],
  'a sheet': [`<menu-button class="popup" sheet="always">${OWN_TRIGGER}${ITEM}</menu-button>`, 'Enter'],
  'a shared menu': [
    `<menu-button menu="shared">${OWN_TRIGGER}</menu-button><popup-menu class="popup" id="shared">${ITEM}</popup-menu>`,
    'Enter',
  ],
  'a context menu': [`${TRIGGER}<context-menu class="popup" for="trigger">${ITEM}</context-menu>`, 'Shift+F10'],
  'a popover': [`${TRIGGER}<fixed-popover class="popup" for="trigger"><input /></fixed-popover>`, 'Enter'],
  'a hover card': [`${TRIGGER}<fixed-popover class="popup" for="trigger" trigger="hover">A card</fixed-popover>`],
  'a tooltip': [`${TRIGGER}<app-tooltip class="popup" for="trigger">A tip with a long text</app-tooltip>`],
};

export const takesFocus = (kind) => KINDS[kind].length > 1;

/** Mounts a kind in some other markup, or in a shadow root of that. `#before` is the tab stop before its trigger. */
export async function mountKind(kind, wrap = (inner) => inner, mode) {
  const [markup, ...keys] = KINDS[kind];
  const content = wrap(`<button id="before">Before</button>${markup}`);
  const page = await mountScenes([`<div class="host" style="margin: 100px 300px">${mode ? '' : content}</div>`]);
  const host = page.querySelector('.host');
  const root = mode ? Object.assign(host.attachShadow({ mode }), { innerHTML: content }) : host;
  await frames();
  const find = (selector) => root.querySelector(selector);
  const [popup, trigger, before, outer] = ['.popup', '#trigger', '#before', '.outer'].map(find);
  const surface = () => popup.shadowRoot.querySelector('[part~=surface]');
  const reach = (stage) => until(() => popup.stage === stage, `the stage ${stage}`);
  async function open() {
    outer?.close();
    before.focus({ preventScroll: true });
    await press('Tab', ...keys);
    await reach('entered');
  }
  /** A script can show a submenu only while the menu around it is open. */
  async function openOuter() {
    outer?.show();
    await until(() => !outer || outer.stage === 'entered');
  }
  return { kind, root, content, find, popup, outer, trigger, before, keys, surface, reach, open, openOuter };
}
