/** The user has changed members of a checkbox group. Each group fires its own, so it does not bubble. */
export class ValueChangeEvent extends Event {
  /** The values of the checked members. */
  readonly value: string[];

  constructor(value: string[]) {
    super('value-change');
    this.value = value;
  }
}
