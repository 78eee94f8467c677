import type { MenuCheckable } from '../choice/choose.js';
import type { ItemSource } from '../protocol.js';
import type { Binding } from '../shortcuts/bindings.js';
import type { Loader } from './loader.js';

/** What data offers the other parts of its menu, beside its rows. */
export interface DataServices {
  readonly loader: Loader;
  /** The marks that one of its radios excludes. Their rows need not be in the DOM. */
  rivalsOf(radio: HTMLElement): MenuCheckable[];
  shortcuts(): Binding[];
  /** The item with a value, or with none the first that is checked. Its row is put in the DOM. */
  findItem(value?: unknown): HTMLElement | undefined;
}

/** The items of a `<menu-data>`, as the other parts of its menu see them. */
export interface DataSource extends ItemSource, DataServices {
  /** Whether it leaves most of its items out of the DOM. */
  readonly isWindowed: boolean;
  /** Whether its first item is no entry, but says how loading goes. */
  readonly hasNotice: boolean;
}
