/**
 * Fetches and links the library's chunks. They do not import each other: the browser would learn of each level of
 * imports a round trip later, and one chunk that failed would spoil all that import it until the page is reloaded.
 */
import * as config from '../core/config.js';
import { importFile } from './files.js';

interface Require {
  (path: string): object;
  /** Stands for `import()`. */
  later(path: string): Promise<object>;
}

/** A chunk's default export: its code, as CommonJS. */
type Body = (require: Require, exports: object) => void;

/** `./name.js` is how chunks speak of each other. */
const nameOf = (path: string): string => path.slice(2, -3);

export class Chunks {
  readonly #folder: string;
  readonly #needs: Record<string, string[]>;
  readonly #bodies = new Map<string, Body>();
  /** The settings are the loader's own, so that `configure` works before any chunk has come. */
  readonly #exports = new Map<string, object>([['config', config]]);

  readonly #require: Require = Object.assign((path: string) => this.run(nameOf(path)), {
    later: (path: string) => this.load(nameOf(path)),
  });

  /** `needs` has the chunks that each one requires, less those that these require in turn. */
  constructor(folder: string, needs: Record<string, string[]>) {
    this.#folder = folder;
    this.#needs = needs;
  }

  /** Fetches a chunk and all that it needs, side by side. */
  fetch(name: string): Promise<unknown> {
    const names = new Set([name]);
    for (const each of names) this.#needs[each]?.forEach((needed) => names.add(needed));
    return Promise.all(
      [...names].map(async (each) => {
        const module = (await importFile(`${this.#folder}${each}.js`)) as { default: Body };
        this.#bodies.set(each, module.default);
      }),
    );
  }

  load(name: string): Promise<object> {
    return this.fetch(name).then(() => this.run(name));
  }

  /** Runs a chunk that has been fetched, once. Gives its exports. */
  run(name: string): object {
    let exports = this.#exports.get(name);
    if (!exports) {
      this.#exports.set(name, (exports = {}));
      this.#bodies.get(name)!(this.#require, exports);
    }
    return exports;
  }
}
