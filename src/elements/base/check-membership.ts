import type { TriStateController } from '../../controllers/tri-state.js';
import type { Checkable, CheckState } from '../../core/check-state.js';
import type { Cleanup } from '../../core/cleanup.js';

/** Ties a checkbox to the tallies around it: as one of their members, or as the "select all" of one. */
export class CheckMembership<Member extends Checkable> {
  readonly #member: Member;
  #tallies: TriStateController<Member>[] = [];
  #led?: TriStateController<Member>;
  #leave?: Cleanup;

  constructor(member: Member) {
    this.#member = member;
  }

  /** The tally that this checkbox is the "select all" of. */
  get led(): TriStateController<Member> | undefined {
    return this.#led;
  }

  get summary(): CheckState | undefined {
    return this.#led?.state;
  }

  join(tallies: TriStateController<Member>[]): void {
    this.leave();
    this.#tallies = tallies;
    this.report();
  }

  lead(tally: TriStateController<Member> | undefined, onSummary: () => void): void {
    this.leave();
    this.#led = tally;
    this.#leave = tally?.subscribe(onSummary);
  }

  leave(): void {
    this.#leave?.();
    this.#led = undefined;
    for (const tally of this.#tallies.splice(0)) tally.untrack(this.#member);
  }

  /** Call this when the checkbox has changed. */
  report(): void {
    for (const tally of this.#tallies) tally.track(this.#member);
  }
}
