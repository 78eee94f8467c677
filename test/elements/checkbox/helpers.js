import { fixture } from '@open-wc/testing';
import { afterTest, until } from '../../support/index.js';

/** The checkboxes in a root by their ids, else by their values. */
export const boxesIn = (root) =>
  Object.fromEntries(
    [...root.querySelectorAll('aria-checkbox')].map((box) => [box.id || (box.getAttribute('value') ?? 'on'), box]),
  );

/** Mounts markup in a form that goes nowhere. Gives the form, its first group, its checkboxes and what it submitted. */
export async function mountForm(markup) {
  const form = await fixture(`<form>${markup}</form>`);
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(event.submitter?.value ?? '');
  });
  return { form, submits, group: form.querySelector('checkbox-group'), ...boxesIn(form) };
}

/** A checkbox for each of some words: its value, then its boolean attributes after dots, as in `a.checked`. */
export const members = (words) =>
  words
    .split(' ')
    .map((word) => word.split('.'))
    .map(([value, ...flags]) => `<aria-checkbox value="${value}" ${flags.join(' ')}>${value}</aria-checkbox>`)
    .join('');

/** What a form would submit, as a query string. */
export const dataOf = (form) => String(new URLSearchParams(new FormData(form)));

/** What a screen reader is told of a checkbox's state. */
export const shown = (box) => box.getAttribute('aria-checked');

/** Listens for the rest of the test. */
export function during(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  afterTest(() => target.removeEventListener(type, listener, options));
}

/** An iframe with a registry of its own, in which nothing is defined, and a way to define tags there. */
export async function mountFrame() {
  const frame = await fixture('<iframe src="/test/elements/checkbox/empty.html"></iframe>');
  await until(() => frame.contentWindow.load);
  const { contentDocument: document, contentWindow: window } = frame;
  return { frame, document, define: (tag) => window.load(`/src/define/${tag}.ts`) };
}

/** Which of the two states that show validity an element is in: `valid`, `invalid` or neither. */
export const userValidity = (control) =>
  ['valid', 'invalid'].filter((state) => control.matches(`:state(user-${state})`)).join();

/** The text of the error that shows. */
export function shownError(control) {
  const part = control.shadowRoot.querySelector('[part=error]');
  if (!part?.checkVisibility()) return '';
  return [...part.querySelector('slot').assignedNodes(), part].map((node) => node.textContent).join('');
}
