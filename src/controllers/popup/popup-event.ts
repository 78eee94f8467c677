/** Why a popup closes. */
export type CloseReason =
  'trigger' | 'choose' | 'escape' | 'tab' | 'outside' | 'leave' | 'scroll' | 'resize' | 'anchor' | 'script';

/** A step in a popup's opening or closing, or a change of its placement. It does not bubble. */
export class PopupEvent extends Event {
  /** The element that the popup was opened from. */
  readonly source: Element | null;
  /** Why it closes. The opening events have none. */
  readonly reason?: CloseReason;

  constructor(type: keyof PopupEvents, init: EventInit & { source: Element | null; reason?: CloseReason }) {
    super(type, init);
    this.source = init.source;
    this.reason = init.reason;
  }
}

export interface PopupEvents {
  'before-open': PopupEvent;
  open: PopupEvent;
  'after-open': PopupEvent;
  'before-close': PopupEvent;
  close: PopupEvent;
  'after-close': PopupEvent;
  'placement-change': PopupEvent;
}
