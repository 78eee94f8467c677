import { posix } from 'node:path';
import { modulesIn } from '../lib/entry-points.js';

export const SERVER_MODULE = 'src/frameworks/server/lit-ssr.ts';

const built = (source) => source.replace(/^src\/(.*)\.ts$/, '$1.js');

/** A Rollup plugin that writes the entry points of the `node` condition: the usual ones, after the server's module. */
export const nodeEntries = () => ({
  name: 'node-entries',
  generateBundle() {
    for (const entry of ['src/index.ts', 'src/classes.ts', ...modulesIn('src/define')]) {
      const fileName = `node/${built(entry)}`;
      const pathTo = (source) => posix.relative(posix.dirname(fileName), built(source));
      const source = `import '${pathTo(SERVER_MODULE)}';\nexport * from '${pathTo(entry)}';\n`;
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
});
