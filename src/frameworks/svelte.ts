import type { HTMLAttributes } from 'svelte/elements';
import type { ElementOf, ExactListeners, Override, Properties, Tag, WrittenAttributes } from './shared/types.js';

type Tags = {
  [T in Tag]: Override<
    HTMLAttributes<ElementOf<T>>,
    Properties<T> & WrittenAttributes<T> & ExactListeners<T> & ExactListeners<T, 'on:'>
  >;
};

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
}
