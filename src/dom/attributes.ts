import { holdWrite } from './held-writes.js';

/**
 * Decorators for properties that live in an attribute, as native ones do. Reading and writing take effect at once, and
 * an element stores nothing for the properties that it leaves at their defaults.
 */

/** How to read an attribute. `parse` gives `undefined` for a value that makes no sense. */
export interface AttributeFormat<Value = unknown> {
  parse(text: string): Value | undefined;
  /** Completes the sentence "Use …" in a warning. */
  choices?: string;
  /** What the warning says of such a value. By default, that it is not valid. */
  fault?: string;
}

/** As in HTML, any value switches a boolean attribute on. A template that writes `false` meant the opposite. */
export const FLAG: AttributeFormat<true> = {
  parse: (value) => normalizeKeyword(value) !== 'false' || undefined,
  fault: 'switches it on, as any value of a boolean attribute does',
  choices: 'no attribute for false, or bind the property instead',
};

/** The attributes that a class observes. One with no format takes any text. */
export type AttributeFormats = Record<string, AttributeFormat | null>;

/** A default, or a function that works it out for an element. */
type Fallback<Value> = Value | ((element: never) => Value);

type Decorator = (prototype: HTMLElement, property: string) => void;

/** Sets an attribute, or removes it for `null` and `undefined`. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else if (!holdWrite(element, name, String(value))) element.setAttribute(name, String(value));
}

/** Sets or removes a boolean attribute. */
export function writeFlag(element: Element, name: string, on: unknown): void {
  if (!on || !element.hasAttribute(name)) writeAttribute(element, name, on ? '' : null);
}

export const attributeNameOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

function accessor(
  format: AttributeFormat | null,
  read: (text: string | null, element: Element) => unknown,
  write: typeof writeAttribute,
  attribute?: string,
): Decorator {
  return (prototype, property) => {
    const name = attribute ?? attributeNameOf(property);
    const owner = prototype.constructor as { attributeFormats?: AttributeFormats };
    owner.attributeFormats = { ...owner.attributeFormats, [name]: format };
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Element) {
        return read(this.getAttribute(name), this);
      },
      set(this: Element, value: unknown) {
        write(this, name, value);
      },
    });
  };
}

/** A boolean attribute whose name is not the property's. */
export const flagNamed = (attribute?: string): Decorator =>
  accessor(FLAG, (value) => value !== null, writeFlag, attribute);

/** A boolean attribute. */
export const flag: Decorator = flagNamed();

/** Any text. */
export const text = (fallback = '', attribute?: string): Decorator =>
  accessor(null, (value) => value ?? fallback, writeAttribute, attribute);

/** A value in the given format, or the fallback. */
export const formatted = <Value>(format: AttributeFormat<Value>, fallback?: Fallback<Value>): Decorator =>
  accessor(
    format,
    (value, element) =>
      (value ? format.parse(value) : undefined) ??
      (typeof fallback === 'function' ? (fallback as (element: Element) => Value)(element) : fallback),
    writeAttribute,
  );

export const normalizeKeyword = (value: string): string => value.trim().toLowerCase().replace(/\s+/g, ' ');

/** One of some words. */
export const keyword = <Word extends string>(words: readonly Word[], fallback?: Fallback<Word>): Decorator =>
  formatted(
    { parse: (value) => words.find((word) => word === normalizeKeyword(value)), choices: words.join(', ') },
    fallback,
  );

/** A number that may carry its unit. */
export const quantity = (unit: string, least: number): AttributeFormat<number> => ({
  parse(value) {
    const number = Number(normalizeKeyword(value).replace(RegExp(`(\\d)${unit}$`), '$1') || NaN);
    return isFinite(number) && number >= least ? number : undefined;
  },
  choices: `a number${least > -Infinity ? ` from ${least}` : ''}, such as 8${unit && ` or 8${unit}`}`,
});

/** A length in px. */
export const length = (fallback?: number, least = -Infinity): Decorator => formatted(quantity('px', least), fallback);

/** A time in ms. */
export const duration = (fallback?: Fallback<number>): Decorator => formatted(quantity('ms', 0), fallback);

/** A CSS selector. One that the browser cannot read counts as none. */
export const selector = (): Decorator =>
  formatted(
    {
      parse(value) {
        try {
          globalThis.document?.createDocumentFragment().querySelector(value);
          return value;
        } catch {
          return undefined;
        }
      },
      choices: 'a CSS selector',
    },
    '',
  );
