import { useEffect, useLayoutEffect, useReducer, useRef, useState, useSyncExternalStore, type RefObject } from 'react';
import { define } from '../../dom/define.js';
import { listen } from '../../dom/events.js';
import type { Description } from '../shared/description.js';

export type Props = Record<string, unknown>;

/** The classes that a wrapper needs, by tag. */
export type Classes = Record<string, CustomElementConstructor>;

/** React 18 warns of a layout effect on a server, where neither kind runs. */
const useCommitEffect = (effect: () => void | (() => void), dependencies?: unknown[]): void =>
  (globalThis.document ? useLayoutEffect : useEffect)(effect, dependencies);

/** In the order of rendering, so that a menu is registered before its items. */
const waiting = new Set<Classes>();

const register = (classes: Classes): void => Object.entries(classes).forEach(([tag, element]) => define(tag, element));

function registerWaiting(): void {
  waiting.forEach(register);
  waiting.clear();
}

const subscribeToNothing = () => () => {};

/**
 * Registers tags before React makes their elements. Under hydration it waits for the commit: an element writes ARIA on
 * itself and on its trigger, and React would report that as a mismatch.
 */
export function useRegistration(classes: Classes): void {
  const isFromServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  useState(() => {
    if (isFromServer) waiting.add(classes);
    else register(classes);
  });
  useCommitEffect(registerWaiting, []);
}

/** The first props as attributes, so that a server renders them and the element has them when it connects. */
export function useFirstAttributes({ attributes }: Description, props: Props): Props {
  return useState(() =>
    Object.fromEntries(
      Object.entries(attributes)
        .map(([property, attribute]) => [attribute, props[property]])
        .filter(([, value]) => value === true || typeof value === 'string' || typeof value === 'number'),
    ),
  )[0] as Props;
}

/** Assigns the props that have changed. Check marks that are given as a prop are held to it, as on an `<input>`. */
export function useProperties(
  ref: RefObject<HTMLElement | null>,
  { tag, model }: Description,
  names: Set<string>,
  props: Props,
): void {
  const assigned = useRef<Props>({});
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const held = model && model.event !== 'input' && props[model.property] != null ? model : undefined;

  useCommitEffect(() => {
    const element = ref.current as unknown as Props | null;
    if (!element) return;
    for (const name of names) {
      const isDue = name === held?.property || props[name] !== assigned.current[name];
      if (isDue && element[name] !== props[name]) element[name] = props[name];
    }
    assigned.current = props;
  });

  useCommitEffect(() => {
    if (!held || !ref.current) return;
    if (tag !== 'menu-item-radio') return listen(ref.current, held.event, () => renderAgain());
    // A radio that loses its mark fires nothing itself.
    const onChange = ({ target }: Event): unknown => (target as Element).localName === tag && renderAgain();
    return listen(ref.current.getRootNode(), held.event, onChange);
  }, [held]);
}
