import type { ElementTypes } from '../generated/element-types.js';

export type Tag = keyof ElementTypes;

export type ElementOf<T extends Tag> = ElementTypes[T]['element'];

/** The type of an element's property. */
export type PropertyOf<T extends Tag, Name> = ElementOf<T>[Name & keyof ElementOf<T>];

/** Setters take more than getters give. */
export type Input<Value> =
  | (Value extends number
      ? Value | `${number}`
      : Value extends (infer Item)[]
        ? readonly Item[]
        : Value extends HTMLFormElement
          ? string
          : Value)
  | null
  | undefined;

type Inputs<Properties> = { [Name in keyof Properties]?: Input<Properties[Name]> };

/** What can be set, under the names of the properties. */
export type Properties<T extends Tag> = Inputs<Pick<ElementOf<T>, ElementTypes[T]['properties'] & keyof ElementOf<T>>>;

/** The same, under the names of the attributes where those differ. */
export type Attributes<T extends Tag> = {
  [Name in keyof ElementTypes[T]['attributes']]?: Input<PropertyOf<T, ElementTypes[T]['attributes'][Name]>>;
};

export type EventName<T extends Tag> = keyof ElementTypes[T]['events'] & string;

export type Listener<T extends Tag, Name extends EventName<T>> =
  ((event: ElementTypes[T]['events'][Name] & { readonly currentTarget: ElementOf<T> }) => void) | undefined;

type PascalCase<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** Listeners under names such as `onValueChange`. */
export type Listeners<T extends Tag> = { [Name in EventName<T> as `on${PascalCase<Name>}`]?: Listener<T, Name> };

/** Listeners under the event's exact name, such as `onvalue-change`. */
export type ExactListeners<T extends Tag, Prefix extends string = 'on'> = {
  [Name in EventName<T> as `${Prefix}${Name}`]?: Listener<T, Name>;
};

/** For a framework that may write `keep-open="false"`, which is on. A flag that changes goes by its property. */
export type WrittenAttributes<T extends Tag> = { [Name in keyof Attributes<T>]: Exclude<Attributes<T>[Name], false> };

/** A framework's own props for any HTML element, with ours in place of those of the same name. */
export type Override<Theirs, Ours> = Omit<Theirs, keyof Ours> & Ours;
