import type { JSX } from 'solid-js';
import type { Attributes, ElementOf, ExactListeners, Override, Properties, Tag } from './shared/types.js';

/** Solid puts a plain name in lower case, and would set `keepopen`. After `prop:` it keeps the case. */
type SolidProperties<T extends Tag> = {
  [Name in keyof Properties<T> & string as `prop:${Name}` | Extract<Name, Lowercase<Name>>]?: Properties<T>[Name];
};

/** Bound, `readonly` would become a property of that name. Use `prop:readOnly`. */
type SolidAttributes<T extends Tag> = {
  [Name in keyof Attributes<T>]: Name extends 'readonly' ? true : Attributes<T>[Name];
};

type Tags = {
  [T in Tag]: Override<
    JSX.HTMLAttributes<ElementOf<T>>,
    SolidProperties<T> & SolidAttributes<T> & ExactListeners<T, 'on:'>
  >;
};

declare module 'solid-js' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Solid keeps its tags there.
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
