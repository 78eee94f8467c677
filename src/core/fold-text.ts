/** Gives the form of a text in which it is searched. */
export type Fold = (text: string) => string;

const NOT_ASCII = /[^ -~]/gu;
// Lower case has a second sigma for the end of a word, which is also where a query ends.
const PLAIN_LETTERS = [...'abcdefghijklmnopqrstuvwxyz', 'ae', 'oe', 'ss', 'σ', ''];

const folds = new Map<string, Fold>();

function createFold(language: string): Fold {
  let collator: Intl.Collator;
  try {
    collator = new Intl.Collator(language, { sensitivity: 'base' });
  } catch {
    // A page's `lang` may be missing or misspelt.
    collator = new Intl.Collator(undefined, { sensitivity: 'base' });
  }
  // The collator is too slow for long lists, so it is asked once for each character.
  const known: Record<string, string> = {};
  const foldCharacter = (character: string): string =>
    (known[character] ??= /\s/.test(character)
      ? ' '
      : ([...PLAIN_LETTERS, character.normalize('NFD')[0]].find((plain) => !collator.compare(plain, character)) ??
        character.toUpperCase().toLowerCase()));
  // Only languages with a dotless i lower their case differently, and doing it by locale is slow.
  const hasDotlessI = collator.compare('I', 'i') !== 0;
  return (text) =>
    (hasDotlessI ? text.toLocaleLowerCase('tr') : text.toLowerCase()).normalize().replace(NOT_ASCII, foldCharacter);
}

/** Drops case, and the accents that make no letter of their own in a language: "ä" is "a" in German, not in Swedish. */
export function foldFor(language: string): Fold {
  if (!folds.has(language)) folds.set(language, createFold(language));
  return folds.get(language)!;
}
