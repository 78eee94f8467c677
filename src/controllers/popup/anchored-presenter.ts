import { html, nothing } from 'lit';
import type { Cleanup } from '../../core/cleanup.js';
import { lineOf, type Anchor } from '../../dom/anchors.js';
import { hasNativeCommands } from '../../dom/commands.js';
import { closest, isWithin } from '../../dom/flat-tree.js';
import { nextFrame } from '../../dom/realm.js';
import { PositionController, type PositionChange } from '../position.js';
import { boxOf, type OpenRequest } from './open-request.js';
import type { PopupHost, Presented, Presenter, SurfaceAria } from './protocol.js';
import { SideStates } from './side-states.js';

/** Shows a surface in the top layer as a popover, unless it is there already. Gives whether that could be done. */
export function raise(surface: HTMLElement, { returnTo, source }: OpenRequest, kind = 'manual'): boolean {
  if (surface.popover) return true;
  surface.popover = kind;
  // The source makes the popup next in tab order after it.
  const before = (returnTo ?? source) as HTMLElement | null;
  const isUsable = before?.ownerDocument === surface.ownerDocument && 'offsetTop' in before;
  try {
    if (surface.isConnected) surface.showPopover?.(isUsable ? { source: before } : undefined);
    return true;
  } catch {
    // No popover can be shown while another is showing or hiding.
    surface.popover = null;
    return false;
  }
}

/**
 * A native popover closes on any press outside it. Only another of its kind that it is the source of counts as inside,
 * and browsers that lack commands do not know the source.
 */
function isChildOfAutoPopover(surface: HTMLElement, source: Element | null): boolean {
  const parent = closest(source, (ancestor) => (ancestor as HTMLElement).popover === 'auto');
  return !!parent && !isWithin(surface, parent) && surface.role !== 'tooltip' && hasNativeCommands();
}

/** Shows a popup by its anchor, in the top layer, or with `inline` in the page's flow. */
export class AnchoredPresenter implements Presenter {
  readonly position: PositionController;
  readonly #host: PopupHost;
  readonly #popup: Presented;
  readonly #sides: SideStates;
  /** The line is picked once, while the pointer's place still means something. */
  #picked?: { whole: Anchor; line: Anchor };
  #stopRetrying?: Cleanup;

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
    const { inline, isPersistent } = this.#host;
    const kind = !isPersistent && isChildOfAutoPopover(surface, request.source) ? 'auto' : 'manual';
    this.#stopRetrying?.();
    if (inline) surface.popover = null;
    else if (!raise(surface, request, kind)) this.#stopRetrying = nextFrame(surface, () => this.show());
    this.#sides.update();
    this.position.start();
  }

  release(): void {
    this.#stopRetrying?.();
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
