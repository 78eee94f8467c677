import { html, nothing } from 'lit';
import { combine, type Cleanup } from '../../core/cleanup.js';
import { closest, isWithin } from '../../dom/flat-tree.js';
import { activeElement } from '../../dom/focus.js';
import { isModal, nativeLayersNear } from '../../dom/layer-of.js';
import { AnchoredPresenter, raise } from './anchored-presenter.js';
import { blockPage } from './block-page.js';
import type { OpenRequest } from './open-request.js';
import type { PopupController } from './popup-controller.js';
import type { PopupHost, PopupObserver, SurfaceAria } from './protocol.js';

/** Whether a popup is outside the top modal dialog or the fullscreen element, and so inert. It holds for an opening. */
export function isBlocked(host: Element, request: OpenRequest): boolean {
  if (request.isBlocked !== undefined) return request.isBlocked;
  const modals = nativeLayersNear(host).filter(
    (layer) =>
      layer.getRootNode() !== host.shadowRoot &&
      (isModal(layer) || layer === (layer.getRootNode() as Document).fullscreenElement),
  );
  // Only the top one can have focus or be pressed.
  const top = [activeElement(host), request.source]
    .map((element) => closest(element, (ancestor) => modals.includes(ancestor)))
    .find(Boolean);
  const isInside = (modal: Element): boolean => isWithin(host, modal);
  return (request.isBlocked = top ? !isInside(top) : modals.length > 0 && !modals.some(isInside));
}

/** Shows a popup by its anchor as a modal dialog: the only thing that can be used above another such dialog. */
export class ModalPresenter extends AnchoredPresenter implements PopupObserver {
  readonly #host: PopupHost;
  readonly #popup: PopupController;
  readonly #whileModal: (dialog: HTMLDialogElement) => Cleanup;
  #unblock?: Cleanup;

  constructor(host: PopupHost, popup: PopupController, whileModal: (dialog: HTMLDialogElement) => Cleanup) {
    super(host, popup);
    this.#host = host;
    this.#popup = popup;
    this.#whileModal = whileModal;
    popup.observe(this);
  }

  override render(content: unknown, { name }: SurfaceAria): unknown {
    const { transition, isPersistent } = this.#host;
    return html`<dialog
      part="surface"
      hidden
      tabindex="-1"
      closedby=${isPersistent ? 'none' : nothing}
      data-transition=${transition === 'none' ? nothing : transition}
      aria-label=${name || nothing}
    >${content}</dialog>`;
  }

  override show(): void {
    const host = this.#host;
    const dialog = this.#popup.surface as HTMLDialogElement;
    dialog.popover = null;
    this.#unblock ??= combine(
      blockPage(
        dialog,
        () => host.isPersistent || host.requestClose('outside'),
        (cancelable) => (host.isPersistent && cancelable) || host.requestClose('escape', cancelable),
      ),
      this.#whileModal(dialog),
    );
    this.position.start();
  }

  override release(): void {
    super.release();
    this.#unblock = void this.#unblock?.();
  }

  /** It stops being modal at once, so that focus can go back, and exits as a popover. */
  popupClosed(): void {
    const { presenter, surface, request } = this.#popup;
    if (presenter === this) raise(surface, request);
  }
}
