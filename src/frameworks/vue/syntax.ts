/** The few nodes of Vue's template syntax tree that we read and write. Its compiler is no dependency of ours. */

export const ELEMENT = 1;
const SIMPLE_EXPRESSION = 4;
export const ATTRIBUTE = 6;
export const DIRECTIVE = 7;
const COMPOUND_EXPRESSION = 8;

interface Location {
  source: string;
}

export interface Expression {
  type: number;
  loc: Location;
  content?: string;
  isStatic?: boolean;
  constType?: number;
  children?: (string | Expression)[];
}

/** An attribute, which has a `value`, or a directive. */
export interface Prop {
  type: number;
  loc: Location;
  name: string;
  value?: { content: string };
  arg?: Expression;
  exp?: Expression;
  modifiers?: unknown[];
}

export interface ElementNode {
  type: number;
  tag: string;
  props: Prop[];
}

export const simple = (content: string, loc: Location, isStatic = false): Expression => ({
  type: SIMPLE_EXPRESSION,
  loc,
  content,
  isStatic,
  constType: isStatic ? 3 : 0,
});

/** Joins code and expressions that the compiler has already resolved. */
export const compound = (loc: Location, ...children: (string | Expression)[]): Expression => ({
  type: COMPOUND_EXPRESSION,
  loc,
  children,
});

export const directive = (name: 'bind' | 'on', argument: string, exp: Expression): Prop => ({
  type: DIRECTIVE,
  loc: exp.loc,
  name,
  arg: simple(argument, exp.loc, true),
  exp,
  modifiers: [],
});
