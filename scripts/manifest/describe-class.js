import ts from 'typescript';
import { attributeOf } from './attribute-of.js';
import { descriptionOf } from './program.js';

const LIFECYCLE = /^(host(Connected|Disconnected|Updated?)|\w+Callback|styles|shadowRootOptions|observedAttributes)$/;

const tagsOf = (symbol, name) => symbol.getJsDocTags().filter((tag) => tag.name === name);
const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isDocumented = (node) => ts.getJSDocCommentsAndTags(node).length > 0;

/** A class's type, and those of its ancestors. */
function lineage(type, checker) {
  const [base] = checker.getBaseTypes(type.target ?? type);
  return base ? [type, ...lineage(base, checker)] : [type];
}

/** Whether users may rely on a member. An override that adds nothing to the platform's own is left to the platform. */
function isPublic(symbol, platformType) {
  if (!symbol?.declarations?.some(isOurs) || LIFECYCLE.test(symbol.name)) return false;
  if (ts.getCombinedModifierFlags(symbol.declarations[0]) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return false;
  if (tagsOf(symbol, 'internal').length) return false;
  return !platformType?.getProperty(symbol.name) || symbol.declarations.some(isDocumented);
}

/** The type as it is written and, for a named union of literals, spelled out for editors. */
function typesOf(symbol, checker) {
  const type = checker.getTypeOfSymbol(symbol);
  const print = (part) => checker.typeToString(part, undefined, ts.TypeFormatFlags.NoTruncation).replaceAll('"', "'");
  const text = symbol.declarations[0].type?.getText().replace(/\s+/g, ' ') ?? print(type);
  const isKeywords = type.isUnion() && type.types.some((part) => part.isStringLiteral());
  const spelledOut = isKeywords ? type.types.map(print).sort().join(' | ') : text;
  return { type: { text }, parsedType: spelledOut === text ? undefined : { text: spelledOut } };
}

function describeField(field, symbol, checker) {
  const { name, default: fallback } = attributeOf(symbol, checker) ?? {};
  const isAccessor = symbol.flags & ts.SymbolFlags.Accessor;
  const readonly = isAccessor ? !(symbol.flags & ts.SymbolFlags.SetAccessor) : field.readonly;
  return {
    ...field,
    ...typesOf(symbol, checker),
    readonly: readonly || undefined,
    // The analyzer takes a constructor's argument for a default.
    default: readonly ? undefined : (field.default ?? fallback ?? tagsOf(symbol, 'default')[0]?.text[0].text),
    attribute: name,
  };
}

/** The parameters of a function or a method, with a name for a destructured one and a type for an inferred one. */
export const describeParameters = ({ parameters = [] }, symbol, checker) =>
  parameters.map((parameter, index) => ({
    ...parameter,
    name: parameter.name.startsWith('{') ? 'options' : parameter.name,
    type: parameter.type ?? {
      text: checker.typeToString(checker.getTypeAtLocation(symbol.valueDeclaration.parameters[index])),
    },
  }));

/** One attribute for each name. Where properties share one, as `for` and `htmlFor` do, the first stands for it. */
function attributesOf(members, listed = []) {
  const fromFields = members
    .filter((member) => member.attribute)
    .map(({ attribute, name, description, type, parsedType, default: fallback, inheritedFrom }) => ({
      name: attribute,
      fieldName: name,
      description,
      type,
      parsedType,
      default: fallback,
      inheritedFrom,
    }));
  const all = [...fromFields, ...listed.filter((attribute) => !attribute.fieldName)];
  return all.filter((attribute) => attribute === all.find(({ name }) => name === attribute.name));
}

/** The fields that a class gets from an interface that it merges with, which the analyzer does not read. */
function mergedFields(type, listed, checker) {
  const isMerged = ({ declarations: [node] = [] }) => node && isOurs(node) && ts.isPropertySignature(node);
  return type
    .getProperties()
    .filter((symbol) => isMerged(symbol) && !listed.some(({ name }) => name === symbol.name))
    .map((symbol) => ({ kind: 'field', name: symbol.name, description: descriptionOf(symbol, checker) }));
}

/** Cuts the analyzer's record of a class down to its public API, and adds types, defaults and attributes. */
export function describeClass(record, classSymbol, checker) {
  const types = lineage(checker.getDeclaredTypeOfSymbol(classSymbol), checker);
  const platformType = types.find((type) => !type.symbol?.declarations.some(isOurs));

  const listed = record.members ?? [];
  record.members = [...listed, ...mergedFields(types[0], listed, checker)].flatMap((member) => {
    const symbol = (member.static ? checker.getTypeOfSymbol(classSymbol) : types[0]).getProperty(member.name);
    if (!isPublic(symbol, platformType)) return [];
    if (member.kind === 'field') return describeField(member, symbol, checker);
    return { ...member, parameters: describeParameters(member, symbol, checker) };
  });
  record.attributes = attributesOf(record.members, record.attributes);

  // The analyzer also guesses events from calls of dispatchEvent, and takes variables for their names.
  const fired = types.flatMap(({ symbol }) => (symbol ? tagsOf(symbol, 'fires') : []));
  const names = fired.map(
    ({ text }) =>
      ts
        .displayPartsToString(text)
        .replace(/^{.*?}\s*/, '')
        .split(/\s/)[0],
  );
  record.events = record.events?.filter(({ name }) => names.includes(name));
}
