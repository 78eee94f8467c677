// Where a popup may be written. A new surrounding is one line of SURROUNDINGS, and is tried with every kind.
import { expect } from '@open-wc/testing';
import { afterTest, click, until } from '../support/index.js';

const styled = (style) => (inner) => `<div style="${style}">${inner}</div>`;
const showModal = ({ find }) => find('#around').showModal();
const showPopover = ({ find }) => find('#around').showPopover();
const staysOpen = ({ find }) =>
  expect(find('#around').matches('[open],:popover-open'), 'what is around').to.equal(true);
const staysShut = ({ find }) => expect(find('details').open, 'the details').to.equal(false);
const staysUnticked = ({ find }) => expect(find('#box').checked, 'the box').to.equal(false);
const goesNowhere = () => expect(location.hash).to.equal('');
const submitsNothing = ({ find }) => expect(find('form').title).to.equal('');

/** Moves the popup out of what is around its trigger, if it can stand apart from that. */
function setApart({ root, popup }) {
  if (popup.matches('[for], popup-menu')) root.append(popup);
}

/** A browser goes fullscreen only for a user's gesture. */
export async function goFullscreen(element) {
  const button = Object.assign(document.createElement('button'), { textContent: 'Full' });
  button.style.cssText = 'position: fixed; top: 0; right: 0';
  button.onclick = () => element.requestFullscreen();
  document.body.append(button);
  afterTest(() => document.fullscreenElement && document.exitFullscreen());
  await click(button);
  button.remove();
  await until(() => document.fullscreenElement === element, 'fullscreen');
}

const DIALOG = (inner) => `<dialog id="around">${inner}</dialog>`;
const POPOVER = (inner) => `<div id="around" popover>${inner}</div>`;

/** For each: the markup around the popup, steps that ready the page, and what has to hold after the popup is used. */
export const SURROUNDINGS = {
  'in a modal dialog': { wrap: DIALOG, ready: [showModal], check: staysOpen },
  'beside a modal dialog that holds its trigger': { wrap: DIALOG, ready: [setApart, showModal], check: staysOpen },
  'in a native popover': { wrap: POPOVER, ready: [showPopover], check: staysOpen },
  'beside a native popover that holds its trigger': {
    wrap: POPOVER,
    ready: [setApart, showPopover],
    check: staysOpen,
    needsCommands: true,
  },
  'in a label': { wrap: (inner) => `<label><input id="box" type="checkbox" />${inner}</label>`, check: staysUnticked },
  'in a summary': { wrap: (inner) => `<details><summary>${inner}</summary></details>`, check: staysShut },
  'in a link': { wrap: (inner) => `<a href="#went">${inner}</a>`, check: goesNowhere },
  'in a submit button': {
    wrap: (inner) => `<form><button id="around"></button>${inner}</form>`,
    ready: [intoButton],
    check: submitsNothing,
  },
  'under a font size and a line height of 0': { wrap: styled('font-size: 0; line-height: 0') },
  'under hidden visibility': { wrap: styled('visibility: hidden'), ready: [revealTriggers] },
  'in vertical text': { wrap: styled('writing-mode: vertical-rl') },
  'under a text indent': { wrap: styled('text-indent: 40px') },
  'where the pointer is switched off': { wrap: styled('pointer-events: none') },
};

/** The parser keeps buttons out of buttons, so the popup goes in by script, and only if that leaves its trigger out. */
function intoButton({ find, popup }) {
  find('form').addEventListener('submit', (event) => {
    event.preventDefault();
    event.target.title = 'submitted';
  });
  find('#trigger').type = 'button';
  if (popup.matches('[for], popup-menu')) find('#around').append(popup);
}

function revealTriggers({ before, outer, trigger }) {
  for (const each of [before, outer ?? trigger]) each.style.visibility = 'visible';
}
