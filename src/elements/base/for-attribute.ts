import { text } from '../../dom/attributes.js';

/** What `declareFor` gives a class, which merges with this interface. Its `@prop for` tag says what is named. */
export interface ForAttribute {
  /**
   * The id of another element, in the same root.
   * @attr for
   * @default ''
   */
  for: string;

  /**
   * The same as `for`.
   * @attr for
   * @default ''
   */
  htmlFor: string;
}

/** Gives a class `for` and `htmlFor`. A mixin would add a class to the chain of every element that has them. */
export function declareFor({ prototype }: { prototype: HTMLElement }): void {
  for (const property of ['for', 'htmlFor']) text('', 'for')(prototype, property);
}
