import { format, resolveConfig } from 'prettier';
import { readElements } from './read-elements.js';

const FOLDER = 'src/frameworks/generated';
const HEADER = '// Generated from custom-elements.json by `npm run manifest`. Do not edit.';

const json = JSON.stringify;
const camelCase = (tag) => tag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const union = (names) => names.map((name) => json(name)).join(' | ') || 'never';
const record = (entries) => (entries.length ? `{ ${entries.map((entry) => entry.join(': ')).join('; ')} }` : 'object');

const importsOf = (keyword, names, paths) =>
  [...new Set(names)]
    .filter((name) => paths.has(name))
    .map((name) => `${keyword} { ${name} } from '${paths.get(name).replace('dist/', '../../')}';`);

function descriptions({ elements }) {
  const describe = ({ tag, attributes, flags, unserializable, events, model }) => {
    const description = { tag, attributes, flags, unserializable, events: Object.keys(events), model };
    return `\nexport const ${camelCase(tag)}: Description = ${json(description)};`;
  };
  return [`import type { Description } from '../shared/description.js';`, ...elements.map(describe)];
}

function elementTypes({ elements, paths }) {
  const typesOf = ({ tag, className, properties, attributes, events, model }) => {
    const renamed = Object.entries(attributes).filter(([, attribute]) => !properties.includes(attribute));
    return `${json(tag)}: {
      element: ${className};
      properties: ${union(properties)};
      attributes: ${record(renamed.map(([property, attribute]) => [json(attribute), json(property)]))};
      events: ${record(Object.entries(events).map(([name, type]) => [json(name), type]))};
      model: ${union(model ? [model.property] : [])};
    };`;
  };
  const classes = elements.flatMap(({ className, events }) => [className, ...Object.values(events)]);
  return [
    ...importsOf('import type', classes, paths),
    '\n/** For each tag: its class, what can be set, the attributes that differ in name, its events and its model. */',
    `export interface ElementTypes {\n${elements.map(typesOf).join('\n')}\n}`,
  ];
}

function reactComponents({ elements, paths }) {
  const component = ({ tag, className, description, makes }) => {
    const classes = [tag, ...makes].map((each) => `${json(each)}: ${elements.find((e) => e.tag === each).className}`);
    const name = className.replace(/Element$/, '');
    const call = `wrap('${name}', ${camelCase(tag)}, { ${classes.join()} })`;
    const comment = description.includes('\n') ? `\n * ${description.replaceAll('\n', '\n * ')}\n` : ` ${description}`;
    return `\n/**${comment} */\nexport const ${name}: Wrapper<'${tag}'> = /* @__PURE__ */ ${call};`;
  };
  const classes = elements.map(({ className }) => className);
  return [
    ...importsOf('import', classes, paths),
    `import type { Wrapper } from '../react/props.js';`,
    `import { wrap } from '../react/wrap.js';`,
    `import { ${elements.map(({ tag }) => camelCase(tag)).join()} } from './descriptions.js';`,
    ...elements.map(component),
  ];
}

const WRITERS = { descriptions, 'element-types': elementTypes, 'react-components': reactComponents };

/** The source files that are made from a manifest, as pairs of path and text. */
export function frameworkSources(manifest) {
  const read = readElements(manifest);
  return Promise.all(
    Object.entries(WRITERS).map(async ([name, write]) => {
      const filepath = `${FOLDER}/${name}.ts`;
      return [
        filepath,
        await format([HEADER, ...write(read)].join('\n'), { ...(await resolveConfig(filepath)), filepath }),
      ];
    }),
  );
}
