import * as descriptions from '../generated/descriptions.js';
import type { Description } from '../shared/description.js';
import { expandModel } from './model.js';
import { compound, DIRECTIVE, directive, ELEMENT, type ElementNode, type Prop } from './syntax.js';

export const byTag = new Map(Object.values(descriptions).map((description) => [description.tag, description]));

const isModel = ({ type, name }: Prop): boolean => type === DIRECTIVE && name === 'model';

/**
 * Sends a binding where it belongs. Vue looks for a property of the very name that is written, and else writes an
 * attribute, so `:keep-open="false"` would switch it on and `:checked-values="list"` would become text.
 */
function routeBinding({ attributes, flags, unserializable }: Description, prop: Prop, isServer: boolean): Prop[] {
  const { arg, exp } = prop;
  if (prop.name !== 'bind' || !arg?.isStatic || !exp || prop.modifiers?.length) return [prop];
  const written = arg.content!.replaceAll('-', '').toLowerCase();
  const property = [...Object.keys(attributes), ...unserializable].find((name) => name.toLowerCase() === written);
  if (!property) return [prop];

  const attribute = attributes[property];
  const isFlag = flags.includes(property);
  if (!isServer)
    return [directive('bind', isFlag || unserializable.includes(property) ? `.${property}` : attribute, exp)];
  if (!attribute) return [];
  return [directive('bind', attribute, isFlag ? compound(exp.loc, '(', exp, ') ? "" : null') : exp)];
}

/** A step for Vue's template compiler, which gives our tags `v-model` and sound bindings. */
export function transformElement(node: { type: number }, { inSSR }: { inSSR: boolean }): void {
  const element = node as ElementNode;
  const description = node.type === ELEMENT && byTag.get(element.tag);
  if (!description) return;
  const { props } = element;
  // The model's listeners come first, so that the author's see the new state.
  element.props = [
    ...props.filter(isModel).flatMap((model) => expandModel(description, model, props)),
    ...props.filter((prop) => !isModel(prop)),
  ].flatMap((prop) => routeBinding(description, prop, inSSR));
}
