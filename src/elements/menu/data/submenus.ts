import { MAX_ENTRIES, readEntries, type ItemOptionsOf, type Row } from './entries.js';

/** One menu of some data: the data's own, or a submenu at any depth. */
export interface Level {
  rows: Row[];
  /** The menu around it, and the row there that opens it. */
  parent?: Place;
}

/** Where a row is. */
export interface Place {
  level: Level;
  index: number;
}

export interface Levels {
  levels: Level[];
  /** Whether no submenu is left that is known only once it opens. */
  isComplete: boolean;
}

/** A submenu's faults are reported when it opens. */
function readQuietly(entries: unknown[], optionsOf: ItemOptionsOf | null): Row[] {
  try {
    return readEntries(entries, () => undefined, optionsOf);
  } catch {
    return [];
  }
}

/** Reads the submenus of some rows, from the outermost in, other than those behind a getter or `load`. */
export function readLevels(rows: Row[], optionsOf: ItemOptionsOf | null): Levels {
  const levels: Level[] = [{ rows }];
  const visited = new Set<unknown>();
  let budget = MAX_ENTRIES;
  let isComplete = true;
  for (const level of levels) {
    for (let index = 0; index < level.rows.length; index++) {
      const row = level.rows[index];
      if (row.kind !== 'submenu') continue;
      const items: unknown = !row.options?.load && Object.getOwnPropertyDescriptor(row.entry, 'items')?.value;
      if (visited.has(items)) continue;
      if (Array.isArray(items) && (budget -= items.length + 1) >= 0) {
        visited.add(items);
        levels.push({ rows: readQuietly(items, optionsOf), parent: { level, index } });
      } else isComplete = false;
    }
  }
  return { levels, isComplete };
}
