import type { Row } from './entries.js';

/** Gives the elements of old rows to the new rows of the same key and kind. */
export function handOver(elements: ReadonlyMap<Row, HTMLElement>, rows: Row[]): Map<Row, HTMLElement> {
  const heirs = new Map<Row, HTMLElement>();
  const spare = new Map<unknown, Row[]>();
  for (const [old, element] of elements) {
    // Where keys repeat, the row in the same place comes first.
    const row = rows[old.index];
    if (row && row.key === old.key && row.kind === old.kind) heirs.set(row, element);
    else spare.set(old.key, [...(spare.get(old.key) ?? []), old]);
  }
  for (const row of spare.size ? rows : []) {
    const olds = spare.get(row.key);
    const index = olds && !heirs.has(row) ? olds.findIndex(({ kind }) => kind === row.kind) : -1;
    if (index >= 0) heirs.set(row, elements.get(olds!.splice(index, 1)[0])!);
  }
  return heirs;
}
