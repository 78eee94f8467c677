import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { compileString } from 'sass';

const MIXINS = ['phone', 'tablet-only', 'tablet', 'desktop', 'large-desktop'];

/** The query of each mixin. */
function compile(configuration) {
  const uses = MIXINS.map((name) => `@include breakpoints.${name} { .${name} { color: red; } }`).join('');
  const { css } = compileString(`@use 'breakpoints' ${configuration ? `with (${configuration})` : ''}; ${uses}`, {
    loadPaths: [fileURLToPath(new URL('../src', import.meta.url))],
    logger: { warn: (message) => assert.fail(message) },
  });
  return Object.fromEntries([...css.matchAll(/@media (.*) \{\s*\.([\w-]+)/g)].map(([, query, name]) => [name, query]));
}

test('each Sass size ends where the next begins, in em', () => {
  assert.deepEqual(compile(), {
    phone: '(width < 48em)',
    'tablet-only': '(width >= 48em) and (width < 64.0625em)',
    tablet: '(width >= 48em)',
    desktop: '(width >= 64.0625em)',
    'large-desktop': '(width >= 80em)',
  });
});

test('Sass breakpoints can be given in px, in em or bare', () => {
  const queries = compile('$tablet: 600px, $desktop: 60em, $large-desktop: 1600');
  assert.equal(queries['tablet-only'], '(width >= 37.5em) and (width < 60em)');
  assert.equal(queries['large-desktop'], '(width >= 100em)');
});

test('Sass breakpoints that make no sense stop the build', () => {
  assert.throws(() => compile('$tablet: 50%'), /cannot be 50%. Use px or em/);
  assert.throws(() => compile('$tablet: 2000px'), /must rise in that order/);
});
