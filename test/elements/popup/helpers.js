import { expect, fixture } from '@open-wc/testing';
import { recordEvents, until } from '../../support/index.js';

export const NOWHERE = { x: 900, y: 20 };

/** Mounts markup clear of the viewport's edges. Gives its elements by id, and the wrapper as `root`. */
export async function mount(markup) {
  const root = await fixture(`<div style="padding: 200px 300px 0">${markup}</div>`);
  return { root, ...byId(root) };
}

/** Mounts markup in a shadow root, as `mount` does. */
export async function mountInShadow(markup, mode = 'open') {
  const { root } = await mount('');
  const shadow = root.attachShadow({ mode });
  shadow.innerHTML = markup;
  return { root, shadow, ...byId(shadow) };
}

const byId = (scope) => Object.fromEntries([...scope.querySelectorAll('[id]')].map((element) => [element.id, element]));

export const surfaceOf = (popup) => popup.shadowRoot.querySelector('[part~=surface]');
export const rectOf = (element) => element.getBoundingClientRect();
export const boxOf = (popup) => rectOf(surfaceOf(popup));

export const shown = (popup) => until(() => popup.stage === 'entered', 'the popup to show');
export const hidden = (popup) => until(() => popup.stage === 'exited', 'the popup to hide');

/** Lets a time pass, to show that something does not happen within it. */
export const pass = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const recordLife = (popup, types = 'before-open open after-open before-close close after-close') =>
  recordEvents(popup, types, ({ type, reason }) => (reason ? `${type}:${reason}` : type));

export const recordReasons = (popup) => recordEvents(popup, 'close', ({ reason }) => reason);

export function expectRect(rect, expected) {
  for (const [edge, value] of Object.entries(expected)) expect(rect[edge], edge).to.be.closeTo(value, 0.6);
}

/** Waits until a box hangs from the middle of its anchor's bottom edge. */
export const hangsFrom = (box, anchor, gap = 0) =>
  until(
    () => {
      const [own, other] = [rectOf(box), rectOf(anchor)];
      return Math.hypot(own.top - other.bottom - gap, own.x + own.width / 2 - other.x - other.width / 2) < 1;
    },
    { message: 'the box to hang from its anchor', timeout: 2000 },
  );
