import { readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { readDeclarations } from './declarations.js';
import { importPaths } from './import-paths.js';

const present = (kind, names) => names.map((name) => [`${kind} ${name}`, true]);
const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const sorted = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

/** What a module exports, and the tags that importing it registers. */
async function moduleFacts(file) {
  const options = { bundle: true, packages: 'external', format: 'esm', write: false, metafile: true };
  const { metafile, outputFiles } = await build({ entryPoints: [file], ...options });
  return [
    ...present('export', Object.values(metafile.outputs)[0].exports),
    ...present('registration of', captured(outputFiles[0].text, /^\s*define\("(.+?)"/gm)),
  ];
}

/** What a classic script, `var Name = function (exports) { … }({})`, puts in its global. */
function globalFacts(file) {
  const [{ id, init }] = parseAst(readFileSync(file, 'utf8')).body[0].declarations;
  const { params, body } = init.callee;
  const expressions = body.body.flatMap(({ argument, expression = argument }) => expression?.expressions ?? expression);
  const assigned = expressions.filter((node) => node?.left?.object?.name === params[0].name);
  return assigned.map(({ left }) => [`global ${id.name}.${left.property.name}`, true]);
}

function sassFacts(file) {
  const text = readFileSync(file, 'utf8');
  const variables = [...text.matchAll(/^(\$[a-z][\w-]*): (.+) !default/gm)];
  return [
    ...present('mixin', captured(text, /^@mixin ([a-z][\w-]*)/gm)),
    ...variables.map(([, name, value]) => [`default of ${name}`, value]),
  ];
}

async function fileFacts(file) {
  if (extname(file) === '.scss') return sassFacts(file);
  if (extname(file) !== '.js') return [];
  return /cdn.[\w-]+\.min\.js$/.test(file) && readFileSync(file, 'utf8').trimStart().startsWith('var ')
    ? globalFacts(file)
    : moduleFacts(file);
}

/** What the manifest says of a class, inherited or not. */
function documentedFacts({ attributes, members, events, slots, cssParts, cssStates, cssProperties }) {
  const kindOf = ({ kind, static: isStatic }) => `${isStatic ? 'static ' : ''}${kind === 'field' ? 'property' : kind}`;
  const lists = [
    ['attribute', attributes],
    ['event', events],
    ['slot', slots],
    ['part', cssParts],
    ['state', cssStates],
    ['CSS property', cssProperties],
    ...(members ?? []).map((member) => [kindOf(member), [member]]),
  ];
  return lists.flatMap(([kind, list = []]) =>
    list.flatMap((item) => {
      const name = `${kind} ${item.name || '(default)'}`;
      const facts = [[name, true]];
      if (item.fieldName) facts.push([`property of ${name}`, item.fieldName]);
      if (item.kind === 'field' && !item.readonly) facts.push([`setter of ${name}`, true]);
      if (kind === 'CSS property' && item.default) facts.push([`default of ${name}`, item.default]);
      return facts;
    }),
  );
}

/** Defaults are read from a new element, since the manifest lacks those that are worked out at run time. */
function defaultFacts({ members = [] }, element) {
  function defaultOf(member) {
    try {
      return JSON.stringify(element[member.name]) ?? 'undefined';
    } catch {
      // It is inherited through the DOM, which Node lacks.
      return member.default?.replaceAll("'", '"');
    }
  }
  return members
    .filter(({ kind, readonly, attribute }) => kind === 'field' && !readonly && attribute)
    .map((member) => [`default of property ${member.name}`, defaultOf(member)]);
}

/**
 * The public API of the built package in a folder, as facts by subject. A subject is an import path, a tag or a class,
 * and no fact says which file or base class it comes from.
 */
export async function readApi(folder) {
  const paths = importPaths(folder);
  const { exports } = readDeclarations(paths);
  const subjects = [];

  for (const [path, files] of paths) {
    const facts = [...present('declaration of', [...(exports.get(path)?.keys() ?? [])])];
    // A CDN serves files by their place in the package, whatever `exports` says.
    if (files.default) facts.push(['file', relative(folder, files.default).replaceAll(sep, '/')]);
    facts.push(...present('condition', Object.keys(files)), ...(files.default ? await fileFacts(files.default) : []));
    subjects.push([path, sorted(facts)]);
  }

  const classes = await import(pathToFileURL(paths.get('roving-elements/classes.js').node));
  const { modules } = JSON.parse(readFileSync(join(folder, 'custom-elements.json'), 'utf8'));
  for (const declaration of modules.flatMap(({ declarations }) => declarations)) {
    const { kind, name, tagName } = declaration;
    if (kind !== 'class') continue;
    const facts = documentedFacts(declaration);
    if (tagName) facts.push(['class', name]);
    if (tagName && classes[name]) facts.push(...defaultFacts(declaration, new classes[name]()));
    subjects.push([tagName ? `<${tagName}>` : name, sorted(facts)]);
  }
  return sorted(subjects);
}

/** A sentence for each released fact that no longer holds. Additions are free. */
export function findBreaks(released, current) {
  return Object.entries(released).flatMap(([subject, facts]) => {
    if (!current[subject]) return `${subject} is gone.`;
    return Object.entries(facts).flatMap(([fact, was]) => {
      const now = current[subject][fact];
      if (now === was) return [];
      return `${subject}: the ${fact} ${now === undefined ? 'is gone' : `was ${was} and is now ${now}`}.`;
    });
  });
}
