// Reads the locales with no DOM, as a server would import them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { readDemoFile } from '../../demo/site/content.js';
import { LOCALES } from '../../scripts/lib/entry-points.js';
import { root } from '../../scripts/lib/project.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

const TAGS = LOCALES.map((path) => basename(path, '.ts'));

/** The `typeof` of each member of `Strings`. */
const [, members] = /interface Strings \{(.*?)^\}/ms.exec(read('src/core/config.ts'));
const TYPES = Object.fromEntries(
  [...members.matchAll(/^ {2}(\w+)\??: (.*);/gm)].map(([, key, type]) => [key, type === 'string' ? type : 'function']),
);

const contents = [
  ...LOCALES.map((path) => `import './${path}';`),
  `export { pageLocales } from './src/dom/locales.ts';`,
  `export { stringsFor } from './src/dom/strings.ts';`,
].join('');
const { outputFiles } = await build({
  stdin: { contents, resolveDir: root },
  bundle: true,
  format: 'esm',
  write: false,
});
const { pageLocales, stringsFor } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

const wordsOf = (tag) => pageLocales().builtIn.get(tag.toLowerCase());

describe('the locales', () => {
  for (const tag of TAGS) {
    it(`${tag} has every word, and says every count`, () => {
      const words = Object.entries(wordsOf(tag));
      assert.deepEqual(Object.fromEntries(words.map(([key, word]) => [key, typeof word])), TYPES);
      for (const [key, word] of words) {
        const texts = typeof word === 'string' ? [word] : [0, 1, 2, 3, 11, 21, 100, 1e6].map(word);
        for (const text of texts) assert.match(text, /^[^#]*\p{L}[^#]*$/u, key);
        assert.equal(new Set(texts).size, texts.length, key);
      }
    });
  }

  const PLURALS = {
    ar: { 1: 'نتيجة واحدة', 2: 'نتيجتان', 3: /نتائج$/, 11: /نتيجة$/, 103: /نتائج$/ },
    de: { 1: '1 Ergebnis', 2: '2 Ergebnisse', 12000: '12.000 Ergebnisse' },
    fr: { 0: '0 résultat', 2: '2 résultats', 1000000: /^1\s000\s000 de résultats$/ },
    he: { 1: 'תוצאה אחת', 2: 'שתי תוצאות', 3: '3 תוצאות' },
    ja: { 1: '1件の結果', 2: '2件の結果' },
    pl: { 1: '1 wynik', 2: '2 wyniki', 5: '5 wyników', 12: '12 wyników', 21: '21 wyników', 22: '22 wyniki' },
    ru: { 1: '1 результат', 2: '2 результата', 11: '11 результатов', 21: '21 результат' },
    uk: { 1: '1 результат', 2: '2 результати', 11: '11 результатів', 21: '21 результат' },
  };
  for (const [tag, phrases] of Object.entries(PLURALS)) {
    it(`${tag} follows its plural rules`, () => {
      for (const [count, phrase] of Object.entries(phrases)) {
        assert[phrase instanceof RegExp ? 'match' : 'equal'](wordsOf(tag).results(Number(count)), phrase);
      }
    });
  }

  it("leave a server's elements English", () => assert.deepEqual(stringsFor({}), {}));

  it('are all in the manual and in the demo', () => {
    const [, listed] = /The locales are (.*?)\./s.exec(read('docs/configuration.md'));
    assert.deepEqual(listed.replace(/\(.*?\)/g, '').match(/(?<=`)[\w-]+(?=`)/g), TAGS);
    assert.match(readDemoFile('pages/languages.html'), new RegExp(`'en ${TAGS.join(' ')}'`));
  });
});
