import type { LitElement } from 'lit';
import type { Anchor, PositionController, PositionOptions } from '../position.js';
import type { OpenRequest } from './open-request.js';
import type { CloseReason } from './popup-event.js';

/** A popup element, as its controllers see it. */
export interface PopupHost extends LitElement {
  readonly isLive: boolean;
  readonly open: boolean;
  readonly inline: boolean;
  readonly transition: string;
  readonly closeOnResize: boolean;
  readonly closesOnScroll: boolean;
  readonly disableVhBounds: boolean;
  readonly isPersistent: boolean;
  /** Whether opening it closes others of its kind, as with menus. */
  readonly isExclusive?: boolean;
  readonly alsoInside: string;
  readonly fixedTo: Anchor | null;
  readonly placementOptions: Omit<PositionOptions, 'floating'>;
  /** The opening that a script gets when it names no anchor. */
  readonly defaultRequest: OpenRequest;
  /** Gives a presenter other than the anchored one, where the popup wants it. */
  choosePresenter?(): Presenter | undefined;
  /** A button with a shared menu passes these on to that menu. */
  requestOpen(request: OpenRequest, cancelable?: boolean): void;
  requestClose(reason: CloseReason, cancelable?: boolean): boolean;
  renderNow(): void;
  setState(state: string, on: boolean): void;
}

/** A popup, as its presenter sees it. */
export interface Presented {
  readonly surface: HTMLElement;
  readonly request: OpenRequest;
  observe(observer: PopupObserver): void;
}

/** What a surface is to a screen reader. */
export interface SurfaceAria {
  role?: 'dialog' | 'tooltip';
  name?: string;
}

/** One way to put a popup's surface on screen. Each method may be called again. */
export interface Presenter {
  readonly position?: PositionController;
  /** The surface, with the part `surface`, around some content. */
  render(content: unknown, aria: SurfaceAria): unknown;
  show(): void;
  /** The popup has closed. The surface gives the page back, and stays in sight for its exit. */
  release(): void;
}

/** Takes part in a popup's life cycle. The steps are in their order. */
export interface PopupObserver {
  /** `before-open` is next. */
  popupWillOpen?(): void;
  /** The surface has rendered, and is about to be placed. It happens again when an open popup changes its form. */
  popupWillShow?(): void;
  /** The surface is in place. `hasLostFocus` says that a change of form took away the element that had focus. */
  popupShown?(hasLostFocus: boolean): void;
  /** The `open` event is next. */
  popupOpened?(request: OpenRequest): void;
  /** Focus goes back next. */
  popupClosed?(reason: CloseReason): void;
  /** The surface is off screen. */
  popupHidden?(): void;
  /** Nothing of it shows any more, or its opening was cancelled. */
  popupEnded?(): void;
  /** Whether an element elsewhere in the page counts as inside the popup. */
  popupHolds?(element: Element): boolean;
}
