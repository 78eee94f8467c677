import type { Strings } from '../core/config.js';
import { describeValue } from '../core/describe-value.js';
import { normalizeTag } from '../core/language-tags.js';
import { mergeStrings } from './configure.js';
import { pageLocales } from './locales.js';

const TAG = /^[a-z]{1,3}(-[a-z\d]{1,8})*$/;

const complain = (message: string): void => console.warn(`addLocale(): ${message}`);

/**
 * Registers words for the elements whose `lang` is `tag`, or begins with it. They win over the library's translation.
 * A word that is left out comes from a shorter tag, or else from English. Calls add up, and `null` takes a word back.
 */
export function addLocale(tag: string, strings: { [Name in keyof Strings]?: Strings[Name] | null }): void {
  const key = typeof tag === 'string' ? normalizeTag(tag) : '';
  if (!TAG.test(key)) return complain(`${describeValue(tag)} is no language tag. Use one such as "de" or "pt-BR".`);
  const locales = pageLocales();
  const merged = mergeStrings(locales.own.get(key), strings, complain);
  if (!merged) return complain(`the words cannot be ${describeValue(strings)}. Use an object.`);
  locales.own.set(key, merged);
  locales.changed();
}
