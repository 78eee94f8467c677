import { createComponent } from '@lit/react';
import * as React from 'react';
import type { Description } from '../shared/description.js';
import type { Tag } from '../shared/types.js';
import { useFirstAttributes, useProperties, useRegistration, type Classes, type Props } from './hooks.js';
import type { Wrapper } from './props.js';

/**
 * `@lit/react` leaves a class's properties out of a server's markup, sets them only once the element has connected, and
 * sets them all again at each render. So it gets a class with none, and looks after events, the ref and `className`.
 */
const WITHOUT_PROPERTIES = Object as unknown as new () => HTMLElement;

/** React 18 would write `hidden="false"`, which hides. */
const isUnsetFlag = (name: string, value: unknown): boolean => value === false && /^(hidden|inert)$/.test(name);

const listenerName = (event: string): string =>
  `on-${event}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Makes the React component for an element. */
export function wrap<T extends Tag>(displayName: string, description: Description, classes: Classes): Wrapper<T> {
  const properties = new Set([...Object.keys(description.attributes), ...description.unserializable]);
  const Host = createComponent({
    react: React,
    tagName: description.tag,
    elementClass: WITHOUT_PROPERTIES,
    events: Object.fromEntries(description.events.map((event) => [listenerName(event), event])),
    displayName: description.tag,
  }) as React.ComponentType<Props>;

  const Component = React.forwardRef<HTMLElement, Props>((props, ref) => {
    const element = React.useRef<HTMLElement>(null);
    useRegistration(classes);
    useProperties(element, description, properties, props);
    React.useImperativeHandle(ref, () => element.current!, []);
    const others = Object.entries(props).filter(([name, value]) => !properties.has(name) && !isUnsetFlag(name, value));
    const attributes = useFirstAttributes(description, props);
    return React.createElement(Host, { ...attributes, ...Object.fromEntries(others), ref: element });
  });
  Component.displayName = displayName;
  return Component as unknown as Wrapper<T>;
}
