import ts from 'typescript';

const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The value of an expression that is a literal, or a constant that holds one. */
const literalOf = (node, checker) => node && checker.getTypeAtLocation(node).value;

/** What a decorator such as `@length(16)` is given for a parameter, or else that parameter's default. */
function argumentOf({ expression }, parameterName, checker) {
  if (!ts.isCallExpression(expression)) return undefined;
  const { parameters } = checker.getResolvedSignature(expression).declaration;
  const index = parameters.findIndex((parameter) => parameter.name.text === parameterName);
  return literalOf(expression.arguments[index] ?? parameters[index]?.initializer, checker);
}

function isAttributeDecorator({ expression }, checker) {
  const [signature] = checker.getTypeAtLocation(expression).getCallSignatures();
  return !!signature?.declaration.getSourceFile().fileName.endsWith('dom/attributes.ts');
}

/**
 * The name and default of a property's attribute, from its decorator or its `@attr` tag. A default that is worked out
 * at run time is left to a `@default` tag.
 */
export function attributeOf(symbol, checker) {
  const tag = symbol.getJsDocTags().find(({ name }) => name === 'attr');
  const decorator = symbol.declarations
    .flatMap((node) => ts.getDecorators(node) ?? [])
    .find((candidate) => isAttributeDecorator(candidate, checker));
  if (!tag && !decorator) return undefined;

  const argument = (name) => decorator && argumentOf(decorator, name, checker);
  const isBoolean = checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.Boolean;
  const fallback = isBoolean ? false : argument('fallback');
  return {
    name: ts.displayPartsToString(tag?.text).split(/\s/)[0] || argument('attribute') || kebabCase(symbol.name),
    default: typeof fallback === 'string' ? `'${fallback}'` : fallback?.toString(),
  };
}
