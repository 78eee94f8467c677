import { LitElement } from 'lit';
import type { Cleanup } from '../../core/cleanup.js';
import { attributeNameOf } from '../../dom/attributes.js';
import { holdWrites } from '../../dom/held-writes.js';

/** What a subclass's instance had before its constructor ran, and how to write what that constructor assigns. */
export interface EarlyState {
  values: Map<string, unknown>;
  writeDefaults: Cleanup;
}

const settersByClass = new WeakMap<object, Set<string>>();

/** The names of the properties that a class and its bases have setters for, the platform's own aside. */
function settersOf(prototype: object): Set<string> {
  if (prototype === LitElement.prototype) return new Set();
  if (!settersByClass.has(prototype)) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { set }]) =>
      set ? key : [],
    );
    settersByClass.set(prototype, new Set([...settersOf(Object.getPrototypeOf(prototype)), ...own]));
  }
  return settersByClass.get(prototype)!;
}

/** The instance's own properties that hide a setter: those set before the definition loaded, and class fields. */
function hidingKeys(element: Element): string[] {
  const setters = settersOf(Object.getPrototypeOf(element));
  return Object.keys(element).filter((key) => setters.has(key));
}

/** Call this before a subclass's constructor runs, which may assign defaults or declare them as fields. */
export const prepareSubclass = (element: Element): EarlyState => ({
  values: new Map(hidingKeys(element).map((key) => [key, Reflect.get(element, key)])),
  writeDefaults: holdWrites(element),
});

/** Passes early values to their setters. They win over attributes, which win over a subclass's defaults. */
export function adoptEarlyProperties(element: Element, early?: EarlyState): void {
  early?.writeDefaults();
  for (const key of hidingKeys(element)) {
    const isDefault = early && !early.values.has(key);
    const value: unknown = isDefault || !early ? Reflect.get(element, key) : early.values.get(key);
    Reflect.deleteProperty(element, key);
    if (!isDefault || !element.hasAttribute(attributeNameOf(key))) Reflect.set(element, key, value);
  }
}
