import { FAMILIES } from './families.js';
import { anchorOf, code, oneLine, paragraphs, table } from './markdown.js';
import { rowsOf, signatureOf, tablesOf } from './tables.js';

const NOTICE = '<!-- Written by `npm run manifest` from the comments in src/. -->';

const familyOf = ({ path }) => FAMILIES.find(({ source }) => source.test(path));
const pageFile = (page, ...blocks) => [`docs/api/${page}.md`, `${paragraphs(NOTICE, ...blocks)}\n`];
const tagOf = ({ tagName }) => code(`<${tagName}>`);

const inherits = (element, base) => element.members?.some(({ inheritedFrom }) => inheritedFrom?.name === base);

const rowsOutside = (groups, rows) => rows.filter((row) => !groups.some((group) => group.rows.includes(row)));

/** For each base class, its heirs and the rows that all of them have and no wider group does. */
function findGroups(elements) {
  const groups = [];
  for (const family of FAMILIES) {
    for (const [base, title] of Object.entries(family.shared ?? {})) {
      const heirs = elements.filter((element) => inherits(element, base));
      const common = heirs.map(rowsOf).reduce((rows, others) => rows.filter((row) => others.includes(row)));
      const wider = groups.filter((group) => heirs.every((heir) => group.heirs.includes(heir)));
      groups.push({ family, title, heirs, rows: rowsOutside(wider, common) });
    }
  }
  return groups;
}

const groupSection = ({ title, heirs, rows }) =>
  paragraphs(`## ${title}`, `For ${heirs.map(tagOf).join(', ')}.`, tablesOf(rows));

function elementSection(element, allGroups) {
  const groups = allGroups.filter(({ heirs }) => heirs.includes(element));
  const links = groups.map(({ family, title }) => `[${title.toLowerCase()}](${family.page}.md#${anchorOf(title)})`);
  return paragraphs(
    `## ${tagOf(element)}`,
    oneLine(element.description),
    `Its class is ${code(element.name)}.${links.length ? ` It also has the API of ${links.join(' and ')}.` : ''}`,
    tablesOf(rowsOutside(groups, rowsOf(element))),
  );
}

const classSection = (record) =>
  paragraphs(`## ${code(record.name)}`, oneLine(record.description), tablesOf(rowsOf(record)));

const interfaceSection = ({ name, description, base, members }) =>
  paragraphs(
    `## ${code(name)}`,
    oneLine(`${description} ${base ? `It extends ${code(base)}.` : ''}`),
    table(
      ['Name', 'Type', 'Description'],
      members.map((member) => [code(member.name), code(member.type), member.description]),
    ),
  );

const listSection = (title, headings, rows) => rows.length && paragraphs(`## ${title}`, table(headings, rows));

function familyPage(family, declarations, types, groups) {
  const isHere = (entry) => familyOf(entry) === family;
  const ofKind = (kind) => declarations.filter((each) => isHere(each) && each.kind === kind);
  const ownTypes = types.filter(isHere);
  const guides = Object.entries(family.guides).map(([title, page]) => `[${title}](../${page}.md)`);
  const elements = ofKind('class').filter(({ tagName }) => tagName);
  return pageFile(
    family.page,
    `# ${family.title}: reference`,
    `Guides: ${guides.join(', ')}.`,
    elements.length &&
      'See also the [rules for every element](../configuration.md#rules-for-every-element) and the [theme](theme.md).',
    elements.map((element) => elementSection(element, groups)),
    groups.filter((group) => group.family === family).map(groupSection),
    listSection(
      'Functions',
      ['Function', 'Description'],
      ofKind('function').map((each) => [code(signatureOf(each)), each.description]),
    ),
    ofKind('class')
      .filter(({ tagName }) => !tagName)
      .map(classSection),
    ownTypes.filter(({ members }) => members).map(interfaceSection),
    listSection(
      'Types',
      ['Type', 'Definition', 'Description'],
      ownTypes
        .filter(({ members }) => !members)
        .map((each) => [code(each.name), code(each.definition), each.description]),
    ),
  );
}

/** The files of docs/api/ and their text. The theme's properties stand on a page of their own, and nowhere else. */
export function referencePages({ modules }, types, theme) {
  const isOwn = (property) => !theme.some(({ name }) => name === property.name);
  const declarations = modules
    .flatMap(({ path, declarations }) => declarations.map((each) => ({ ...each, path })))
    .map((each) => ({ ...each, cssProperties: each.cssProperties?.filter(isOwn) }))
    .sort((a, b) => ((a.tagName ?? a.name) < (b.tagName ?? b.name) ? -1 : 1));
  const groups = findGroups(declarations.filter(({ tagName }) => tagName));
  return [
    ...FAMILIES.map((family) => familyPage(family, declarations, types, groups)),
    pageFile(
      'theme',
      '# Theme: reference',
      "Guide: [Styling](../styling.md). Properties that serve one family are on that family's page.",
      tablesOf(rowsOf({ cssProperties: theme })),
    ),
  ];
}
