import type { OpenRequest } from '../../../controllers/popup/open-request.js';
import type { PopupController } from '../../../controllers/popup/popup-controller.js';
import type { PopupHost, PopupObserver } from '../../../controllers/popup/protocol.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import type { Placement } from '../../../core/placement.js';
import { isShortcut, isTab, listen } from '../../../dom/events.js';
import { activeElement, FOCUSABLE, isTextField, tabStopsIn } from '../../../dom/focus.js';
import { isFromLayerIn } from '../../../dom/layer-of.js';
import { catchTab } from '../../../dom/tab-ends.js';
import type { MenuList } from '../list/menu-list.js';
import { levelsOf } from '../list/menu-tree.js';
import { LIST, type List } from '../protocol.js';
import { mayTabWithin, measureEdges, showEdges } from './menu-edges.js';

/** A button that opens a menu: its own, or a shared one. */
export interface Opener extends HTMLElement {
  /** The list that the button is an item of. */
  readonly parentList?: List;
  readonly placement: Placement;
  menuToggled(open: boolean): void;
}

export interface MenuRequest extends OpenRequest {
  opener?: Opener;
}

interface MenuHost extends PopupHost {
  readonly [LIST]: MenuList;
  readonly parentList?: List;
  readonly isSheet: boolean;
  showInitialItem(focus: boolean): boolean;
}

/** A press between the items leaves focus on its item. Links and fields keep the browser's own menu. */
function keepsDefault(event: Event, surface: Element, container: Element): boolean {
  const path = event.composedPath() as Element[];
  if (event.type === 'contextmenu') return isTextField(path[0]) || path.some((node) => node.localName === 'a');
  const isFrame = (node?: Element): boolean => node === container || !!node?.matches?.('slot.edge');
  return path[0] !== surface && !isFrame(path.find((node) => isFrame(node) || node.matches?.(FOCUSABLE)));
}

/** Runs a menu's list for as long as its popup is open, and tells the button that opened it. */
export class MenuController implements PopupObserver {
  readonly #host: MenuHost;
  readonly #popup: PopupController;
  #stopListening?: Cleanup;
  #stopCatchingTab?: Cleanup;

  constructor(host: MenuHost, popup: PopupController) {
    this.#host = host;
    this.#popup = popup;
    popup.observe(this);
  }

  get opener(): Opener | undefined {
    return (this.#popup.request as MenuRequest).opener;
  }

  popupWillShow(): void {
    const { surface, request, stages } = this.#popup;
    const { [LIST]: list, parentList, isSheet } = this.#host;
    const container = surface.querySelector<HTMLElement>('[role=menu]')!;
    if (stages.stage === 'enter') container.classList.remove('gutter');
    list.start(container, {
      source: request.source,
      pointer: request.pointer,
      surface,
      scroller: container.parentElement!,
      parent: parentList,
      isSheet,
      close: (reason) => this.#popup.close(reason),
    });
    this.#stopListening?.();
    this.#stopListening = combine(
      showEdges(surface),
      listen<KeyboardEvent>(surface, 'keydown', (event) => {
        if (!isTab(event) || isSheet || event.defaultPrevented || isShortcut(event) || isFromLayerIn(event, surface))
          return;
        event.stopPropagation();
        this.#onTab(event);
      }),
      () => this.#stopCatchingTab?.(),
      listen(surface, 'mousedown contextmenu', (event) => {
        if (!isFromLayerIn(event, surface) && !keepsDefault(event, surface, container)) event.preventDefault();
      }),
    );
  }

  popupShown(hasLostFocus: boolean): void {
    const list = this.#host[LIST];
    if (list.wakeNear()) this.#popup.reposition();
    measureEdges(this.#popup.surface);
    if (hasLostFocus) list.enter(true);
    else if (this.#popup.stages.stage !== 'enter') list.refresh();
  }

  popupOpened(request: MenuRequest): void {
    const { opener } = request;
    const { [LIST]: list, inline } = this.#host;
    opener?.parentList?.submenuOpened(opener, list);
    opener?.menuToggled(true);
    request.focus ??= !(request.isInitial && inline);
    // A menu that is in the page from the start must not scroll that.
    const isOnItem = (request.focus || !request.isInitial) && this.#host.showInitialItem(!!request.focus);
    if (request.focus && !isOnItem) list.enter(request.focus);
    else if (!request.focus && inline) list.makeTabStop();
  }

  popupClosed(): void {
    this.#stopListening?.();
    this.#host[LIST].stop();
    this.opener?.menuToggled(false);
  }

  #onTab(event: KeyboardEvent): void {
    const list = this.#host[LIST];
    const { surface } = this.#popup;
    const close = (): boolean => levelsOf(list).at(-1)?.opening?.close('tab') !== false;
    this.#stopCatchingTab?.();
    if (!mayTabWithin(list, event.shiftKey)) {
      // With focus back on the trigger, the browser goes on from there.
      if (!close()) event.preventDefault();
      return;
    }
    list.submenu?.list.opening?.close('tab');
    const from = activeElement(surface);
    this.#stopCatchingTab = catchTab(surface, event, () => {
      if (!close()) return from?.focus();
      // The key is spent, so the step on from the trigger is ours to take.
      const stops = tabStopsIn(surface.ownerDocument.body);
      const index = stops.indexOf(activeElement(this.#host)!);
      if (index >= 0) stops[index + (event.shiftKey ? -1 : 1)]?.focus();
    });
  }
}
