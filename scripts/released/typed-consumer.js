import { join } from 'node:path';
import ts from 'typescript';
import { resolveAlias } from '../manifest/program.js';
import { COMPILER_OPTIONS, readDeclarations } from './declarations.js';
import { importPaths } from './import-paths.js';

/** Lit and the browser call these, and a subclass finds them on Lit's class. */
const LIFECYCLE = /^(host[A-Z]\w+|\w+Callback|requestUpdate|(add|remove)EventListener|__@.*|#.*)$/;

/** Users only read these, so they may gain members. Any other type must still take what it took. */
const RESULTS = new Set(['AppSize', 'CheckChange', 'FixedPosition', 'PositionChange']);

/** The paths whose declarations need no framework. The apps in demo/frameworks compile the others. */
const CORE_PATHS = ['roving-elements/classes.js', 'roving-elements/controllers.js', 'roving-elements'];

const HEADER = `// Written by \`npm run record-release\`. Do not edit: it stands for the programs of users, and must go on compiling.
/* eslint-disable */
declare function given<Value>(): Value;
declare function takes<Value>(value: Value): void;`;

/** Writes types as a user could: by an exported name, or else by a copy of the declaration. */
class TypeWriter {
  preamble = new Map();
  #printer = ts.createPrinter({ removeComments: true });

  constructor({ program, checker }, exported) {
    Object.assign(this, { program, checker, exported });
  }

  isOurs(node) {
    const file = node.getSourceFile();
    return !this.program.isSourceFileFromExternalLibrary(file) && !this.program.isSourceFileDefaultLibrary(file);
  }

  type(type) {
    const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;
    return this.node(this.checker.typeToTypeNode(type, undefined, flags));
  }

  node(node) {
    this.#declareNamesIn(node);
    const file = node.getSourceFile() ?? this.program.getSourceFiles()[0];
    return this.#printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/^export (declare )?/, '');
  }

  #declareNamesIn(node) {
    const name = node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    const symbol = name && (name.symbol ?? this.checker.getSymbolAtLocation(name));
    if (symbol) this.#declare(resolveAlias(symbol, this.checker));
    ts.forEachChild(node, (child) => this.#declareNamesIn(child));
  }

  #declare({ name, flags, declarations: [node] = [] }) {
    if (!node || this.exported.has(name) || this.preamble.has(name) || flags & ts.SymbolFlags.TypeParameter) return;
    if (this.program.isSourceFileDefaultLibrary(node.getSourceFile())) return;
    // Set first, since a type may name itself.
    this.preamble.set(name, `import type { ${name} } from 'lit';`);
    if (!this.isOurs(node)) return;
    if (ts.isClassDeclaration(node)) this.preamble.set(name, `type ${name} = HTMLElement;`);
    else this.preamble.set(name, `${ts.isVariableDeclaration(node) ? 'declare const ' : ''}${this.node(node)}`);
  }
}

const parametersOf = (nodes, writer) => (nodes?.length ? `<${nodes.map((node) => writer.node(node))}>` : '');
const argumentsOf = (nodes) => (nodes?.length ? `<${nodes.map(({ name }) => name.text)}>` : '');

/** A check that a value is still of its type. A set of keywords that is read may grow. */
function read(value, type, writer) {
  const readType = writer.exported.has(type.aliasSymbol?.name) ? type : writer.checker.getBaseTypeOfLiteralType(type);
  return `takes<${writer.type(readType)}>(${value});`;
}

/** A call with all the arguments, and one with the fewest. */
function calls(callee, signature, writer) {
  const { checker } = writer;
  const values = signature.parameters.map((symbol) => `given<${writer.type(checker.getTypeOfSymbol(symbol))}>()`);
  const lines = [...new Set([values.length, signature.minArgumentCount])].map((count) => {
    const call = `${callee}(${values.slice(0, count)})`;
    const result = signature.getReturnType();
    return result.flags & ts.TypeFlags.Void || callee.startsWith('new ') ? `${call};` : read(call, result, writer);
  });
  const generics = parametersOf(signature.declaration?.typeParameters, writer);
  return generics ? [`${generics}() => {`, ...lines, '};'] : lines;
}

function useMember(member, writer) {
  const { checker } = writer;
  const modifiers = ts.getCombinedModifierFlags(member.declarations[0]);
  if (modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) return [];
  const type = checker.getTypeOfSymbol(member);
  const access = `it.${member.name}`;
  if (member.flags & ts.SymbolFlags.Method) {
    const callee = member.flags & ts.SymbolFlags.Optional ? `${access}!` : access;
    const signatures = checker.getNonNullableType(type).getCallSignatures();
    return signatures.flatMap((signature) => calls(callee, signature, writer));
  }
  const setter = member.declarations.find(ts.isSetAccessor);
  const isReadOnly = member.flags & ts.SymbolFlags.Accessor ? !setter : modifiers & ts.ModifierFlags.Readonly;
  const written = setter ? checker.getTypeAtLocation(setter.parameters[0]) : type;
  return [read(access, type, writer), ...(isReadOnly ? [] : [`${access} = given<${writer.type(written)}>();`])];
}

function useMembers(symbol, writer) {
  const members = writer.checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  return members
    .filter(({ name, declarations }) => !LIFECYCLE.test(name) && declarations?.some((node) => writer.isOurs(node)))
    .flatMap((member) => useMember(member, writer));
}

function useTag({ name, tagName, events = [] }) {
  return [
    `takes<${name}>(document.createElement('${tagName}'));`,
    'takes<HTMLElement & ReactiveControllerHost>(it);',
    `customElements.define('own-${tagName}', class extends ${name} {`,
    `static override styles = [${name}.styles ?? []];`,
    'override connectedCallback() { super.connectedCallback(); }',
    'override disconnectedCallback() { super.disconnectedCallback(); }',
    '});',
    ...events.map(({ name, type }) => `it.addEventListener('${name}', (event) => takes<${type.text}>(event));`),
  ];
}

function useExport(name, symbol, tag, writer) {
  const [declaration] = symbol.declarations;
  const valueType = writer.checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Function) {
    return valueType.getCallSignatures().flatMap((signature) => calls(name, signature, writer));
  }
  const { typeParameters } = declaration;
  const generics = argumentsOf(typeParameters);
  const lines = [];
  if (symbol.flags & ts.SymbolFlags.Class) {
    const signatures = valueType.getConstructSignatures();
    lines.push(...signatures.flatMap((signature) => calls(`new ${name}${generics}`, signature, writer)));
  } else if (!RESULTS.has(name)) {
    lines.push(writer.node(declaration).replace(name, 'Released'), `takes<typeof it>(given<Released${generics}>());`);
  }
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias)) lines.push(...useMembers(symbol, writer));
  if (tag) lines.push(...useTag(tag));
  return [`${parametersOf(typeParameters, writer)}(it: ${name}${generics}) => {`, ...lines, '};'];
}

/** A program that uses every export of the built package in a folder, and every public member, with today's types. */
export function writeConsumer(folder) {
  const declarations = readDeclarations(importPaths(folder));
  const { modules } = JSON.parse(ts.sys.readFile(join(folder, 'custom-elements.json')));
  const tags = modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);

  const exported = new Map();
  const imports = CORE_PATHS.map((path) => {
    const added = [...declarations.exports.get(path)].filter(([name]) => !exported.has(name));
    for (const [name, symbol] of added) exported.set(name, symbol);
    return `import { ${added.map(([name]) => name)} } from '${path}';`;
  });

  const writer = new TypeWriter(declarations, exported);
  writer.preamble.set('ReactiveControllerHost', `import type { ReactiveControllerHost } from 'lit';`);
  const uses = [...exported].map(([name, symbol]) => {
    const tag = tags.find((candidate) => candidate.name === name);
    return useExport(name, symbol, tag, writer).join('\n');
  });
  return [HEADER, imports.join('\n'), [...writer.preamble.values()].sort().join('\n'), ...uses].join('\n\n');
}

/** The compiler's complaints about a program, each with the line that it is about. */
export function compile(file) {
  return ts.getPreEmitDiagnostics(ts.createProgram([file], COMPILER_OPTIONS)).map(({ file, start, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    if (!file) return message;
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `Line ${line + 1}, ${file.text.split('\n')[line].trim()} ${message}`;
  });
}
