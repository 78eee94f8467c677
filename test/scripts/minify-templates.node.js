import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build, transform } from 'esbuild';
import { minifyCss, minifyHtml } from '../../scripts/build/minify-templates.js';
import { modulesIn } from '../../scripts/lib/entry-points.js';
import { root } from '../../scripts/lib/project.js';

/** Each element's whole stylesheet, from the source. */
async function stylesheets() {
  const contents = modulesIn('src/define')
    .map((path) => `export * from './${path}';`)
    .join('');
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', platform: 'node', write: false });
  const classes = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return Object.values(classes).map(({ styles = [] }) => [styles].flat(Infinity).join(''));
}

describe('minifying templates', () => {
  it('takes out comments, indentation and last semicolons', () => {
    assert.equal(
      minifyCss('\n  /* Why. */\n  a,\n  b > c {\n    top: 0.5em !important;\n  }\n'),
      'a,b>c{top:.5em!important}',
    );
  });

  it('keeps the spaces that mean something', () => {
    for (const css of [
      ':host(:state(open)) :is(a) ::slotted(*){& :hover{top:calc(1px + -2px)}}',
      '@media (hover) and (width <= 10.5em){a{margin:0 -1px}}',
      `a::after{content:' ; , /* 0.5 */ ';mask:url(a;b,0.5.svg)}`,
    ]) {
      assert.equal(minifyCss(css), css);
    }
  });

  it('is given well-formed styles, once their fragments are joined', async () => {
    for (const css of await stylesheets()) {
      const { warnings } = await transform(css, { loader: 'css' });
      assert.deepEqual(warnings.map(({ text, location }) => `${text}: ${location.lineText}`), []);
    }
  });

  it("leaves the meaning of every element's styles as it is, to another parser", async () => {
    // esbuild keeps the spelling of numbers and commas in custom properties.
    const canonical = async (css) =>
      (await transform(css, { loader: 'css', minify: true })).code.replace(/([:,]) /g, '$1').replace(/\b0\./g, '.');
    const sheets = await stylesheets();
    assert.ok(sheets.some((css) => css.includes(':state(')));
    for (const css of sheets) assert.equal(await canonical(minifyCss(css)), await canonical(css));
  });

  it('keeps a space between elements, and preformatted text', () => {
    assert.equal(minifyHtml('<a\n  href="#"\n>One</a>\n  <b>Two</b>'), '<a href="#">One</a> <b>Two</b>');
    assert.equal(minifyHtml('<pre>\n  x</pre>'), '<pre>\n  x</pre>');
  });
});
