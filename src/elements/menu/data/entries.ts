import { describeValue } from '../../../core/describe-value.js';
import { isScriptUrl } from '../../../core/url.js';
import type { ChooseEvent } from '../choice/choose-event.js';
import { textOf } from '../list/menu-tree.js';

/** An item, a group or a separator, described as data. It is never mutated. */
export interface MenuEntryObject {
  /** The text. By default, the value. */
  label?: string | number;
  /**
   * What `choose` and `checkedValues` report, and what the entry is known by when `items` changes. By default, the
   * label.
   */
  value?: unknown;
  /** What it is, if not a plain item, a link or a submenu. */
  type?: 'checkbox' | 'switch' | 'radio' | 'group' | 'separator';
  /** Sets its state when `items` is assigned. Without it, the entry keeps the state that it has. */
  checked?: boolean;
  /** Takes focus, and does nothing. */
  disabled?: boolean;
  /** Makes it a link. A `javascript:` URL is refused. */
  href?: string | URL;
  /** Where the link opens. */
  target?: string;
  /** Text, or a node that is cloned. */
  icon?: string | Node;
  /** A second line under the label. */
  description?: string;
  /** Text at the end, instead of its shortcut. */
  hint?: string;
  /** Keeps the menu open when it is chosen. */
  keepOpen?: boolean;
  /** Called with the `choose` event when it is chosen. */
  onChoose?: (event: ChooseEvent<unknown>) => void;
  /** A group's entries. On any other entry, its submenu, which is read when that opens. */
  items?: readonly MenuEntry[];
}

/** Falsy entries other than 0 are skipped, and `"separator"` is a rule. */
export type MenuEntry = MenuEntryObject | Element | string | number | false | null | undefined;

/** What `load` is called with. */
export interface LoadRequest {
  /** The text of the menu's `<menu-filter manual>`. Without one, it is empty. */
  query: string;
  /** Aborted when the menu closes, and by a newer call. */
  signal: AbortSignal;
}

/** Gives entries, or a promise of them. */
export type LoadEntries = (request: LoadRequest) => readonly MenuEntry[] | PromiseLike<readonly MenuEntry[]>;

/** What `itemOptions` may say of an entry. */
export interface ItemOptions {
  /** Makes it a submenu, which this loads each time that it opens. */
  load?: LoadEntries | false | null;
  /** The keys that choose it, such as `Mod+S`. */
  shortcut?: string;
  /** Draws it as an action that destroys something. */
  danger?: boolean;
  /** Shows a checkbox as mixed, until the user toggles it. */
  indeterminate?: boolean;
  /** The classes of its element. */
  className?: string;
  /** Its name for screen readers, instead of its label. */
  ariaLabel?: string;
  /** What typing and filtering find it by. By default, its name. */
  textValue?: string;
  /** The link's relation, as on `<a>`. */
  rel?: string;
  /** Downloads the link: under this name, or with `true` under the server's. */
  download?: string | boolean;
}

/** Gives the options of an entry that is an item, if it has any. */
export type ItemOptionsOf = (entry: NonNullable<MenuEntry>) => ItemOptions | false | null | undefined;

export type RowKind = 'item' | 'checkbox' | 'switch' | 'radio' | 'submenu' | 'element' | 'group' | 'separator';

/** One line of a menu. A group's row is its heading, and its entries follow. */
export interface Row {
  kind: RowKind;
  entry: NonNullable<MenuEntry>;
  key: unknown;
  label: string;
  href?: string;
  options?: ItemOptions;
  group?: Row;
  /** Radios with the same one exclude each other. Any element has one, as it may be a radio. */
  radioSet?: object;
  /** Its label as searches see it. */
  folded?: string;
  /** Its place among the rows that show, and among the items that show. */
  index: number;
  position: number;
  /** One of `SHAPES`. */
  shape: number;
}

/** Rows of one shape are mostly of one height. */
export const SHAPES = { item: 0, described: 1, group: 2, separator: 3 };

/** Browsers stop laying out boxes at about 17 million px, which this many tall rows stay under. */
export const MAX_ENTRIES = 250_000;
const MAX_DEPTH = 32;
const TYPES = ['checkbox', 'switch', 'radio', 'group', 'separator'];

export const isFocusable = ({ kind }: Row): boolean => kind !== 'group' && kind !== 'separator';
export const isCheckable = ({ kind }: Row): boolean => kind === 'checkbox' || kind === 'switch' || kind === 'radio';
export const isElement = (entry: unknown): entry is HTMLElement => (entry as Partial<Node>).nodeType === 1;

/** An entry's fields. A string, a number and an element have none. */
export const fieldsOf = ({ entry }: Row): MenuEntryObject =>
  typeof entry === 'object' && !isElement(entry) ? (entry as MenuEntryObject) : {};

export const searchLabelOf = ({ options, label }: Row): string =>
  options ? String(options.textValue || options.ariaLabel || label) : label;

/** The key of the row that says how loading goes. It is no entry of the page's. */
const NOTICE = Symbol();

export const isNotice = (row?: Row): boolean => row?.key === NOTICE;

export const noticeRow = (label: string, disabled: boolean): Row =>
  readEntry({ label, value: NOTICE, disabled }, () => undefined);

const isText = (value: unknown): boolean => ['string', 'number', 'bigint', 'boolean'].includes(typeof value);

/** A getter may make its submenu up, so it is not called until that opens. */
function hasSubmenu(entry: MenuEntryObject): boolean {
  if (!('items' in entry)) return false;
  if (Object.getOwnPropertyDescriptor(entry, 'items')?.get) return true;
  if (entry.items && !Array.isArray(entry.items)) throw new TypeError('its items are no array');
  return !!entry.items;
}

function readEntry(entry: NonNullable<MenuEntry>, report: (problem: string) => void): Row {
  // With every field there from the start, all rows share one layout in memory, and passes over them are quick.
  const row = (kind: RowKind, key: unknown, label = ''): Row => ({
    kind,
    entry,
    key,
    label,
    href: undefined,
    options: undefined,
    group: undefined,
    radioSet: undefined,
    folded: undefined,
    index: -1,
    position: -1,
    shape: kind === 'group' || kind === 'separator' ? SHAPES[kind] : SHAPES.item,
  });
  if (entry === 'separator') return row('separator', entry);
  if (typeof entry === 'string' || typeof entry === 'number') return row('item', entry, String(entry));
  if (typeof entry !== 'object' || Array.isArray(entry)) {
    throw new TypeError('it is no string, number, element or object with a label');
  }
  if (isElement(entry)) {
    if (entry.matches('[role=group]') || entry.localName.endsWith('-group')) {
      throw new TypeError('it is a group element. Use { type: "group", label, items }');
    }
    const isRule = entry.matches('hr,[role=separator]') || entry.localName.endsWith('-separator');
    return row(isRule ? 'separator' : 'element', entry, entry.getAttribute('text-value') ?? textOf(entry));
  }

  const fields = entry as MenuEntryObject;
  const { label, value, href } = fields;
  const type = (fields.type && String(fields.type).trim().toLowerCase()) as MenuEntryObject['type'];
  if (type && !TYPES.includes(type)) throw new TypeError(`its type "${fields.type}" is none of ${TYPES.join(', ')}`);
  if (type === 'separator') return row(type, type);
  const text = label ?? value;
  if (type === 'group' && !Array.isArray(fields.items)) throw new TypeError('it is a group whose items are no array');
  if (type !== 'group' && !isText(text)) throw new TypeError('it has no text in its label or value');
  const read = row(
    type !== 'group' && hasSubmenu(fields) ? 'submenu' : type || 'item',
    value ?? label,
    String(text ?? ''),
  );
  if (fields.description && type !== 'group') read.shape = SHAPES.described;
  if (href) read.href = String(href);
  if (read.href && isScriptUrl(read.href)) {
    read.href = undefined;
    report('has a javascript: URL, which is refused');
  }
  return read;
}

function addOptions(row: Row, optionsOf: ItemOptionsOf, report: (problem: string) => void): void {
  try {
    const options = optionsOf(row.entry);
    if (!options) return;
    if (typeof options !== 'object') throw new TypeError(`it gave ${describeValue(options)}, which is no object`);
    if (options.load && typeof options.load !== 'function') throw new TypeError('its load is no function');
    row.options = options;
    if (options.load) row.kind = 'submenu';
  } catch (error) {
    report(`gets nothing from itemOptions: ${String((error as Error | undefined)?.message ?? error)}`);
  }
}

/**
 * Flattens entries into rows. It skips and reports an entry that it cannot read, and throws if it cannot read the
 * whole.
 */
export function readEntries(
  entries: unknown,
  report: (problem: string) => void,
  optionsOf: ItemOptionsOf | null,
): Row[] {
  if (!Array.isArray(entries)) throw new TypeError(`items must be an array, and its type is ${typeof entries}`);
  const rows: Row[] = [];
  const groupsByLabel = new Map<string, number>();
  let seen = 0;

  function read(list: readonly MenuEntry[], path: string, depth: number, group?: Row): void {
    if (depth > MAX_DEPTH) throw new RangeError(`items has groups nested over ${MAX_DEPTH} deep`);
    if ((seen += list.length) > MAX_ENTRIES) {
      throw new RangeError(`items has over ${MAX_ENTRIES.toLocaleString('en')} entries`);
    }
    let radioSet: object = group ?? {};
    let index = 0;
    const reportEntry = (problem: string): void => report(`${path}[${index}] ${problem}`);
    for (; index < list.length; index++) {
      const entry = list[index];
      if (!entry && entry !== 0) continue;
      let row: Row;
      try {
        row = readEntry(entry, reportEntry);
      } catch (error) {
        reportEntry(`is skipped: ${(error as Error).message}`);
        continue;
      }
      if (optionsOf && isFocusable(row) && row.kind !== 'element') addOptions(row, optionsOf, reportEntry);
      row.group = group;
      rows.push(row);
      if (row.kind === 'radio' || row.kind === 'element') row.radioSet = radioSet;
      if (row.kind === 'separator' && !group) radioSet = {};
      if (row.kind !== 'group') continue;
      // Groups may share a label, and each needs a key of its own that outlasts this array.
      const namesakes = groupsByLabel.get(row.label) ?? 0;
      groupsByLabel.set(row.label, namesakes + 1);
      row.key = `${namesakes} ${row.label}`;
      read(fieldsOf(row).items!, `${path}[${index}].items`, depth + 1, row);
    }
  }

  read(entries, 'items', 0);
  return rows;
}
