import { RovingElement } from '../../base/roving-element.js';
import { isClosed, listAround } from '../list/menu-tree.js';
import { ADOPT, type List } from '../protocol.js';

/** Anything of ours that goes in a menu. It renders nothing until that menu opens. */
export class MenuPartElement<Events = object> extends RovingElement<Events> {
  /** @internal */
  [ADOPT](_list: List): void {
    this.renderNow();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sync?.();
    // No observer sees an upgrade, or what a wrapper renders in its shadow root.
    if (this.shadowRoot) listAround(this)?.queueRefresh();
  }

  /**
   * Brings the role and the ARIA states up to date.
   * @internal
   */
  protected sync?(): void;

  /** @internal */
  protected override get canSleep(): boolean {
    return isClosed(listAround(this));
  }

  /** @internal */
  protected override attributeChanged(_name: string): void {
    if (this.isLive) this.sync?.();
  }
}
