import type { HTMLAttributes } from 'preact';
import type { ElementOf, ExactListeners, Override, Properties, Tag, WrittenAttributes } from './shared/types.js';

type Tags = {
  [T in Tag]: Override<HTMLAttributes<ElementOf<T>>, Properties<T> & WrittenAttributes<T> & ExactListeners<T>>;
};

declare module 'preact' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Preact keeps its tags there.
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
