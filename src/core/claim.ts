/**
 * What we want of an attribute. A text is a default, which the author's own value wins over. `over` wins over the
 * author's, and `add` joins it as a list does. `null` and `false` want nothing.
 */
export type Claim = string | { over: string | null } | { add: string } | null | false;

/** One attribute of one node. */
export interface Account {
  author: string | null;
  /** The value that we last saw or left it with. */
  written: string | null;
  /** In the order that they were first made. There is mostly one, for which a map would cost far more. */
  claims: { owner: object; claim: Exclude<Claim, null | false> }[];
}

const holds = (list: string | null, part: string): boolean => ` ${list ?? ''} `.includes(` ${part} `);

/** Takes a value that someone else has written as the author's, less what we had added to the one before it. */
export function noteAuthor(account: Account, value: string | null): void {
  if (value === account.written) return;
  account.written = value;
  for (const { claim } of account.claims) {
    if (typeof claim === 'string' || !('add' in claim) || holds(account.author, claim.add)) continue;
    value &&= ` ${value} `.replace(` ${claim.add} `, ' ').trim() || null;
  }
  account.author = value;
}

/** The value that the author's and all the claims make. */
export function settle({ author: value, claims }: Account): string | null {
  for (const { claim } of claims) {
    if (typeof claim === 'string') value ??= claim;
    else if ('over' in claim) value = claim.over;
    else if (!holds(value, claim.add)) value = value ? `${value} ${claim.add}` : claim.add;
  }
  return value;
}

/** Whether the value is a state of ours, which changes often and which the author has no say in. */
export const isImposed = ({ claims }: Account): boolean =>
  claims.some(({ claim }) => typeof claim !== 'string' && 'over' in claim);
