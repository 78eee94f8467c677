// What the builds of dist/cdn/ have in common. They start from the modules in dist/.
import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

/** Lets the bundles' source maps lead through the built modules to the TypeScript. */
const readSourceMaps = () => ({
  name: 'read-source-maps',
  load(id) {
    const code = readFileSync(id, 'utf8');
    return { code, map: code.includes('//# sourceMappingURL=') ? readFileSync(`${id}.map`, 'utf8') : null };
  },
});

export const readModules = () => [readSourceMaps(), nodeResolve({ browser: true, exportConditions: ['production'] })];

export const minify = (options) =>
  terser({ ecma: 2022, compress: { passes: 2, global_defs: { 'process.env.NODE_ENV': 'production' } }, ...options });
