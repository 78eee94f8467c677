// General minifiers need a whole stylesheet, while ours are built from fragments such as css`var(--x, ${y})`.
// So this only takes out comments and spaces that can never matter, and rewrites nothing.
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** Stands for a `${…}` while the text around it is minified. */
const HOLE = '\uE000';
/** Stands for a string or a URL, which stays as it is. */
const VERBATIM = '\uE001';

const CSS_COMMENT_OR_VERBATIM = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^'")]*\)/g;

export function minifyCss(css) {
  const kept = [];
  return css
    .replace(CSS_COMMENT_OR_VERBATIM, (text) => {
      if (text.startsWith('/*') && !text.includes(HOLE)) return '';
      kept.push(text);
      return VERBATIM;
    })
    .replace(/^\s*\n\s*|\s*\n\s*$/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?/g, '$1')
    .replace(/([:(]) | ([)!])/g, '$1$2')
    .replaceAll(';}', '}')
    .replace(/(?<=[ :,(])0(?=\.\d)/g, '')
    .replaceAll(VERBATIM, () => kept.shift());
}

/** Takes out indentation. A line break between elements is a space to the browser, so it stays one. */
export const minifyHtml = (html) =>
  /<(pre|textarea|script|style)\b/.test(html) ? html : html.replace(/\s*\n\s*>/g, '>').replace(/\s*\n\s*/g, ' ');

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  ['svg', minifyHtml],
]);

/** A Rollup plugin that minifies the text of Lit's tagged templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code) {
    const output = new MagicString(code);
    walk(this.parse(code), {
      enter({ type, tag, quasi }) {
        const minify = type === 'TaggedTemplateExpression' && MINIFIERS.get(tag.name);
        if (!minify) return;
        const parts = minify(quasi.quasis.map(({ value }) => value.raw).join(HOLE)).split(HOLE);
        for (const [index, { start, end }] of quasi.quasis.entries()) {
          if (start < end) output.update(start, end, parts[index]);
        }
      },
    });
    return output.hasChanged() ? { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) } : null;
  },
});
