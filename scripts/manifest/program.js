import ts from 'typescript';

/** The type-checked source in the current folder, without the glue for frameworks, which is made from the manifest. */
export function createProgram() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  return ts.createProgram(fileNames.filter((path) => !path.startsWith('src/frameworks/')).sort(), options);
}

/** The symbol that an import or a re-export stands for. */
export const resolveAlias = (symbol, checker) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export const descriptionOf = (symbol, checker) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll('\r\n', '\n');
