import { expect } from '@open-wc/testing';
import { driveOn, engine } from './driver.js';

/**
 * What the browser tells assistive technology about an element. Chromium gives `role`, `name`, `description`,
 * `ignored` and states such as `checked` and `expanded`. WebKit gives `role` and `name`. Firefox's driver can only
 * confirm a guess, so prefer `expectAccessible`, which works in all three.
 */
export async function accessibilityOf(element) {
  if (engine === 'firefox') throw new Error('Firefox cannot report a role or a name. Use expectAccessible.');
  return driveOn(element, 'accessibility');
}

/**
 * Asserts what the browser computes for an element: `role` and `name` in every engine (an empty one not in Firefox),
 * and `description` and states in Chromium.
 */
export async function expectAccessible(element, expected) {
  const actual = await driveOn(element, 'accessibility', expected);
  const keys = Object.keys(expected).filter((key) => engine === 'chromium' || key in actual);
  const pick = (source) => Object.fromEntries(keys.map((key) => [key, source[key]]));
  expect(pick(actual), `the accessibility of <${element.localName}>`).to.deep.equal(pick(expected));
}

let loadingAxe;

/** axe-core is a classic script. */
const loadAxe = () =>
  (loadingAxe ??= new Promise((onload, onerror) => {
    const src = '/node_modules/axe-core/axe.min.js';
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  }));

/** Asserts that axe-core finds nothing in `root`. A fixture is no whole page, so it need not be in a landmark. */
export async function expectNoAxeViolations(root, { rules } = {}) {
  await loadAxe();
  const options = { resultTypes: ['violations'], rules: { region: { enabled: false }, ...rules } };
  const { violations } = await window.axe.run(root, options);
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  if (found.length) throw new Error(`axe-core found:\n${found.join('\n\n')}`);
}
