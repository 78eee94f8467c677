/** The user has chosen an item. It bubbles from the item, and cancelling it keeps the menu open. */
export class ChooseEvent<Value = string, Data = unknown> extends Event {
  /** The item's element. */
  readonly item: HTMLElement;
  /** The item's `value`, else its text. For data, the entry's value, whatever its type. */
  readonly value: Value;
  /** The element that the outermost menu was opened from. */
  readonly source: Element | null;
  /** The entry that the item was made from, if it came from data. */
  readonly data?: Data;

  constructor(init: { item: HTMLElement; value: Value; source: Element | null; data?: Data }) {
    super('choose', { bubbles: true, composed: true, cancelable: true });
    this.item = init.item;
    this.value = init.value;
    this.source = init.source;
    this.data = init.data;
  }
}

export interface ChooseEvents {
  choose: ChooseEvent;
}
