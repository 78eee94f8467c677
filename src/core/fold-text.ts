/** Gives the form of a text in which it is searched. */
export type Fold = (text: string) => string;

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** The forms that others fold to, if they can: nothing, ASCII, and what letters such as æ, ß and þ stand for. */
const PLAIN = ['', ...LETTERS, ...`0123456789'"-`, 'ae', 'oe', 'ss', 'th', 'ue'];

const folds = new Map<string, Fold>();

function collatorFor(language: string): Intl.Collator {
  const options = { sensitivity: 'base', ignorePunctuation: false } as const;
  try {
    return new Intl.Collator(language, options);
  } catch {
    // A page's `lang` may be missing or misspelt.
    return new Intl.Collator(undefined, options);
  }
}

function createFold(language: string): Fold {
  const { compare } = collatorFor(language);
  /** One of each set of equal characters that has been met, in the collator's order. */
  const forms: string[] = [];
  const formOf = (character: string): string => {
    let low = 0;
    for (let high = forms.length; low < high;) {
      const middle = (low + high) >> 1;
      const order = compare(character, forms[middle]);
      if (!order) return forms[middle];
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    forms.splice(low, 0, character);
    return character;
  };
  // Few languages take two ASCII letters for one, as Lithuanian does i and y.
  const merged = PLAIN.filter((plain) => formOf(plain) !== plain && plain.length === 1).join('');
  const foldable = RegExp(`[^ -~]${merged && `|[${merged}]`}`, 'gu');

  // The collator is too slow for long lists, so it is asked once for each character.
  const known: Record<string, string> = {};
  const foldNew = (character: string): string => {
    if (/\s/.test(character)) return ' ';
    // A ligature or a full-width sign folds as what it spells.
    const spelt = character.normalize('NFKC');
    return spelt !== character && !compare(spelt, character) ? fold(spelt) : formOf(character);
  };
  const foldCharacter = (character: string): string => (known[character] ??= foldNew(character));
  // Only languages with a dotless i lower their case differently, and doing it by locale is slow.
  const hasDotlessI = compare('I', 'i') !== 0;
  const fold: Fold = (text) =>
    (hasDotlessI ? text.toLocaleLowerCase('tr') : text.toLowerCase()).normalize().replace(foldable, foldCharacter);
  return fold;
}

/**
 * Gives one form to the characters that a language's collator takes for the same letter, whatever their case, accents,
 * width or kind of kana: "ä" is "a" in German, and not in Swedish.
 */
export function foldFor(language: string): Fold {
  if (!folds.has(language)) folds.set(language, createFold(language));
  return folds.get(language)!;
}
