import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from '../../scripts/lib/project.js';

const FENCE = /^```(\w*)\n([^]*?)^```$/gm;

function readPage(path) {
  const text = readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const snippets = [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    place: `${path}:${text.slice(0, index).split('\n').length}`,
  }));
  return { path, text, prose: text.replace(FENCE, ''), snippets };
}

const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'));

/** The README and every page of docs/. */
export const PAGES = ['README.md', ...docs.sort().map((file) => `docs/${file.replaceAll(sep, '/')}`)].map(readPage);

export const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

export const MANIFEST = readJson('custom-elements.json');

export const ELEMENTS = MANIFEST.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);

/** The names in one of the manifest's lists, such as `cssParts`, over all elements. */
export const namesIn = (list) => ELEMENTS.flatMap((element) => element[list] ?? []).map(({ name }) => name);

/** Snippets of the pages on frameworks need their framework. test/frameworks/ runs the apps that they are cut from. */
export const needsFramework = ({ path }) => path.startsWith('docs/frameworks/');
