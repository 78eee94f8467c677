import { settings, type Strings } from '../core/config.js';

/** Where the page's languages are, once it has any. It is global, so that a locale serves every copy of the library. */
export const LOCALES = Symbol.for('roving.locales');

/** Marks an element that has used words, and so must be told when they change. */
export const USES_WORDS = Symbol.for('roving.usesWords');

export interface Translator {
  wordsFor(element: Element): Partial<Strings>;
}

/** The words that replace the built-in English ones for an element. Each English word stands beside its reader. */
export function stringsFor(element: Element & { [USES_WORDS]?: true }): Partial<Strings> {
  element[USES_WORDS] = true;
  return { ...(globalThis as { [LOCALES]?: Translator })[LOCALES]?.wordsFor(element), ...settings.strings };
}
