/** Reads what a page gives a `<menu-data>`, and says what is wrong with it. */
import { describeValue } from '../../../core/describe-value.js';
import { warn } from '../../../dom/warn.js';
import { readEntries, type ItemOptionsOf, type Row } from './entries.js';

/** A long list of bad entries would bury the console. */
const MAX_WARNINGS = 10;

type Data = Element & { readonly itemOptions: ItemOptionsOf | null };

function read(data: Data, items: unknown): Row[] {
  let problems = 0;
  const report = (problem: string): unknown => ++problems <= MAX_WARNINGS && warn(data, `${problem}.`);
  const rows = readEntries(items, report, data.itemOptions);
  if (problems > MAX_WARNINGS) warn(data, `${problems - MAX_WARNINGS} more entries have faults.`);
  return rows;
}

/** Gives nothing if it refuses them. */
export function readItems(data: Data, items: unknown): Row[] | undefined {
  try {
    return read(data, items);
  } catch (error) {
    console.error(`<${data.localName}> ${(error as Error).message}. It keeps the items that it had.`);
    return undefined;
  }
}

/** Reads what `load` has given, and throws if it cannot. */
export function readAnswer(data: Data, answer: unknown): Row[] {
  if (Array.isArray(answer)) return read(data, answer);
  const problem = `load must give an array, and gave ${answer === null ? 'null' : typeof answer}.`;
  warn(data, problem);
  throw new TypeError(problem);
}

export function readFunction<Value>(data: Element, name: string, value: Value | null | undefined): Value | null {
  if (typeof value === 'function') return value;
  if (value) warn(data, `${name} cannot be ${describeValue(value)}. Use a function.`);
  return null;
}
