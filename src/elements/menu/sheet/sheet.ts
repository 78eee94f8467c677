import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { raise } from '../../../controllers/popup/anchored-presenter.js';
import { blockPage } from '../../../controllers/popup/block-page.js';
import type { PopupController } from '../../../controllers/popup/popup-controller.js';
import type { CloseReason } from '../../../controllers/popup/popup-event.js';
import type { PopupHost, PopupObserver, Presenter, SurfaceAria } from '../../../controllers/popup/protocol.js';
import { minWidthQuery } from '../../../core/breakpoints.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { settingsListeners, type SheetMode, type SheetPosition, type SheetSize } from '../../../core/config.js';
import { isShortcut, isTab, listen } from '../../../dom/events.js';
import { isRtl, isShown } from '../../../dom/flat-tree.js';
import { isFromLayerIn } from '../../../dom/layer-of.js';
import { observeSize } from '../../../dom/observe-size.js';
import { windowOf } from '../../../dom/realm.js';
import { stringsFor } from '../../../dom/strings.js';
import { sheetFor } from '../../../dom/style-sheets.js';
import { wrapTab } from '../../../dom/tab-ends.js';
import { words } from '../../../dom/words.js';
import { liftForChoices } from '../choice/lift.js';
import { levelsOf } from '../list/menu-tree.js';
import { LIST, type List } from '../protocol.js';
import { keepClearOfKeyboard } from './keyboard-room.js';
import { lockPageScroll } from './scroll-lock.js';
import { pageEdgesFor, type PageEdges } from './page-edges.js';
import { sheetStyles } from './sheet.styles.js';

interface SheetHost extends PopupHost {
  readonly [LIST]: List;
  readonly sheet: SheetMode;
  readonly sheetPosition: SheetPosition;
  readonly sheetSize: SheetSize;
  readonly parentList?: List;
}

const widerThanPhone = (menu: Element): MediaQueryList | undefined =>
  windowOf(menu).matchMedia?.(minWidthQuery('tablet'));

const sheets = new WeakMap<List, SheetPresenter>();

/** Shows a menu as a modal dialog at an edge of the screen. A submenu is a second one, in the place of the first. */
export class SheetPresenter implements Presenter, PopupObserver {
  readonly #host: SheetHost;
  readonly #popup: PopupController;
  readonly #list: List;
  #wasActive = false;
  #edges: PageEdges = {};
  /** The page's functions are asked once for each showing, or each render would replace a focused node. */
  #areEdgesStale = true;
  #stopWatching?: Cleanup;
  #endModal?: Cleanup;

  constructor(host: SheetHost, popup: PopupController) {
    this.#host = host;
    this.#popup = popup;
    this.#list = host[LIST];
    sheets.set(this.#list, this);
    popup.observe(this);
  }

  /** Whether the menu should be a sheet now. */
  get isWanted(): boolean {
    const { sheet, inline } = this.#host;
    return !inline && (sheet === 'always' || (sheet === 'phone' && widerThanPhone(this.#host)?.matches === false));
  }

  render(content: unknown, { name = '' }: SurfaceAria): unknown {
    const { back = 'Back', close = 'Close' } = stringsFor(this.#host);
    const { sheetPosition, sheetSize, transition } = this.#host;
    const isNested = !!this.#host.parentList?.opening?.isSheet;
    const isLogical = sheetPosition === 'start' || sheetPosition === 'end';
    const edge = !isLogical ? sheetPosition : (sheetPosition === 'start') === isRtl(this.#host) ? 'right' : 'left';
    if (this.#areEdgesStale && this.#popup.isOpen) {
      this.#areEdgesStale = false;
      this.#edges = pageEdgesFor(this.#host);
    }
    const { header = html`<span aria-hidden="true">${words(name)}</span>`, footer } = this.#edges;
    // By default, Safari's Tab passes over a button that has no `tabindex`.
    const backButton = html`<button part="back-button" tabindex="0" @click=${() => this.#popup.close('escape')}>${words(back)}</button>`;
    return html`<dialog
      part="surface sheet"
      aria-label=${name || nothing}
      data-edge=${edge}
      data-size=${sheetSize}
      ?data-nested=${isNested}
      ?data-slides=${!isNested && transition !== 'none'}
    >
      <div part="sheet-header">
        ${isNested ? backButton : nothing}
        <slot name="sheet-header">${keyed(this.#edges, header)}</slot>
        <button part="close-button" tabindex="0" aria-label=${close} @click=${() => this.#closeAll('trigger')}></button>
      </div>
      <div class="scroller">${content}</div>
      <slot name="sheet-footer" part="sheet-footer">${keyed(this.#edges, footer ? html`<div>${footer}</div>` : nothing)}</slot>
    </dialog>`;
  }

  show(): void {
    this.#popup.surface.popover = null;
    if (!this.#endModal) this.#beginModal();
  }

  release(): void {
    this.#endModal?.();
    this.#endModal = undefined;
  }

  /** The menu shows, in either form. */
  popupShown(): void {
    const media = widerThanPhone(this.#host);
    this.#stopWatching?.();
    this.#stopWatching = media && listen(media, 'change', this.#update);
    settingsListeners.add(this.#update);
    if (this.#wasActive === this.#isActive) return;
    this.#wasActive = this.#isActive;
    this.#followNewForm();
  }

  popupClosed(): void {
    this.#stopWatching?.();
    settingsListeners.delete(this.#update);
    this.#areEdgesStale = true;
    // A sheet stops being modal at once, so that focus can go back, and slides out as a popover.
    if (this.#isActive && this.#host.isConnected) raise(this.#popup.surface, this.#popup.request);
  }

  get #isActive(): boolean {
    return this.#popup.presenter === this;
  }

  #presentAgain(): void {
    if (this.#popup.isOpen && this.#host.isLive) this.#popup.present();
  }

  /** Levels change from the outermost in, so that each is stacked above its parent. */
  readonly #update = (): void => {
    const parent = this.#list.opening?.parent;
    if (parent && sheets.has(parent)) sheets.get(parent)!.#update();
    this.#areEdgesStale = true;
    this.#presentAgain();
  };

  #followNewForm(): void {
    const { current, submenu } = this.#list;
    // The new box starts at its top.
    current?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
    if (!submenu) return;
    const inner = sheets.get(submenu.list);
    // A submenu that keeps its form would be left beneath its parent.
    if (inner && inner.#host.sheet === this.#host.sheet) inner.#presentAgain();
    else submenu.list.opening?.close('resize');
  }

  #beginModal(): void {
    const root = this.#host.shadowRoot!;
    const dialog = root.querySelector('dialog')!;
    const styleSheet = sheetStyles.styleSheet && sheetFor(root, sheetStyles);
    if (styleSheet && !root.adoptedStyleSheets.includes(styleSheet)) root.adoptedStyleSheets.push(styleSheet);
    const parent = this.#host.parentList?.opening;
    const covered = parent?.isSheet ? parent.surface : undefined;
    const unblock = blockPage(
      dialog,
      () => this.#closeAll('outside'),
      (cancelable) => this.#host.requestClose('escape', cancelable),
    );
    covered?.toggleAttribute('data-covered', true);

    this.#endModal = combine(
      listen<KeyboardEvent>(dialog, 'keydown', (event) => isTab(event) && this.#onTab(dialog, event)),
      wrapTab(dialog),
      liftForChoices(dialog, this.#list),
      lockPageScroll(dialog.ownerDocument),
      keepClearOfKeyboard(dialog),
      // A modal dialog whose ancestor is hidden or closed would block the page unseen.
      observeSize(
        dialog,
        (width) => width || setTimeout(() => isShown(dialog) || this.#host.requestClose('anchor', false)),
      ),
      () => covered?.removeAttribute('data-covered'),
      unblock,
    );
  }

  #closeAll(reason: CloseReason): void {
    levelsOf(this.#list).at(-1)?.opening?.close(reason);
  }

  #onTab(dialog: HTMLElement, event: KeyboardEvent): void {
    if (isShortcut(event) || isFromLayerIn(event, dialog)) return;
    event.stopPropagation();
    if (!this.#list.current) this.#list.makeTabStop();
  }
}
