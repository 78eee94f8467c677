// What a user and a page may do, in any order. Each step gets a number to pick its subject by, and gives that subject.
import { canRightClick, click, focused, hover, press } from '../support/index.js';
import { MORPHERS } from '../support/morph.js';
import { deepElements, entries, fillData, isVisible, POPUPS, SCENES } from './sample.js';

const KEYS = [
  ...['Tab', 'Tab', 'Shift+Tab', 'Enter', 'Enter', 'Space', 'Escape', 'ArrowDown', 'ArrowDown', 'ArrowUp'],
  ...['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End', 'PageDown', 'Backspace', 'l', 'r'],
];

const pick = (list, number) => list[number % list.length];

function isInReach(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}

/** Half the time, something in an open popup. */
function controlToPointAt(root, number) {
  const selector = 'button:enabled, input, [role^=menuitem], [role=checkbox]';
  const within = (parent) => deepElements(parent).filter((each) => each.matches(selector) && isInReach(each));
  const popup = number % 2 && root.querySelector('[open]');
  return pick(popup ? within(popup) : [], number >> 1) ?? pick(within(root), number >> 1);
}

const ITEMS = ':is(menu-button, popup-menu, context-menu, menu-bar, menu-group) > :not([slot], menu-data)';

/** Half the time, the item that has focus. */
function itemToEdit(root, number) {
  const items = [...root.querySelectorAll(ITEMS)];
  const current = items.findLast((item) => item.contains(document.activeElement));
  const open = items.filter((item) => item.parentElement.open);
  const item = (number % 2 && current) || pick(open, number >> 1) || pick(items, number >> 1);
  // A bar with no item would have nowhere to keep focus, so one stays.
  return item.matches('menu-bar > :last-child') ? undefined : item;
}

const popupsIn = (root, selector = POPUPS) => [...root.querySelectorAll(selector)];

/** Those whose trigger a user could reach. */
const reachablePopups = (root) =>
  popupsIn(root).filter((popup) => {
    const modal = deepElements(root).findLast((each) => each.matches(':modal'));
    const scope = modal && (modal.getRootNode().host ?? modal);
    const isShown = popup.localName === 'menu-button' ? isVisible(popup) : isVisible(popup.closest('div'));
    return isShown && (!scope || scope.contains(popup));
  });

/** Mostly an open one. */
const popupToEdit = (root, number, selector = POPUPS) =>
  pick(popupsIn(root, `:is(${selector})[open]`), number) ?? pick(popupsIn(root, selector), number);

const on = (find, act) => async (root, number) => {
  const subject = find(root, number);
  if (subject) await act(subject, root, number);
  return subject;
};

const focusEdge = (root) => root.querySelector('dialog[open] > button, :scope:not(:has(dialog[open])) .edge').focus();

/** A page that takes away a focused control, ours or not, has to say where focus goes. */
function withFocusCaredFor(element, root, edit) {
  const hadFocus = element.contains(document.activeElement);
  edit();
  if (hadFocus) focusEdge(root);
}

const moveInPlace = (element) => element.parentNode.insertBefore(element, element.nextSibling);

/** Half the time, the scene that has focus. */
function sceneToRewrite(root, number) {
  const scenes = [...root.querySelectorAll('[data-scene]')].filter(({ dataset }) => dataset.scene in SCENES);
  return (number % 2 && scenes.find((scene) => scene.contains(document.activeElement))) || pick(scenes, number >> 1);
}

function morph(scene, root, number) {
  const [held, data] = [document.activeElement, scene.querySelector('menu-data')];
  pick(Object.values(MORPHERS), number >> 2)(scene, SCENES[scene.dataset.scene]);
  if (!data?.isConnected) fillData(scene);
  // After edits, a morph may make the focused node anew, or use it for something else.
  if (!held.isConnected) focusEdge(root);
}

function copy(scene, root, number) {
  withFocusCaredFor(scene, root, () => {
    if (number % 4 < 2) scene.replaceChildren(...scene.cloneNode(true).childNodes);
    else scene.innerHTML = String(scene.innerHTML);
  });
  fillData(scene);
}

const anyKey = on(
  (_, number) => pick(KEYS, number),
  (key) => press(key),
);

/** The weight of each step, and the step. */
export const STEPS = {
  press: [12, anyKey],
  click: [5, on(controlToPointAt, (control) => click(control))],
  hover: [2, on(controlToPointAt, (control) => hover(control))],
  'right-click': [
    1,
    on(
      (root) => canRightClick && [root.querySelector('#row')].find(isInReach),
      (row) => click(row, { button: 'right' }),
    ),
  ],
  toggle: [
    3,
    on(
      (root, number) => pick(reachablePopups(root), number),
      (popup) => popup.toggle(),
    ),
  ],
  'write open': [
    1,
    on(
      (root, number) => pick(reachablePopups(root), number),
      (popup) => (popup.open = !popup.open),
    ),
  ],
  close: [1, on(popupToEdit, (popup) => popup.close())],
  'remove item': [1, on(itemToEdit, (item) => item.remove())],
  'hide item': [1, on(itemToEdit, (item) => (item.hidden = !item.hidden))],
  'disable item': [1, on(itemToEdit, (item) => item.toggleAttribute('disabled'))],
  'move item': [1, on(itemToEdit, (item) => item.parentNode.prepend(item))],
  'add item': [1, on(itemToEdit, (item) => item.insertAdjacentHTML('afterend', '<menu-item>Added</menu-item>'))],
  'assign data': [
    1,
    on(
      (root) => root.querySelector('menu-data'),
      (data, _, number) => (data.items = entries().slice(number % 3, pick([0, 5, 300], number >> 2))),
    ),
  ],
  'move popup': [
    1,
    on(popupToEdit, (popup, root) => {
      const holdsTrigger = popup.matches('menu-button[menu], app-tooltip:not([for])') || !popup.open;
      const isOnButton = popup.open && popup.shadowRoot?.activeElement?.matches('.alone');
      if ((holdsTrigger || isOnButton) && !popup.matches(ITEMS))
        withFocusCaredFor(popup, root, () => moveInPlace(popup));
      else moveInPlace(popup);
    }),
  ],
  'remove popup': [
    1,
    on(
      (root, number) => popupToEdit(root, number, 'context-menu, fixed-popover, app-tooltip[for]'),
      (popup) => popup.remove(),
    ),
  ],
  'remove menu button': [
    1,
    on(
      (root, number) => popupToEdit(root, number, ':is(div, menu-defaults) > menu-button'),
      (button, root) => {
        const hadFocus = button.open || button.contains(document.activeElement);
        button.remove();
        if (hadFocus) root.querySelector('.edge').focus();
      },
    ),
  ],
  morph: [3, on(sceneToRewrite, morph)],
  copy: [1, on(sceneToRewrite, copy)],
  'toggle dialog': [
    1,
    on(
      (root) => !deepElements(root).some((each) => each.matches('[part]:modal')) && root.querySelector('dialog'),
      (dialog, root) => {
        if (!dialog.open) return dialog.showModal();
        dialog.close();
        // The browser gives focus back to where it was, which an edit may have taken away since.
        if (dialog.contains(document.activeElement) || focused() === document.body) root.querySelector('.edge').focus();
      },
    ),
  ],
};
