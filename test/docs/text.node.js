// What can be checked of the manual without a browser.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, transformSync } from 'esbuild';
import { compileString } from 'sass';
import { root } from '../../scripts/lib/project.js';
import { anchorOf } from '../../scripts/reference/markdown.js';
import { namesIn, needsFramework, PAGES, readJson } from './manual.js';

const LANGUAGES = ['html', 'js', 'jsx', 'css', 'scss', 'sh', 'text'];

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups.find(Boolean));

const anchorsOf = ({ prose }) => matches(prose, /^#+ (.*)$/gm).map(anchorOf);

/** Where each link within the project leads. */
const linksOf = ({ path, prose }) =>
  matches(prose.replace(/`.*?`/g, ''), /\]\((.*?)\)|<img src="(.*?)"/g)
    .filter((link) => !link.startsWith('https://'))
    .map((link) => {
      const [file, anchor] = link.split('#');
      return { link, file: file ? posix.join(posix.dirname(path), file) : path, anchor };
    });

function isBroken({ file, anchor }) {
  const target = PAGES.find(({ path }) => path === file);
  return anchor ? !target || !anchorsOf(target).includes(anchor) : !existsSync(join(root, file));
}

/** The source of one of the package's entry points. */
function sourceOf(specifier) {
  const name = specifier.replace(/^roving-elements\/?/, '').replace(/\.js$/, '.ts') || 'index.ts';
  return ['src', 'src/define', 'src/frameworks'].map((folder) => join(root, folder, name)).find(existsSync);
}

/** Fails for an entry point or an export that does not exist. */
const linkImports = (contents) =>
  build({
    stdin: { contents },
    bundle: true,
    write: false,
    outdir: 'unused',
    format: 'esm',
    packages: 'external',
    logLevel: 'silent',
    plugins: [
      {
        name: 'own-source',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^roving-elements/ }, ({ path }) =>
            sourceOf(path) ? { path: sourceOf(path) } : { errors: [{ text: `${path} is no entry point.` }] },
          ),
      },
    ],
  });

const sassImporter = {
  findFileUrl: (url) =>
    url.startsWith('roving-elements/') ? pathToFileURL(join(root, 'src', posix.basename(url))) : null,
};

describe('the manual', () => {
  it('lists every page in the README', () => {
    const listed = linksOf(PAGES[0]).map(({ file }) => file);
    assert.deepEqual(
      PAGES.slice(1)
        .map(({ path }) => path)
        .filter((path) => !listed.includes(path)),
      [],
    );
  });

  for (const page of PAGES) {
    describe(page.path, () => {
      it('links only to files and headings that exist', () => {
        assert.deepEqual(
          linksOf(page)
            .filter(isBroken)
            .map(({ link }) => link),
          [],
        );
      });

      it('names only properties, parts, states and scripts that exist', () => {
        const unknown = (pattern, known) => matches(page.text, pattern).filter((name) => !known.includes(name));
        assert.deepEqual(unknown(/(--roving-[\w-]+)/g, namesIn('cssProperties')), []);
        assert.deepEqual(unknown(/::part\(([\w-]+)\)/g, namesIn('cssParts')), []);
        assert.deepEqual(unknown(/:state\(([\w-]+)\)/g, namesIn('cssStates')), []);
        const { scripts, name, version } = readJson('package.json');
        assert.deepEqual(unknown(/npm run ([\w:-]+)/g, Object.keys(scripts)), []);
        assert.deepEqual(unknown(/([\w.-]+)\.tgz/g, [`${name}-${version}`]), []);
      });

      const imports = page.text.match(/\bimport (?!type )[^;`]*?'roving-elements[^']*'/g);
      if (imports) it('imports only what is exported', () => Promise.all(imports.map(linkImports)));

      for (const { language, code, place } of needsFramework(page) ? [] : page.snippets) {
        if (!LANGUAGES.includes(language)) it(place, () => assert.fail(`Nothing tries a snippet in "${language}".`));
        if (language === 'jsx') it(`${place} parses`, () => void transformSync(code, { loader: 'jsx' }));
        if (language === 'scss') {
          // Sass's own resolver for `pkg:` would need the build.
          it(`${place} compiles`, () =>
            assert.ok(compileString(code.replace('pkg:', ''), { importers: [sassImporter] }).css));
        }
      }
    });
  }
});
