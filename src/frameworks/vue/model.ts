import type { Description } from '../shared/description.js';
import { ATTRIBUTE, compound, directive, simple, type Expression, type Prop } from './syntax.js';

/** An element's `value`: as the compiler has resolved it, and as it was written. */
function valueOf(props: Prop[]): [resolved: string | Expression, source: string] {
  const bound = props.find(({ name, arg }) => name === 'bind' && arg?.content === 'value')?.exp;
  if (bound) return [bound, `(${bound.loc.source || 'value'})`];
  const written = props.find(({ type, name }) => type === ATTRIBUTE && name === 'value');
  const literal = JSON.stringify(written ? (written.value?.content ?? '') : 'on');
  return [literal, literal];
}

/** A `v-model` as a binding and listeners. One that means nothing for the element is left to Vue. */
export function expandModel({ tag, model, events }: Description, vModel: Prop, props: Prop[]): Prop[] {
  const { exp, arg } = vModel;
  if (!exp) return [vModel];
  const { loc } = exp;
  const state = loc.source;
  const bind = (property: string, ...code: (string | Expression)[]): Prop =>
    directive('bind', property, compound(loc, ...code));
  const assignOn = (event: string, code: string): Prop => directive('on', event, simple(`${state} = ${code}`, loc));

  if (arg?.content === 'open' && events.includes('open')) {
    return [bind('open', exp), assignOn('open', 'true'), assignOn('close', 'false')];
  }
  if (arg || !model) return [vModel];
  const { property, event } = model;
  if (property !== 'checked') return [bind(property, exp), assignOn(event, `$event.currentTarget.${property}`)];

  const [resolvedValue, value] = valueOf(props);
  if (tag === 'menu-item-radio')
    return [bind(property, '(', exp, ') === (', resolvedValue, ')'), assignOn(event, value)];

  // The array is read at each event. Vue's own directive reads the one from the last render, and so loses changes.
  const checked = '$event.currentTarget.checked';
  const others = `(${state}).filter((_each) => _each !== ${value})`;
  return [
    bind(
      property,
      '((state, value) => Array.isArray(state) ? state.includes(value) : state)(',
      exp,
      ', ',
      resolvedValue,
      ')',
    ),
    assignOn(event, `Array.isArray(${state}) ? ${others}.concat(${checked} ? [${value}] : []) : ${checked}`),
  ];
}
