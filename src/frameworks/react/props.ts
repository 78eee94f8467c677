import type { DetailedHTMLProps, ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import type {
  Attributes,
  ElementOf,
  EventName,
  Listener,
  Listeners,
  Override,
  Properties,
  Tag,
} from '../shared/types.js';

/** React 19 listens to a custom element's event by the exact name after `on`. */
type LowerCaseListeners<T extends Tag> = { [Name in EventName<T> as `on${Name}`]?: Listener<T, Name> };

export type BareTags = {
  [T in Tag]: Override<
    DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>,
    Properties<T> & Attributes<T> & LowerCaseListeners<T>
  >;
};

export type Wrapper<T extends Tag> = ForwardRefExoticComponent<
  Override<HTMLAttributes<ElementOf<T>>, Properties<T> & Listeners<T>> & RefAttributes<ElementOf<T>>
>;
