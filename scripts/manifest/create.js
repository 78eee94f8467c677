import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import { ENTRY_POINTS } from '../lib/entry-points.js';
import { describeClass, describeParameters } from './describe-class.js';
import { createProgram, resolveAlias } from './program.js';
import { readTheme, themeOf } from './theme.js';

const sourcePath = (file) => relative('', file.fileName).replaceAll(sep, '/');
const publishedPath = (path) => path.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js');

/** The values that an entry point exports, each with the symbol that declares it. */
const valueExports = (checker, file) => {
  const module = checker.getSymbolAtLocation(file);
  const values = module ? checker.getPropertiesOfType(checker.getTypeOfSymbol(module)) : [];
  return values.map((exported) => {
    const symbol = resolveAlias(exported, checker);
    const declaration = { name: symbol.name, module: sourcePath(symbol.valueDeclaration.getSourceFile()) };
    return { name: exported.name, symbol, declaration };
  });
};

/** The analyzer lists each signature of an overloaded function, and its implementation too. */
const withoutBareOverloads = (declarations) =>
  declarations.filter(
    ({ name, description }) => description || !declarations.some((other) => other.name === name && other.description),
  );

/** An analyzer plugin that keeps only what the entry points export, and completes it from the type checker. */
const publicApi = (program) => ({
  name: 'public-api',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const checker = program.getTypeChecker();
    const exportsOf = new Map(ENTRY_POINTS.map((path) => [path, valueExports(checker, program.getSourceFile(path))]));
    const symbols = new Map(
      [...exportsOf.values()].flat().map(({ declaration: { module, name }, symbol }) => [`${module}#${name}`, symbol]),
    );

    const theme = readTheme(program);
    const tagNames = new Map();
    for (const module of manifest.modules) {
      const symbolOf = ({ name }) => symbols.get(`${module.path}#${name}`);
      module.declarations = withoutBareOverloads(module.declarations.filter(symbolOf));
      module.exports = module.exports.filter((exported) => exported.kind === 'js' && symbolOf(exported));
      for (const declaration of module.declarations) {
        const symbol = symbolOf(declaration);
        if (declaration.kind === 'class') describeClass(declaration, symbol, checker);
        else declaration.parameters = describeParameters(declaration, symbol, checker);
        declaration.cssProperties = [...(declaration.cssProperties ?? []), ...themeOf(symbol, theme, checker)];
        tagNames.set(declaration.name, declaration.tagName);
      }
    }

    for (const module of manifest.modules.filter(({ path }) => exportsOf.has(path))) {
      module.exports = exportsOf.get(module.path).flatMap(({ name, declaration }) => {
        const tagName = tagNames.get(declaration.name);
        const definition = { kind: 'custom-element-definition', name: tagName, declaration };
        return [{ kind: 'js', name, declaration }, ...(module.path === `src/define/${tagName}.ts` ? [definition] : [])];
      });
    }
    manifest.modules = manifest.modules.filter((module) => module.exports.length);
  },
});

/** The custom elements manifest of the source in the current folder, with the published package's paths. */
export function createManifest(program = createProgram()) {
  // The analyzer reads syntax only, and with its own TypeScript.
  const modules = program.getRootFileNames().map((path) => {
    const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
    return analyzerTs.createSourceFile(path, text, analyzerTs.ScriptTarget.Latest, true);
  });
  const manifest = create({ modules, plugins: [publicApi(program)] });
  return JSON.parse(JSON.stringify(manifest), (key, value) => {
    if (key === 'path' || key === 'module') return publishedPath(value);
    return Array.isArray(value) && !value.length && key !== 'declarations' ? undefined : value;
  });
}
