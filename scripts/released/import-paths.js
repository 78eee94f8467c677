import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const targetsOf = (target) => (typeof target === 'string' ? { default: target } : target);

/** What a pattern's `*` can stand for. Source maps are nobody's import. */
function matchesOf(pattern, folder) {
  const [directory, suffix] = pattern.split('*');
  const names = existsSync(join(folder, directory)) ? readdirSync(join(folder, directory)) : [];
  return names
    .filter((name) => name.endsWith(suffix) && !name.endsWith('.map'))
    .map((name) => name.slice(0, name.length - suffix.length));
}

/** Each path that the built package in a folder can be imported by, with its file under each export condition. */
export function importPaths(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const paths = new Map();
  for (const [subpath, target] of Object.entries(exports)) {
    const targets = targetsOf(target);
    for (const match of subpath.includes('*') ? matchesOf(targets.default, folder) : ['']) {
      const files = Object.entries(targets)
        .map(([condition, file]) => [condition, join(folder, file.replace('*', match))])
        .filter(([, file]) => existsSync(file));
      const path = posix.join(name, subpath.replace('*', match));
      // As in Node, a path that is spelled out wins over a pattern.
      if (files.length && !(match && paths.has(path))) paths.set(path, Object.fromEntries(files));
    }
  }
  return paths;
}
