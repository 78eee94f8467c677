import ts from 'typescript';
import { resolveAlias } from '../manifest/program.js';

export const COMPILER_OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** Reads the built declarations: the symbols that each import path exports, by name. */
export function readDeclarations(paths) {
  const typed = [...paths].filter(([, { types }]) => types);
  const program = ts.createProgram(
    typed.map(([, { types }]) => types),
    COMPILER_OPTIONS,
  );
  const checker = program.getTypeChecker();
  function exportsIn(file) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return new Map(symbols.map((symbol) => [symbol.name, resolveAlias(symbol, checker)]));
  }
  return { program, checker, exports: new Map(typed.map(([path, { types }]) => [path, exportsIn(types)])) };
}
