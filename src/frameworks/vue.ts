import type { HTMLAttributes, ReservedProps } from 'vue';
import type { ElementTypes } from './generated/element-types.js';
import type {
  Attributes,
  ElementOf,
  EventName,
  Input,
  Listeners,
  Override,
  Properties,
  PropertyOf,
  Tag,
} from './shared/types.js';
import { byTag, transformElement } from './vue/transform.js';

/** Whether a tag is one of ours, for Vue's compiler option of the same name. */
export const isCustomElement = (tag: string): boolean => byTag.has(tag);

/** For Vue's template compiler: `isCustomElement`, and the step that gives our tags `v-model` and `v-model:open`. */
export const compilerOptions = { isCustomElement, nodeTransforms: [transformElement] };

/** What `v-model` takes. A radio's is the value that is chosen, and a checkbox's may be a list of values. */
type Model<T extends Tag> = T extends 'menu-item-radio'
  ? unknown
  : ElementTypes[T]['model'] extends 'checked'
    ? Input<boolean | unknown[]>
    : Input<PropertyOf<T, ElementTypes[T]['model']>>;

/** vue-tsc takes our tags for components, and so looks for the listener that a component's `v-model` has. */
type Update<Name extends string> = { [Key in `onUpdate:${Name}`]?: (value: never) => void };

/** `v-model` compares a bound value as it is, so that ids can stay numbers. */
type Props<T extends Tag> = Attributes<T> &
  Listeners<T> &
  ('open' extends EventName<T> ? Update<'open'> : unknown) &
  ([ElementTypes[T]['model']] extends [never]
    ? Properties<T>
    : { modelValue?: Model<T> } & Update<'modelValue'> &
        (ElementTypes[T]['model'] extends 'checked'
          ? Override<Properties<T>, { value?: Input<string | number> }>
          : Properties<T>));

type Components = {
  [T in Tag]: new () => ElementOf<T> & {
    $props: Override<HTMLAttributes & ReservedProps, Props<T>>;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Components {}

  // Vue leaves it out, and any element may fill one of our slots.
  interface HTMLAttributes {
    slot?: string | undefined;
  }
}
