// A bundler must keep every tagged template, used or not. It can drop a call that is marked as pure.
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/**
 * A Rollup plugin that turns each `css` template into a pure call of `unsafeCSS`. The result is the same, less the
 * check that the fragments are styles too, which the types and the tests of the source have made by then.
 */
export const pureStyles = () => ({
  name: 'pure-styles',
  transform(code) {
    const output = new MagicString(code);
    walk(this.parse(code), {
      enter(node) {
        if (node.type === 'ImportSpecifier' && node.imported.name === 'css') {
          output.update(node.start, node.end, 'unsafeCSS as css');
        } else if (node.type === 'TaggedTemplateExpression' && node.tag.name === 'css') {
          output.update(node.tag.start, node.tag.end, '/*#__PURE__*/ css(').appendLeft(node.end, ')');
        }
      },
    });
    return output.hasChanged() ? { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) } : null;
  },
});
