const CHECKED = { property: 'checked', event: 'change' };
const TEXT = { property: 'value', event: 'input' };

/** The state that a user changes, and the event that tells of it. A manifest has no field for that. */
const MODELS = {
  'aria-checkbox': CHECKED,
  'checkbox-group': { property: 'value', event: 'value-change' },
  'menu-data': { property: 'checkedValues', event: 'change' },
  'menu-filter': TEXT,
  'menu-item-checkbox': CHECKED,
  'menu-item-radio': CHECKED,
  'menu-item-switch': CHECKED,
  'menu-item-text': TEXT,
};

/** Whether an attribute can hold every value of a field. */
const isPrimitive = ({ type, parsedType = type }) =>
  parsedType.text.split(' | ').every((part) => /^('.*'|string|number|boolean|undefined)$/.test(part));

function readElement({ tagName: tag, name, description, members = [], attributes = [], events = [] }) {
  const fields = members.filter((member) => member.kind === 'field' && !member.static && !member.readonly);
  // A checkbox's `checked` does not live in the attribute of that name, but it starts from it.
  const attributeOf = (field) => field.attribute ?? attributes.find((each) => each.name === field.name)?.name;
  const namesOf = (test) => fields.filter(test).map((field) => field.name);
  const madeTags = members.find((member) => member.static && member.name === 'tags')?.default ?? '';
  return {
    tag,
    className: name,
    description,
    properties: namesOf(() => true),
    attributes: Object.fromEntries(fields.filter(attributeOf).map((field) => [field.name, attributeOf(field)])),
    flags: namesOf((field) => field.type.text === 'boolean'),
    unserializable: namesOf((field) => !attributeOf(field) || !isPrimitive(field)),
    events: Object.fromEntries(events.map((event) => [event.name, event.type.text])),
    model: MODELS[tag],
    makes: [...madeTags.matchAll(/'(.+?)'/g)].map(([, made]) => made),
  };
}

/** What the typings and the glue need from a manifest: its elements, and the module of each class. */
export function readElements({ modules }) {
  const declared = modules.flatMap(({ path, declarations }) => declarations.map((each) => ({ ...each, path })));
  return {
    elements: declared.filter(({ tagName }) => tagName).map(readElement),
    paths: new Map(declared.map(({ name, path }) => [name, path])),
  };
}
