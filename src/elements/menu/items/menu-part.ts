import { RovingElement } from '../../base/roving-element.js';
import { isClosed, listAround } from '../list/menu-tree.js';
import { ADOPT, type List } from '../protocol.js';

/** No observer sees an upgrade, or what a wrapper renders in its shadow root, so a part tells its open menu itself. */
export function reportArrival(part: Element): void {
  if (part.shadowRoot) listAround(part)?.queueRefresh();
}

/** Anything of ours, other than an `ItemElement`, that goes in a menu. It renders nothing until that menu opens. */
export class MenuPartElement<Events = object> extends RovingElement<Events> {
  /** @internal */
  [ADOPT](_list: List): void {
    this.renderNow();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    reportArrival(this);
  }

  /** @internal */
  protected override get canSleep(): boolean {
    return isClosed(listAround(this));
  }
}
