import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

/** The TypeScript files directly in a folder of the checkout. */
export const modulesIn = (folder) =>
  (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [])
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => `${folder}/${name}`);

/** The source files that users import, apart from those for frameworks. */
export const ENTRY_POINTS = [...modulesIn('src'), ...modulesIn('src/define')];

/** The entry points that register a language. They export nothing. */
export const LOCALES = modulesIn('src/locales');
