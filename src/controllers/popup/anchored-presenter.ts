import { html, nothing } from 'lit';
import { lineOf, type Anchor } from '../../dom/anchors.js';
import { PositionController, type PositionChange } from '../position.js';
import { boxOf, type OpenRequest } from './open-request.js';
import type { PopupHost, Presented, Presenter, SurfaceAria } from './protocol.js';
import { SideStates } from './side-states.js';

/** Shows a surface in the top layer as a manual popover, unless it is there already. */
export function raise(surface: HTMLElement, { returnTo, source }: OpenRequest): void {
  if (surface.popover) return;
  surface.popover = 'manual';
  // The source makes the popup next in tab order after it.
  const before = returnTo ?? source;
  if (surface.isConnected)
    surface.showPopover?.(before && 'popover' in before ? { source: before as HTMLElement } : undefined);
}

/** Shows a popup by its anchor, in the top layer, or with `inline` in the page's flow. */
export class AnchoredPresenter implements Presenter {
  readonly position: PositionController;
  readonly #host: PopupHost;
  readonly #popup: Presented;
  readonly #sides: SideStates;
  /** The line is picked once, while the pointer's place still means something. */
  #picked?: { whole: Anchor; line: Anchor };

  constructor(host: PopupHost, popup: Presented) {
    this.#host = host;
    this.#popup = popup;
    this.#sides = new SideStates(host, popup);
    this.position = new PositionController(host, () => {
      const options = host.placementOptions;
      return {
        ...options,
        floating: popup.surface,
        anchor: this.#anchor,
        point: popup.request.point,
        onPosition: (position, anchorRect) => {
          options.onPosition?.(position, anchorRect);
          this.#sides.update(position.placement);
        },
        onChange: (change) => this.#onChange(change),
      };
    });
  }

  render(content: unknown, { role, name }: SurfaceAria): unknown {
    const { transition } = this.#host;
    return html`<div
      part="surface"
      hidden
      data-transition=${transition === 'none' ? nothing : transition}
      role=${role ?? nothing}
      tabindex=${role === 'dialog' ? -1 : nothing}
      aria-label=${(role && name) || nothing}
    >${content}</div>`;
  }

  show(): void {
    const { surface, request } = this.#popup;
    if (this.#host.inline) surface.popover = null;
    else raise(surface, request);
    this.#sides.update();
    this.position.start();
  }

  release(): void {
    this.position.stop();
    this.#picked = undefined;
  }

  get #anchor(): Anchor | undefined {
    const { anchor, fallbackAnchor, source, pointer } = this.#popup.request;
    const whole = boxOf(anchor ?? this.#host.fixedTo ?? fallbackAnchor ?? source);
    if (whole !== this.#picked?.whole) this.#picked = whole ? { whole, line: lineOf(whole, pointer) } : undefined;
    return this.#picked?.line;
  }

  #onChange(change: PositionChange): void {
    const host = this.#host;
    if (change === 'scroll' || change === 'resize') {
      if (change === 'scroll' ? host.closesOnScroll : host.closeOnResize) host.requestClose(change);
    } else if (change === 'gone' || !(host.inline || host.isPersistent || host.disableVhBounds)) {
      host.requestClose('anchor', false);
    }
  }
}
