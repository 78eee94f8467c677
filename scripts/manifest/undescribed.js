const LISTS = ['members', 'attributes', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];

/** Names everything in a manifest that has no description. What is inherited is named once, where it is written. */
export function findUndescribed({ modules }) {
  const names = modules
    .flatMap((module) => module.declarations)
    .flatMap((declaration) => [
      ...(declaration.description ? [] : [declaration.name]),
      ...LISTS.flatMap((list) =>
        (declaration[list] ?? [])
          .filter((item) => !item.description && !item.fieldName)
          .map((item) => `${(item.inheritedFrom ?? declaration).name}: "${item.name}" in ${list}`),
      ),
    ]);
  return [...new Set(names)];
}

/** Names the exported types, and the members of exported interfaces, that have no description. */
export const findUndescribedTypes = (types) =>
  types.flatMap(({ name, description, members = [] }) => [
    ...(description ? [] : [name]),
    ...members.filter((member) => !member.description).map((member) => `${name}: "${member.name}"`),
  ]);
