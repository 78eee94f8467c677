import { fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/index.ts';
import { frames, moveMouse, press, takeUncaughtErrors, until } from '../support/index.js';
import { faultsIn } from './invariants.js';
import { STEPS } from './random-steps.js';
import { mountScenes, nameOf, POPUPS, SCENES } from './sample.js';

/** More than the deepest nesting of popups. */
const MOST_ESCAPES = 10;

const between = (content) => `<button class="edge">Start</button>${content}<button class="edge end">End</button>`;

const DIALOG = `<dialog>${between(`
  <menu-button label="Pick"><menu-item>One</menu-item><menu-item>Two</menu-item></menu-button>
  <app-tooltip text="Not yet" delay="0"><button>Wait</button></app-tooltip>`)}</dialog>`;

const PAGE = between(
  Object.entries({ ...SCENES, dialog: DIALOG })
    .filter(([name]) => name !== 'layout' && name !== 'transitions')
    .map(([name, scene]) => `<div data-scene="${name}">${scene}</div>`)
    .join(''),
);

const names = Object.entries(STEPS).flatMap(([name, [weight]]) => Array(weight).fill(name));

/** A step, the number that picks its subject, and whether the next follows before the page has come to rest. */
export const scripts = fc.array(
  fc.noBias(fc.tuple(fc.constantFrom(...names), fc.nat(999), fc.constantFrom(false, false, true))),
  { minLength: 1, maxLength: 40, size: 'max' },
);

async function mountPage() {
  await moveMouse({ x: 0, y: 0 });
  const root = await mountScenes([PAGE]);
  // Tab would otherwise leave for the browser's toolbar.
  for (const edge of root.querySelectorAll('.edge')) {
    edge.addEventListener('keydown', (event) => {
      if (event.code === 'Tab' && event.shiftKey !== edge.matches('.end')) event.preventDefault();
    });
  }
  // Where focus goes when the element that opened a dialog is gone is up to the page.
  const dialog = root.querySelector('dialog');
  dialog.addEventListener('close', () => {
    if (document.activeElement.matches('body, dialog:not([open]) *')) root.querySelector('.edge').focus();
  });
  root.querySelector('.edge').focus();
  return root;
}

async function expectRest(root) {
  await frames();
  await until(() => !faultsIn(root).length, { timeout: 2000 }).catch(() => {});
  const faults = [...takeUncaughtErrors().map(({ stack }) => stack), ...faultsIn(root)];
  if (faults.length) throw new Error(faults.join('; '));
}

/** Plays a script on a new page, which has to be sound after each step, and which Escape then has to clear. */
export async function play(script) {
  const root = await mountPage();
  const done = [];
  try {
    for (const [name, number, isHurried] of script) {
      const subject = await STEPS[name][1](root, number);
      if (subject)
        done.push(`${name} ${subject.localName ? nameOf(subject) : subject}${isHurried ? ' (hurried)' : ''}`);
      if (!isHurried) await expectRest(root);
    }
    await moveMouse({ x: 0, y: 0 });
    await expectRest(root);
    const stillOpen = () => root.querySelector(`:is(${POPUPS}, dialog)[open]`);
    for (let presses = 0; stillOpen(); presses++) {
      if (presses === MOST_ESCAPES) throw new Error(`${nameOf(stillOpen())} is stuck`);
      done.push('Escape');
      await press('Escape');
      await expectRest(root);
    }
  } catch (error) {
    throw new Error(`${error.message}\nAfter: ${done.join(', ')}`, { cause: error });
  } finally {
    fixtureCleanup();
  }
}
