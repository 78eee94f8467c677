/** Entries could not be loaded. It bubbles, so that a menu hears of its submenus. */
export class LoadErrorEvent extends Event {
  /** What `load` threw or rejected with, or an error that says what was wrong with its result. */
  readonly error: unknown;

  constructor(error: unknown) {
    super('load-error', { bubbles: true });
    this.error = error;
  }
}
