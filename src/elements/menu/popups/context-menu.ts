import type { CSSResultGroup } from 'lit';
import type { OpenRequest } from '../../../controllers/popup/open-request.js';
import { TriggerController } from '../../../controllers/popup/trigger-controller.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { distanceTo } from '../../../core/geometry.js';
import { anchorAt, anchorRectFor, elementOf, isGone, type Anchor } from '../../../dom/anchors.js';
import { selector } from '../../../dom/attributes.js';
import { consume, listen } from '../../../dom/events.js';
import { parentOf } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import { isLayer } from '../../../dom/layer-of.js';
import { awaitLongPress } from '../../../dom/long-press.js';
import { isElement } from '../../../dom/realm.js';
import { trackAnchor } from '../../../dom/track-anchor.js';
import { declareFor, type ForAttribute } from '../../base/for-attribute.js';
import { followDrag } from '../list/drag-release.js';
import { LIST } from '../protocol.js';
import { MenuElement } from './menu-element.js';
import { buttonlessStyles } from './menu.styles.js';

/** A focused element taller than this, in px, is an area: its menu opens within it, not below it. */
const TALLEST_ROW = 96;

/** A right-click that is released sooner than this, in ms, was no drag, however far the mouse has moved. */
const HOLD_MS = 250;

const isMenuKey = ({ key, shiftKey }: KeyboardEvent): boolean => key === 'ContextMenu' || (key === 'F10' && shiftKey);

/** An event's point, on its row. A row with no box there, as with `display: contents`, leaves it to what it holds. */
function anchorOn(row: Element, event: MouseEvent, path = event.composedPath()): Anchor {
  const within = path.slice(0, path.indexOf(row) + 1).filter(isElement);
  const holder = within.findLast((element) => distanceTo(anchorRectFor(element, element), event) < 1);
  return anchorAt(event.x, event.y, holder ?? within.findLast((element) => element.getClientRects().length));
}

export interface ContextMenuElement extends ForAttribute {}

/**
 * A menu that opens at the pointer on right-click or long press, and at the focused element on Shift+F10 or the menu
 * key. Shift with right-click leaves the browser's own menu.
 *
 * @tag context-menu
 * @prop for - The id of the element that it serves, in the same root. By default, it serves its parent.
 */
export class ContextMenuElement extends MenuElement {
  static override styles: CSSResultGroup = buttonlessStyles;

  static {
    declareFor(this);
  }

  /** Narrows it to the matching descendants. The match is the events' `source`. */
  @selector() declare selector: string;

  readonly #area = new TriggerController(this, this.popupController);

  constructor() {
    super();
    let stopWatching: Cleanup | undefined;
    this.popupController.observe({
      popupShown: () => {
        stopWatching?.();
        stopWatching = this.isSheet ? this.#closeWithRow() : undefined;
      },
      popupHidden: () => stopWatching?.(),
    });
  }

  /** @internal */
  get defaultRequest(): OpenRequest {
    return { source: this.#area.require(), sourceIsOutside: true };
  }

  /** @internal */
  get ownTrigger(): Element | undefined {
    return this.parentElement ?? parentOf(this);
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'for') this.#area.update();
    super.attributeChanged(name);
  }

  /** @internal */
  bindTrigger(area: Element): Cleanup {
    let stopPress: Cleanup | undefined;
    // A menu may stand within the area, and its filter and its sheet are outside its list.
    const isMenu = (node: HTMLElement): boolean => node === this || node.matches?.('[role=menu]');
    const sourceOf = (event: Event): HTMLElement | undefined => {
      const path = event.composedPath() as HTMLElement[];
      const within = path.slice(0, path.indexOf(area as HTMLElement) + 1);
      if (event.defaultPrevented || within.some(isMenu)) return undefined;
      const source = this.selector ? within.find((node) => node.matches?.(this.selector)) : within.at(-1);
      // What goes fullscreen is still part of its area, while a popup or a dialog never was.
      const isApart = (node: HTMLElement): boolean => isLayer(node) && !node.matches(':fullscreen');
      return source && !within.slice(0, within.indexOf(source)).some(isApart) ? source : undefined;
    };
    return combine(
      () => stopPress?.(),
      listen<MouseEvent>(area, 'contextmenu', (event) => {
        const source = !event.shiftKey && sourceOf(event);
        if (!source) return;
        consume(event);
        // Android sends this during a long press, which must not open the menu again.
        stopPress?.();
        // A screen reader's request has no point.
        if (event.clientX || event.clientY) this.#openAt(source, anchorOn(source, event));
        else this.#openAtElement(source, event.composedPath()[0] as Element);
        if (this.open) followDrag(event, { list: () => this[LIST], hold: HOLD_MS });
      }),
      listen<KeyboardEvent>(area, 'keydown', (event) => {
        const source = isMenuKey(event) && sourceOf(event);
        if (!source) return;
        consume(event);
        this.#openAtElement(source, activeElement(area) ?? source);
      }),
      // iOS sends no `contextmenu`.
      listen<PointerEvent>(area, 'pointerdown', (event) => {
        const source = event.pointerType === 'touch' && event.isPrimary && sourceOf(event);
        if (!source || claimedPresses.has(event)) return;
        claimedPresses.add(event);
        const path = event.composedPath();
        stopPress = awaitLongPress(
          event,
          () => source.isConnected && this.#openAt(source, anchorOn(source, event, path)),
        );
      }),
    );
  }

  /** A sheet follows no anchor, but must not offer actions for a row that has gone. */
  #closeWithRow(): Cleanup | undefined {
    const { request, surface } = this.popupController;
    const row = elementOf(request.anchor);
    return row && trackAnchor(row, surface, () => isGone(row) && this.requestClose('anchor', false));
  }

  #openAtElement(source: HTMLElement, element: Element): void {
    const { left, top, height } = anchorRectFor(element, element);
    this.#openAt(source, height > TALLEST_ROW ? anchorAt(left, top, element) : element);
  }

  #openAt(source: HTMLElement, anchor: Anchor): void {
    this.requestOpen({ source, anchor, sourceIsOutside: true });
  }
}

/** Where areas nest, a long press belongs to the innermost. */
const claimedPresses = new WeakSet<Event>();
