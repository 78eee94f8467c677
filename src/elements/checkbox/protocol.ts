import type { TriStateController } from '../../controllers/tri-state.js';
import type { CheckChange } from '../../core/check-state.js';

/** Checkboxes and groups know each other by these keys, so that subclasses and other tag names work. */
export const GROUP = Symbol.for('roving.checkboxGroup');
export const REGROUP = Symbol.for('roving.regroup');
export const USED = Symbol.for('roving.used');
export const TARGETED = Symbol.for('roving.targeted');
export const CONTENT_CHANGED = Symbol.for('roving.contentChanged');

/** A checkbox or a group. */
export interface Control extends HTMLElement {
  readonly form: HTMLFormElement | null;
  /** The user has changed it or has tried to submit it, so that its validity may show. */
  [USED](): void;
  /** Something in its light DOM has changed. */
  [CONTENT_CHANGED](): void;
  /** A key or a change of focus is on its way down to it. */
  [TARGETED]?(event: Event): void;
}

export interface Member extends Control {
  checked: boolean;
  indeterminate: boolean;
  readOnly: boolean;
  value: string;
  readonly isDisabled: boolean;
  /** Looks for its groups again. */
  [REGROUP](): void;
}

/** What a group offers to its members. */
export interface GroupLink {
  readonly tally: TriStateController<Member>;
  /** A member has come, or has a new value. */
  welcome(member: Member): void;
  /** A member has changed or, with `hasLeft`, has gone. */
  note(member: Member, hasLeft?: boolean): void;
  /** Gives the members from the last one that the user clicked to this one the state that this one is about to get. */
  extendRange(member: Member): CheckChange<Member> | undefined;
  /** The user has changed some members, by a click on `clicked`. */
  committed(clicked: Member): void;
}

export interface Group extends Control {
  name: string;
  disabled: boolean;
  readonly [GROUP]: GroupLink;
  sync(): void;
}

export const isGroup = (element: Element | null): element is Group => !!element && GROUP in element;
export const isMember = (element: EventTarget): element is Member => REGROUP in element;
export const isLocked = (member: Member): boolean => member.isDisabled || member.readOnly;
