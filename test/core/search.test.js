import { expect } from '@open-wc/testing';
import { caseInsensitiveSearch as search } from '../../src/core/search.ts';

const list = Object.freeze(['Apple', ' Crème brûlée ', 'Pineapple', 'C++ (a.k.a.)']);

describe('caseInsensitiveSearch', () => {
  it('gives all matches, or the first', () => {
    expect(search({ list, query: 'aPP' })).to.deep.equal(['Apple', 'Pineapple']);
    expect(search({ list, query: 'aPP', startsWith: true })).to.deep.equal(['Apple']);
    expect(search({ list, query: 'apple', type: 'search' })).to.equal('Apple');
    expect(search({ list, query: 'kiwi' })).to.deep.equal([]);
    expect(search({ list, query: 'kiwi', type: 'search' })).to.equal(undefined);
  });

  it('gives the list itself, or nothing, for an empty query', () => {
    for (const empty of [{ query: '' }, { query: null }, { query: ' \t', whitespace: 'trim' }]) {
      expect(search({ list, ...empty })).to.equal(list);
      expect(search({ list, ...empty, type: 'search' })).to.equal(undefined);
    }
  });

  it('takes the query as plain text', () => {
    expect(search({ list, query: '++ (' })).to.deep.equal([list[3]]);
    expect(search({ list, query: '.*' })).to.deep.equal([]);
  });

  it('keeps, trims or ignores whitespace', () => {
    const finds = (query) =>
      [undefined, 'keep', 'trim', 'ignore'].map(
        (whitespace) => search({ list, query, whitespace, startsWith: true }).length,
      );
    expect(finds('crème b')).to.deep.equal([0, 0, 1, 1]);
    expect(finds('apple ')).to.deep.equal([0, 0, 1, 1]);
    expect(finds('pine\u00a0apple')).to.deep.equal([0, 0, 0, 1]);
  });

  it('ignores case and accents in any script, by language', () => {
    const finds = (text, query, language) => search({ list: [text], query, language }).length === 1;
    const same = [
      ['Crème', 'CREME'],
      ['e\u0301', 'É'],
      ['Straße', 'STRASSE'],
      ['Łódź', 'lodz'],
    ];
    same.push(['ΟΔΟΣ', 'οδοσ'], ['κόσμος', 'ΚΟΣ'], ['Москва', 'МОС']);
    for (const pair of same) expect(finds(...pair), pair[0]).to.equal(true);
    for (const pair of [
      ['🍎', '🍐'],
      ['東京', '京都'],
      ['한', '학'],
    ])
      expect(finds(...pair), pair[0]).to.equal(false);
    expect([finds('Äpple', 'a'), finds('Äpple', 'a', 'sv')]).to.deep.equal([true, false]);
    expect([finds('Irmak', 'ı', 'tr'), finds('Irmak', 'i', 'tr')]).to.deep.equal([true, false]);
  });

  it("takes for equal what the language's collator does", () => {
    const pairs = [
      ['ß', 'ss'], ['ẞ', 'ss'], ['ø', 'o'], ['ø', 'ö'], ['ł', 'l'], ['đ', 'd'], ['æ', 'ae'], ['æ', 'ä'], ['œ', 'oe'],
      ['þ', 'th'], ['ü', 'ue'], ['ü', 'y'], ['ﬁ', 'fi'], ['ĳ', 'ij'], ['ấ', 'â'], ['ấ', 'a'], ['y', 'i'], ['ñ', 'n'],
      ['ＰＤＦ', 'pdf'], ['（１）', '(1)'], ['カメラ', 'かめら'], ['ｶﾞｽ', 'がす'], ['ッ', 'つ'], ['㍿', '株式会社'],
      ['٣', '3'], ['३', '٣'], ['²', '2'], ['٣', '4'], ['İ', 'i'], ['I', 'ı'], ['I', 'i'], ['ı', 'i'], ['ё', 'е'],
      ['й', 'и'], ['أ', 'ا'], ['ם', 'מ'], ['’', "'"],
    ]; // prettier-ignore
    for (const language of ['en', 'sv', 'da', 'tr', 'ja', 'vi', 'lt', 'es', 'ar', 'de-u-co-phonebk']) {
      const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
      const finds = (text, query) => search({ list: [`<${text}>`], query: `<${query}>`, language }).length === 1;
      for (const [first, second] of pairs) {
        const isEqual = compare(first, second) === 0;
        expect([finds(first, second), finds(second, first)], `${language}: ${first}`).to.deep.equal([isEqual, isEqual]);
      }
    }
  });

  it('reads an extractor, else a label, else a name', () => {
    const items = [{ label: 'Red', name: 'one' }, { name: 'Green' }];
    expect(search({ list: items, query: 're' })).to.deep.equal(items);
    expect(search({ list: items, query: 'one' })).to.deep.equal([]);
    expect(search({ list: items, query: 'one', extractor: (item) => item.name })).to.deep.equal([items[0]]);
    expect(search({ list: ['ab', 'ba'], query: 'a', extractor: (text) => text[0] })).to.deep.equal(['ab']);
  });

  it('throws a TypeError that names what it cannot use', () => {
    const mistakes = [
      [{ list: [{ id: 1 }] }, 'an item cannot be {"id":1}. Use a string, an object with a label or a name'],
      [{ list: [null] }, 'an item cannot be null'],
      [{ list: undefined }, 'list cannot be undefined'],
      [{ query: 5 }, 'query cannot be 5'],
      [{ type: 'find' }, 'type cannot be "find". Use filter, search'],
      [{ whitespace: true }, 'whitespace cannot be true'],
      [{ extractor: 'name' }, 'extractor cannot be "name"'],
      [{ extractor: () => undefined }, "the extractor's result cannot be undefined"],
    ];
    for (const [options, message] of mistakes) {
      expect(() => search({ list, query: 'a', ...options })).to.throw(TypeError, message);
    }
  });
});
