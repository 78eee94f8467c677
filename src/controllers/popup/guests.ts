import { after, combine, type Cleanup } from '../../core/cleanup.js';
import { listen } from '../../dom/events.js';
import { lineage, SHOWS_CHILDREN, walk } from '../../dom/flat-tree.js';
import { isModal, isOpenPopover } from '../../dom/layer-of.js';
import { observeSize } from '../../dom/observe-size.js';
import { keepAncestorsOut } from './ancestors.js';
import type { PopupController } from './popup-controller.js';
import type { CloseReason } from './popup-event.js';
import type { PopupObserver } from './protocol.js';

const isRaised = (element: Element): boolean => isModal(element) || isOpenPopover(element);

const GUESTS = Symbol();

type GuestHost = Element & { [GUESTS]?: GuestController };

function tellPopupsAround(event: Event): void {
  for (const box of [...lineage(event.target as Element)].reverse()) (box as GuestHost)[GUESTS]?.handleEvent(event);
}

/** `beforetoggle` does not leave a shadow root, so a popup has to listen in those of the components that it holds. */
export function listenInComponents(popup: Element): void {
  walk(popup, (element) => {
    // Adding the same listener again does nothing.
    if (!(SHOWS_CHILDREN in element)) element.shadowRoot?.addEventListener('beforetoggle', tellPopupsAround, true);
  });
}

/**
 * Looks after the dialogs and native popovers that are written inside a popup. They would vanish with its surface, a
 * modal one leaving the page frozen, so a closed surface stays rendered and unseen for as long as one of them shows.
 */
export class GuestController implements PopupObserver, EventListenerObject {
  readonly #host: Element;
  readonly #popup: PopupController;
  #guests?: Map<Element, Cleanup>;

  constructor(host: GuestHost, popup: PopupController) {
    this.#host = host;
    this.#popup = popup;
    popup.observe(this);
    host[GUESTS] = this;
    host.addEventListener('beforetoggle', this, true);
  }

  handleEvent(event: Event): void {
    const { target, newState } = event as ToggleEvent;
    if (newState === 'open' && !this.#popup.isOpen) this.#keep(target as HTMLElement);
  }

  popupWillShow(): void {
    this.#guests?.forEach((stop) => stop());
    this.#popup.hasGuests = false;
  }

  /** A popover closes with the popup around it, unless a choice has just shown it. */
  popupClosed(reason: CloseReason): void {
    this.#forEachGuest((guest) => (isModal(guest) || reason === 'choose' ? this.#keep(guest) : guest.hidePopover()));
  }

  /** A component's dialog may have opened unheard during the exit. */
  popupHidden(): void {
    if (this.#popup.isOpen) return;
    this.#forEachGuest((guest) => this.#keep(guest));
    listenInComponents(this.#host);
  }

  #forEachGuest(visit: (guest: HTMLElement) => void): void {
    walk(this.#host, (element) => isRaised(element) && (visit(element), true));
  }

  #keep(guest: HTMLElement): void {
    const guests = (this.#guests ??= new Map<Element, Cleanup>());
    if (guests.has(guest)) return;
    // This overrides the visibility that it inherits, and writes nothing on the page's node.
    const override = guest.animate?.({ visibility: ['visible', 'visible'] }, { duration: Infinity });
    const check = (): void => {
      if (isRaised(guest)) return;
      guests.get(guest)?.();
      if (!guests.size) this.#popup.hasGuests = false;
    };
    guests.set(
      guest,
      combine(
        () => guests.delete(guest),
        () => override?.cancel(),
        // It may be cancelled, closed or removed.
        after(0, check),
        listen(guest, 'toggle close', check),
        observeSize(guest, check),
        keepAncestorsOut(guest),
      ),
    );
    this.#popup.hasGuests = true;
  }
}
