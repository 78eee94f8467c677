// Markup with every element in it, and ways to look at the result.
import { fixture } from '@open-wc/testing';
import { afterTest, frames, until } from '../support/index.js';

const ITEMS = `
  <menu-item><span slot="icon">+</span>Clear<span slot="description">All of it</span><kbd slot="hint">Del</kbd></menu-item>
  <menu-item disabled>Paste</menu-item>
  <menu-item-checkbox select-all>Every style</menu-item-checkbox>
  <menu-item-checkbox checked>Bold</menu-item-checkbox>
  <menu-item-switch>Wrap</menu-item-switch>
  <menu-separator></menu-separator>
  <menu-group label="Size">
    <menu-item-radio>Small</menu-item-radio><menu-item-radio checked>Large</menu-item-radio>
  </menu-group>
  <menu-item-text label="Caption" placeholder="None"></menu-item-text>
  <menu-item-file>Upload</menu-item-file>
  <menu-item href="#help">Help</menu-item>
  <button>Plain</button>`;

const SUBMENU = `
  <menu-button label="More">
    <menu-item>Export</menu-item>
    <menu-button label="Deeper"><menu-item>Last</menu-item></menu-button>
  </menu-button>`;

export const SCENES = {
  checkboxes: `
    <checkbox-group label="Toppings" name="toppings" required>
      <aria-checkbox select-all>All</aria-checkbox>
      <aria-checkbox value="olives" checked>Olives</aria-checkbox>
      <label><aria-checkbox value="basil"></aria-checkbox> Basil</label>
    </checkbox-group>`,
  menu: `<menu-button label="Format">${SUBMENU}${ITEMS}</menu-button>`,
  sheet: `
    <menu-defaults sheet-size="half">
      <menu-button label="Sort" sheet="always"><menu-item>Newest</menu-item>${SUBMENU}</menu-button>
    </menu-defaults>`,
  'shared menu': `
    <menu-button label="A" menu="shared" no-caret></menu-button>
    <menu-button menu="shared"><button slot="trigger">Row B</button></menu-button>
    <popup-menu id="shared"><menu-item>Rename</menu-item><menu-item-switch checked>Pin</menu-item-switch></popup-menu>`,
  'data menu': `<menu-button label="Rooms"><menu-filter></menu-filter><menu-data></menu-data></menu-button>`,
  bar: `
    <menu-bar label="Editor">
      <menu-button label="File"><menu-item>New</menu-item>${SUBMENU}</menu-button>
      <menu-button label="View" horizontal><menu-item>1</menu-item><button>2</button></menu-button>
      <menu-item>?</menu-item>
    </menu-bar>`,
  'context menu': `
    <button id="row">Report</button>
    <context-menu for="row" menu-label="Report"><menu-item>Archive</menu-item>${SUBMENU}</context-menu>`,
  popovers: `
    <button id="details">Details</button>
    <fixed-popover for="details" arrow>
      <input aria-label="Note" />
      <menu-button label="Ship"><menu-item>Today</menu-item><menu-item>Later</menu-item></menu-button>
    </fixed-popover>
    <button id="author">Author</button>
    <fixed-popover for="author" trigger="hover click" delay="0" close-delay="0"><button>Follow</button></fixed-popover>`,
  tooltips: `
    <hover-group delay="0">
      <button id="save">Save</button><app-tooltip for="save" arrow>Keeps a draft</app-tooltip>
      <app-tooltip text="Goes to the printer"><button>Print</button></app-tooltip>
      <app-tooltip selector="[data-tooltip]"><button data-tooltip="Takes it back">Undo</button></app-tooltip>
    </hover-group>`,
  transitions: `
    <css-transition transition="fade"><template><p>Saved</p></template></css-transition>
    <collapse-transition><p>The rest</p></collapse-transition>`,
  layout: `
    <layout-grid><grid-cell span="2">Cell</grid-cell></layout-grid>
    <grid-list><p>Tile</p></grid-list>
    <media-only size="desktop">Wide</media-only>
    <resize-observer><p>Measured</p></resize-observer>
    <app-portal><span>Moved</span></app-portal>`,
};

export const POPUPS = 'menu-button, popup-menu, context-menu, fixed-popover, app-tooltip';

/** Enough entries to be windowed, after one of each kind. */
export const entries = (count = 300) => [
  { label: 'Lobby', icon: '*', description: 'Ground floor', hint: 'L' },
  { type: 'group', label: 'Doors', items: [{ type: 'checkbox', label: 'Locked' }] },
  { label: 'Annex', items: ['Shed', 'Barn'] },
  ...Array.from({ length: count }, (_, index) => `Room ${index}`),
];

export function fillData(root, items = entries()) {
  for (const data of root.querySelectorAll('menu-data')) data.items = items;
}

export const markupOf = (scenes) => scenes.map((scene) => `<div>${scene}</div>`).join('');

/** Shows some scenes, with transitions that are there but brief. Links lead nowhere and no file picker opens. */
export async function mountScenes(scenes = Object.values(SCENES)) {
  const brief = '--roving-enter-duration: 20ms; --roving-exit-duration: 20ms';
  const root = await fixture(`<div style="${brief}; padding: 1rem">${markupOf(scenes)}</div>`);
  root.addEventListener('click', (event) => event.target.matches('[href], menu-item-file') && event.preventDefault());
  afterTest(() => root.remove());
  fillData(root);
  await frames();
  return root;
}

/** Every element under a node, in shadow roots too. */
export const deepElements = (node) =>
  [...node.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? deepElements(each.shadowRoot) : [])]);

export const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });

/** A short name for an element, for messages. */
export function nameOf(element) {
  const { host } = element.getRootNode();
  if (host) return `${nameOf(host)} ${element.part[0] ?? element.localName}`;
  const text = element.getAttribute('label') ?? element.getAttribute('for') ?? element.textContent.trim();
  return `<${element.localName}> "${text.slice(0, 12).trim()}"`;
}

/** Opens each popup under a node in turn, with those inside it, and calls back while it shows. */
export async function visitPopups(parent, visit) {
  const isOutermost = (popup) => !parent.contains(popup.parentElement.closest(POPUPS)) || isChild(popup);
  const isChild = (popup) => popup.parentElement.closest(POPUPS) === parent;
  for (const popup of [...parent.querySelectorAll(`:is(${POPUPS}):not([menu])`)].filter(isOutermost)) {
    popup.show(popup.localName === 'popup-menu' ? { x: 300, y: 100 } : {});
    await until(() => popup.stage === 'entered', `${nameOf(popup)} to open`);
    await visit(popup);
    await visitPopups(popup, visit);
    popup.close();
    await until(() => popup.stage === 'exited', `${nameOf(popup)} to close`);
  }
}
