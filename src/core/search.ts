import { describeValue } from './describe-value.js';
import { foldFor } from './fold-text.js';

const TYPES = ['filter', 'search'] as const;
const WHITESPACE_MODES = ['keep', 'trim', 'ignore'] as const;

/** What `caseInsensitiveSearch` looks for, and where. */
export interface SearchOptions<Item> {
  /** The items to search. */
  list: readonly Item[];
  /** The text to find. It is never read as a pattern. */
  query: string | null | undefined;
  /** `filter` (the default) gives every match, and `search` the first. */
  type?: (typeof TYPES)[number];
  /** Gives an item's text. By default, that is the string itself, else its `label`, else its `name`. */
  extractor?: (item: Item) => string;
  /** What counts of the spaces in the query and the texts: all (`keep`, the default), the inner ones, or none. */
  whitespace?: (typeof WHITESPACE_MODES)[number];
  /** Matches only at the start of a text. */
  startsWith?: boolean;
  /** Decides which accented letters are letters of their own, as "ä" is in `sv`. By default, `en`. */
  language?: string;
}

function refuse(what: string, value: unknown, choices: string): never {
  throw new TypeError(`caseInsensitiveSearch(): ${what} cannot be ${describeValue(value)}. Use ${choices}.`);
}

function textOf<Item>(item: Item, extractor: SearchOptions<Item>['extractor']): string {
  if (extractor) {
    const text = extractor(item);
    return typeof text === 'string' ? text : refuse("the extractor's result", text, 'a string');
  }
  if (typeof item === 'string') return item;
  const { label, name } = Object(item) as Record<string, unknown>;
  if (typeof label === 'string') return label;
  if (typeof name === 'string') return name;
  return refuse('an item', item, 'a string, an object with a label or a name, or an extractor');
}

/** Finds the first item whose text holds the query, ignoring case and accents. An empty query finds none. */
export function caseInsensitiveSearch<Item>(options: SearchOptions<Item> & { type: 'search' }): Item | undefined;
/** Finds the items whose text holds the query, ignoring case and accents. An empty query gives the list itself. */
export function caseInsensitiveSearch<Item>(options: SearchOptions<Item> & { type?: 'filter' }): Item[];
export function caseInsensitiveSearch<Item>(options: SearchOptions<Item>): Item[] | Item | undefined;
export function caseInsensitiveSearch<Item>(options: SearchOptions<Item>): readonly Item[] | Item | undefined {
  const { list, query, extractor, startsWith } = options;
  const type = options.type ?? 'filter';
  const whitespace = options.whitespace ?? 'keep';
  if (!Array.isArray(list as unknown)) refuse('list', list, 'an array');
  if (typeof (query ?? '') !== 'string') refuse('query', query, 'a string');
  if (extractor && typeof extractor !== 'function') refuse('extractor', extractor, 'a function');
  if (!TYPES.includes(type)) refuse('type', type, TYPES.join(', '));
  if (!WHITESPACE_MODES.includes(whitespace)) refuse('whitespace', whitespace, WHITESPACE_MODES.join(', '));

  const fold = foldFor(options.language ?? 'en');
  const prepare = (text: string): string => {
    const folded = fold(text);
    if (whitespace === 'ignore') return folded.replaceAll(' ', '');
    return whitespace === 'trim' ? folded.trim() : folded;
  };
  const wanted = prepare(query ?? '');
  if (!wanted) return type === 'search' ? undefined : list;

  const matches = (item: Item): boolean => {
    const text = prepare(textOf(item, extractor));
    return startsWith ? text.startsWith(wanted) : text.includes(wanted);
  };
  return type === 'search' ? list.find(matches) : list.filter(matches);
}
