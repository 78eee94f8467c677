import { changeChecks, checkStateOf, type Checkable, type CheckChange, type CheckState } from '../core/check-state.js';
import type { Cleanup } from '../core/cleanup.js';
import { requestUpdate, type ControllerHost } from './host.js';

/** Which members a `TriStateController` leaves alone. */
export interface TriStateOptions<Member> {
  /** Whether a member must keep its state. By default, whether its `disabled` is set. */
  isLocked?: (member: Member) => boolean;
}

/**
 * Sums up many check marks as none, mixed or all, and works them as a "select all" box does. It keeps counts, so a
 * change to one member costs the same however many there are.
 */
export class TriStateController<Member extends Checkable = Checkable> {
  readonly #host: ControllerHost | null;
  readonly #isLocked: (member: Member) => boolean;
  readonly #states = new Map<Member, CheckState>();
  readonly #counts: Record<CheckState, number> = { none: 0, mixed: 0, all: 0 };
  readonly #subscribers = new Set<() => void>();
  #earlierMix = new WeakSet<Member>();

  /** With no host, only subscribers hear of changes. */
  constructor(host: ControllerHost | null, { isLocked }: TriStateOptions<Member> = {}) {
    this.#host = host;
    this.#isLocked = isLocked ?? ((member) => !!(member as { disabled?: boolean }).disabled);
  }

  /** The members, in the order in which they were first tracked. */
  get members(): Member[] {
    return [...this.#states.keys()];
  }

  /** What the members hold, locked ones included. */
  get state(): CheckState {
    const { none, mixed, all } = this.#counts;
    return mixed || (none && all) ? 'mixed' : all ? 'all' : 'none';
  }

  /** Adds a member. Call it again whenever the member changes. */
  track(member: Member): void {
    this.#record(member, checkStateOf(member));
  }

  /** Removes a member. */
  untrack(member: Member): void {
    this.#record(member);
  }

  /** Calls back as soon as `state` changes. The host updates too. */
  subscribe(callback: () => void): Cleanup {
    this.#subscribers.add(callback);
    return () => this.#subscribers.delete(callback);
  }

  /** Checks or unchecks every member that is not locked. */
  setAll(checked: boolean): CheckChange<Member> {
    return this.#change(this.#freeMembers, () => checked);
  }

  /** Goes from mixed to all, and from all to none. From none it goes to all, or with `restoreMixed` to the last mix. */
  toggle(restoreMixed = false): CheckChange<Member> {
    // Only members that can change decide the next step, or a locked one would stall the cycle.
    const members = this.#freeMembers;
    if (members.every((member) => checkStateOf(member) === 'all')) return this.#change(members, () => false);
    const checked = members.filter((member) => member.checked);
    const mix = this.#earlierMix;
    if (checked.length) this.#earlierMix = new WeakSet(checked);
    const restores = restoreMixed && !checked.length && members.some((member) => mix.has(member));
    return this.#change(members, (member) => !restores || mix.has(member));
  }

  get #freeMembers(): Member[] {
    return this.members.filter((member) => !this.#isLocked(member));
  }

  #change(members: Member[], wanted: (member: Member) => boolean): CheckChange<Member> {
    const { changed, undo } = changeChecks(members, wanted);
    const recount = (): void => changed.forEach((member) => this.#states.has(member) && this.track(member));
    recount();
    return {
      changed,
      undo() {
        undo();
        recount();
      },
    };
  }

  #record(member: Member, state?: CheckState): void {
    const before = this.state;
    const old = this.#states.get(member);
    if (old) this.#counts[old]--;
    if (state) {
      this.#counts[state]++;
      this.#states.set(member, state);
    } else this.#states.delete(member);
    if (this.state === before) return;
    this.#subscribers.forEach((callback) => callback());
    requestUpdate(this.#host);
  }
}
