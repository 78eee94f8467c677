// What has to hold once a page has come to rest, whatever was done to it.
import { focused } from '../support/index.js';
import { deepElements, isVisible, nameOf, POPUPS } from './sample.js';

const surfaceOf = (popup) => popup.shadowRoot?.querySelector('[part~=surface]');

/** The element that says whether a popup is open, if there is one. */
function triggerOf(popup) {
  if (popup.localName === 'fixed-popover') return document.getElementById(popup.for);
  if (popup.localName !== 'menu-button' || !isVisible(popup)) return null;
  return popup.querySelector(':scope > [slot=trigger]') ?? popup.shadowRoot.querySelector('[part=button]');
}

function* popupFaults(popup) {
  const { open, stage } = popup;
  const surface = surfaceOf(popup);
  const trigger = triggerOf(popup);
  if (trigger && trigger.ariaExpanded !== String(open)) yield `has aria-expanded ${trigger.ariaExpanded}`;
  if (popup.hasAttribute('menu')) return;
  if (stage !== (open ? 'entered' : 'exited')) yield `is at the stage ${stage}`;
  // A sheet stays out of sight behind its submenu.
  const shows = !!surface && (isVisible(surface) || !!popup.querySelector('[open]')?.matches('[sheet] *'));
  if (open !== shows) yield open ? 'is open and unseen' : 'is closed and shows';
  if (open && popup.parentElement.closest(POPUPS)?.open === false) yield 'is open in a closed popup';
}

function* pageFaults(root) {
  const active = focused();
  if (active === document.body || !isVisible(active)) yield `focus is lost, on <${active.localName}>`;
  const hasSheet = deepElements(root).some((each) => each.matches('[part~=sheet]:modal'));
  const wantsSheet = !!root.querySelector('[sheet][open]');
  const isLocked = getComputedStyle(document.documentElement).overflow === 'hidden';
  if (hasSheet !== wantsSheet || isLocked !== wantsSheet)
    yield `sheet ${wantsSheet}, modal ${hasSheet}, lock ${isLocked}`;
  const openers = root.querySelectorAll('[menu][open]').length;
  if (openers > Number(root.querySelector('popup-menu').open)) yield `${openers} buttons claim the shared menu`;
  const bar = root.querySelector('menu-bar');
  const stops = [...bar.children].filter((item) => (item.shadowRoot?.querySelector('button') ?? item).tabIndex === 0);
  if (stops.filter((item) => !item.hidden).length !== 1) yield `the bar has ${stops.length} tab stops`;
}

/** Each thing that is wrong, in words. */
export function faultsIn(root) {
  const faults = [...pageFaults(root)];
  for (const popup of root.querySelectorAll(POPUPS)) {
    for (const fault of popupFaults(popup)) faults.push(`${nameOf(popup)} ${fault}`);
  }
  for (const mark of root.querySelectorAll('[aria-checked]')) {
    const state = mark.indeterminate ? 'mixed' : String(mark.checked);
    if (mark.ariaChecked !== state) faults.push(`${nameOf(mark)} is ${state} and says ${mark.ariaChecked}`);
  }
  for (const item of [...root.querySelectorAll('[role^=menuitem]:not(button)')].filter(isVisible)) {
    if ((item.ariaDisabled === 'true') !== item.disabled) faults.push(`${nameOf(item)} has a wrong aria-disabled`);
  }
  return faults;
}
