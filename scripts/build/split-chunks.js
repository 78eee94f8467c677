// Decides which modules travel together. Rollup's own split fetches no byte too many, but makes a page of menus dozens
// of tiny files, and each file gzips by itself.
import { basename, relative } from 'node:path';

/** What the checkboxes share with other tags, nearly every tag needs. It is one file, which keeps their page small. */
const CORE_FAMILY = 'checkbox';

/** The family of a module in dist/elements/ is its folder there. */
const folderOf = (id) => /^elements[\\/](\w+)/.exec(relative('dist', id))?.[1];

/**
 * Gives the name of the chunk for each module, from Rollup's module graph. A module that one entry point needs stays
 * with it. The others share a numbered chunk when the same families need them, so no two chunks need each other.
 */
export function splitChunks({ getModuleIds, getModuleInfo }) {
  const isStatic = (id) => getModuleInfo(id).isEntry;
  const isLazy = (id) => getModuleInfo(id).isIncluded && getModuleInfo(id).dynamicImporters.length > 0;
  const importsOf = (id) => getModuleInfo(id).importedIds.filter((each) => !getModuleInfo(each).isExternal);
  const familyOf = (entry) => [entry, ...importsOf(entry)].map(folderOf).find(Boolean) ?? entry;

  const users = new Map();
  for (const entry of [...getModuleIds()].filter((id) => isStatic(id) || isLazy(id)).sort()) {
    const reached = new Set([entry]);
    for (const id of reached) {
      users.set(id, [...(users.get(id) ?? []), entry]);
      // A tag that brings another tag requires that one's chunk.
      for (const imported of importsOf(id)) if (!isStatic(imported)) reached.add(imported);
    }
  }

  const names = new Map();
  /** Two lazy modules may have the same file name. */
  function nameOnce(key, wanted) {
    const isTaken = [...names.values()].includes(wanted);
    if (!names.has(key)) names.set(key, wanted && !isTaken ? wanted : String(names.size));
    return names.get(key);
  }
  function nameFor(entries) {
    if (entries.length === 1) return nameOnce(entries[0], basename(entries[0], '.js'));
    if (entries.some((entry) => isStatic(entry) && familyOf(entry) === CORE_FAMILY)) return 'core';
    return nameOnce([...new Set(entries.map(familyOf))].sort().join());
  }
  return new Map([...users].map(([id, entries]) => [id, nameFor(entries)]));
}
