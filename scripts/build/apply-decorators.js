// TypeScript applies a decorator through a general helper from tslib. Ours only define a property, so a plain call does.
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** A Rollup plugin that turns `__decorate([flag], prototype, 'name', void 0)` into `flag(prototype, 'name')`. */
export const applyDecorators = () => ({
  name: 'apply-decorators',
  transform(code) {
    if (!code.includes('__decorate(')) return null;
    const output = new MagicString(code);
    const source = ({ start, end }) => code.slice(start, end);
    walk(this.parse(code), {
      enter: (node) => {
        if (node.type === 'ImportDeclaration' && node.source.value === 'tslib') output.remove(node.start, node.end);
        if (node.type !== 'CallExpression' || node.callee.name !== '__decorate') return;
        const [decorators, prototype, name, descriptor] = node.arguments;
        if (decorators.elements.length !== 1 || !descriptor || source(descriptor) !== 'void 0') {
          this.error('Only a field may have a decorator, and only one.', node.start);
        }
        output.update(node.start, node.end, `${source(decorators.elements[0])}(${source(prototype)}, ${source(name)})`);
      },
    });
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
