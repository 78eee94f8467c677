import type { DetailedHTMLProps, ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import type { Attributes, ElementOf, ExactListeners, Listeners, Override, Properties, Tag } from '../shared/types.js';

export type BareTags = {
  [T in Tag]: Override<
    DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>,
    Properties<T> & Attributes<T> & ExactListeners<T>
  >;
};

export type Wrapper<T extends Tag> = ForwardRefExoticComponent<
  Override<HTMLAttributes<ElementOf<T>>, Properties<T> & Listeners<T>> & RefAttributes<ElementOf<T>>
>;
