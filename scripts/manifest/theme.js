import ts from 'typescript';
import { descriptionOf, resolveAlias } from './program.js';

const THEME_FILE = 'src/elements/base/theme.ts';

/** The custom properties that many elements share, by the constant that holds each `var()`. */
export function readTheme(program) {
  const checker = program.getTypeChecker();
  const theme = new Map();
  const nameOf = (constant) => [...theme].find(([{ name }]) => name === constant)[1].name;
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(THEME_FILE)))) {
    const [, name, fallback] = symbol.valueDeclaration.getText().match(/css`var\((--roving-[\w-]+), (.*)\)`$/) ?? [];
    if (!name) continue;
    theme.set(symbol, {
      name,
      description: descriptionOf(symbol, checker),
      default: fallback.replace(/\${(\w+)}/g, (_, constant) => `var(${nameOf(constant)})`),
    });
  }
  return theme;
}

/** The theme's properties that a class's `styles` reach, through any number of constants. */
export function themeOf(classSymbol, theme, checker) {
  const reached = new Set();
  function follow(symbol) {
    if (!symbol || reached.has(symbol)) return;
    reached.add(symbol);
    visit(symbol.valueDeclaration?.initializer);
  }
  function visit(node) {
    if (!node) return;
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const symbol = checker.getSymbolAtLocation(node);
    follow(symbol && resolveAlias(symbol, checker));
  }
  follow(checker.getTypeOfSymbol(classSymbol).getProperty('styles'));
  return [...theme].filter(([symbol]) => reached.has(symbol)).map(([, property]) => property);
}
