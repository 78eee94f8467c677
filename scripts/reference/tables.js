import { code, table } from './markdown.js';

/** A longer list of keywords goes by its type's name. */
const MOST_KEYWORDS = 10;

function typeOf({ type, parsedType }) {
  const words = parsedType?.text.split(' | ').filter((word) => word !== "''" && word !== 'undefined');
  return words?.length <= MOST_KEYWORDS ? words.map(code).join(', ') : code(type?.text);
}

export function signatureOf({ name, parameters = [], return: result }) {
  const list = parameters.map((each) => `${each.name}${each.optional || each.default ? '?' : ''}: ${each.type.text}`);
  const gives = result?.type.text ?? 'void';
  return `${name}(${list.join(', ')})${gives === 'void' ? '' : `: ${gives}`}`;
}

const defaultOf = (entry) => (/^''$|^false$|^{/.test(entry.default) ? '' : code(entry.default));

const membersOf = ({ members = [] }, kind) => members.filter((member) => member.kind === kind);

const named = (list = []) => list.map(({ name, description }) => [code(name) || 'default', description]);

/** The headings of each table, and how to get its rows from a class in the manifest. */
const TABLES = [
  [
    ['Attribute', 'Property', 'Type', 'Default'],
    (record) =>
      (record.attributes ?? []).map((attribute) => {
        const fields = membersOf(record, 'field').filter((field) => field.attribute === attribute.name);
        const properties = fields.map(({ name }) => code(name)).join(', ');
        return [code(attribute.name), properties, typeOf(attribute), defaultOf(attribute), attribute.description];
      }),
  ],
  [
    ['Property', 'Type'],
    (record) =>
      membersOf(record, 'field')
        .filter((field) => !field.attribute)
        .map((field) => {
          const note = field.static ? ' (static)' : field.readonly ? ' (read-only)' : '';
          return [code(field.name) + note, typeOf(field), field.description];
        }),
  ],
  [['Method'], (record) => membersOf(record, 'method').map((each) => [code(signatureOf(each)), each.description])],
  [['Event', 'Type'], ({ events = [] }) => events.map((each) => [code(each.name), typeOf(each), each.description])],
  [['Slot'], ({ slots }) => named(slots)],
  [['Part'], ({ cssParts }) => named(cssParts)],
  [
    ['CSS property', 'Default'],
    ({ cssProperties = [] }) => cssProperties.map((each) => [code(each.name), defaultOf(each), each.description]),
  ],
  [['State'], ({ cssStates }) => named(cssStates)],
];

/** Every row that describes a class, as text, so that the rows of two classes can be compared. */
export const rowsOf = (record) =>
  TABLES.flatMap(([, read], index) => read(record).map((cells) => JSON.stringify([index, cells])));

export function tablesOf(rows) {
  const parsed = rows.map((row) => JSON.parse(row));
  return TABLES.map(([headings], index) =>
    table(
      [...headings, 'Description'],
      parsed.filter(([own]) => own === index).map(([, cells]) => cells),
    ),
  );
}
