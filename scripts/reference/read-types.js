import ts from 'typescript';
import { ENTRY_POINTS } from '../lib/entry-points.js';
import { descriptionOf, resolveAlias } from '../manifest/program.js';

const isInterface = (symbol) => symbol.declarations.some(ts.isInterfaceDeclaration);

/** A type as it is written, unless that is no more than `typeof` a list of keywords. */
function typeText(node, checker) {
  if (!node.getText().includes('typeof')) return node.getText().replace(/^\|\s*/, '');
  const words = checker.getTypeFromTypeNode(node).types.map(({ value }) => `'${value}'`);
  return words.sort().join(' | ');
}

function describeMember(member, checker) {
  const [node] = member.declarations;
  const parameters = ts.isMethodSignature(node) && node.parameters.map((each) => each.getText()).join(', ');
  return {
    name: member.name + (member.flags & ts.SymbolFlags.Optional ? '?' : ''),
    type: (parameters === false ? '' : `(${parameters}) => `) + typeText(node.type, checker),
    description: descriptionOf(member, checker),
  };
}

/** The interfaces and type aliases that the entry points export. A manifest has no place for them. */
export function readTypes(program) {
  const checker = program.getTypeChecker();
  const exported = ENTRY_POINTS.flatMap((path) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    return module ? checker.getExportsOfModule(module).map((symbol) => resolveAlias(symbol, checker)) : [];
  });
  return [...new Set(exported)]
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Value))
    .map((symbol) => {
      const [node] = symbol.declarations;
      const type = {
        name: symbol.name,
        description: descriptionOf(symbol, checker),
        path: node.getSourceFile().fileName,
      };
      if (!isInterface(symbol)) return { ...type, definition: typeText(node.type, checker) };
      const members = [...symbol.members.values()].filter(({ flags }) => !(flags & ts.SymbolFlags.TypeParameter));
      return {
        ...type,
        base: node.heritageClauses?.[0].types[0].getText(),
        members: members.map((member) => describeMember(member, checker)),
      };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
