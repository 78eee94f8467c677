/** Anything with a check mark. */
export interface Checkable {
  /** Whether it is checked. */
  checked: boolean;
  /** Whether it is mixed, which outranks `checked`. */
  indeterminate?: boolean;
}

/** How many members are checked. */
export type CheckState = 'none' | 'mixed' | 'all';

export const checkStateOf = ({ checked, indeterminate }: Checkable): CheckState =>
  indeterminate ? 'mixed' : checked ? 'all' : 'none';

/** What a change of check marks did, and the way back. */
export interface CheckChange<Member> {
  /** The members whose state it changed. */
  changed: Member[];
  /** Gives them their earlier state. */
  undo(): void;
}

/** Gives each member the state that `wanted` names for it, and leaves alone those that have it. */
export function changeChecks<Member extends Checkable>(
  members: Member[],
  wanted: (member: Member) => boolean,
): CheckChange<Member> {
  const steps = members
    .map((member) => ({ member, to: wanted(member), from: member.checked, wasMixed: member.indeterminate }))
    .filter(({ to, from, wasMixed }) => wasMixed || to !== from);
  for (const { member, to, wasMixed } of steps) {
    if (wasMixed) member.indeterminate = false;
    member.checked = to;
  }
  return {
    changed: steps.map(({ member }) => member),
    undo() {
      for (const { member, from, wasMixed } of steps) {
        member.checked = from;
        if (member.indeterminate !== wasMixed) member.indeterminate = wasMixed;
      }
    },
  };
}
