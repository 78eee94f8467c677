import { combine, type Cleanup } from '../core/cleanup.js';
import { afterDispatch, consume, isComposing, listen } from '../dom/events.js';
import { closest, isWithin, lineage } from '../dom/flat-tree.js';
import { activeElement } from '../dom/focus.js';
import { nativeLayersNear } from '../dom/layer-of.js';
import { isElement, windowOf } from '../dom/realm.js';
import { isOnScrollbar } from '../dom/scrollbar.js';

/** An open popup, as the stack that hands out Escape and outside presses sees it. */
export interface Layer {
  surface: HTMLElement;
  /** What opened it. A layer that is opened from inside another is its child. */
  source: Element | null;
  /** Whether a press on the source is left to the source, which toggles the popup. */
  sourceToggles: boolean;
  /** Whether it is a menu that makes way for another. */
  yields?: boolean;
  /** Where focus goes when it closes: to the first of these that takes it. */
  returnTo?: (HTMLElement | null | undefined)[];
  isPersistent(): boolean;
  /** Whether an element elsewhere in the page counts as inside. */
  holds?(element: Element): boolean;
  close(reason: string, cancelable?: boolean): void;
}

const stack: Layer[] = [];
/** The browser's layers that were open before each of ours. */
const nativeBeneath = new WeakMap<Layer, Set<Element>>();
const pressed = new Set<Layer>();
let windows = new Set<Window | null>();
let stopListening: Cleanup | undefined;

/** The layers that are open inside one, at any depth, topmost first. */
export function layersWithin(outer: Layer): Layer[] {
  const family: Layer[] = [outer];
  for (const layer of stack.slice(stack.indexOf(outer) + 1)) {
    const isHolder = (ancestor: Element): boolean =>
      family.some((member) => member.surface === ancestor || member.holds?.(ancestor));
    if (closest(layer.source, isHolder) || closest(layer.surface, isHolder)) family.push(layer);
  }
  return family.slice(1).reverse();
}

/** The menus that have to make way for a newer one, as it is not inside them. */
export const rivalsOf = (layer: Layer): Layer[] =>
  stack
    .slice(0, Math.max(stack.indexOf(layer), 0))
    .filter((each) => each.yields && !layersWithin(each).includes(layer));

const nativeAbove = (layer: Layer): Element[] =>
  nativeLayersNear(layer.surface).filter(
    (native) =>
      !nativeBeneath.get(layer)!.has(native) && !isWithin(layer.surface, native) && !isWithin(layer.source, native),
  );

/** Whether a path leads through a layer, through what counts as inside it, or through a native layer above it. */
function passesThrough(layer: Layer, path: Iterable<EventTarget>): boolean {
  const own = [layer.surface, ...nativeAbove(layer)];
  return [...path].some((node) => isElement(node) && (own.includes(node) || layer.holds?.(node)));
}

/** Whether an element is part of the open popup with some surface, or of one that was opened from that. */
export function isInsidePopup(element: Element | null | undefined, surface: Element): boolean {
  const layer = stack.find((each) => each.surface === surface);
  if (!layer) return isWithin(element, surface);
  return [layer, ...layersWithin(layer)].some((each) => passesThrough(each, lineage(element)));
}

/** A manual popover and a dialog that is neither modal nor `closedby` are the page's to close. */
function takesEscape(native: Element): boolean {
  const { popover, localName, closedBy = 'none' } = native as HTMLElement & { closedBy?: string };
  if (localName === 'dialog' && !popover) return native.matches(':modal') || closedBy !== 'none';
  return popover !== 'manual' || native.matches(':modal');
}

const dismissable = (): Layer[] => stack.filter((layer) => !layer.isPersistent()).reverse();

function onKeyDown(event: KeyboardEvent): void {
  const [top] = event.key === 'Escape' && !isComposing(event) && !event.defaultPrevented ? dismissable() : [];
  if (!top || nativeAbove(top).some(takesEscape)) return;
  // The layer's own content gets the key first, and the layer hears it again on the way up.
  if (event.eventPhase === event.CAPTURING_PHASE && passesThrough(top, event.composedPath())) return;
  // Unless the key is cancelled, it also closes the dialog around the layer.
  consume(event);
  top.close('escape');
}

function closeUnpressed(layers: Layer[]): void {
  const outside = layers.filter((layer) => ![layer, ...layersWithin(layer)].some((inner) => pressed.has(inner)));
  pressed.clear();
  // A popup that the press itself has opened anew is another layer by now.
  for (const layer of outside) if (stack.includes(layer)) layer.close('outside');
}

function notePress(path: EventTarget[]): void {
  for (const layer of stack) if (passesThrough(layer, path)) pressed.add(layer);
}

function onPointerDown(event: PointerEvent): void {
  const layers = isOnScrollbar(event) ? [] : dismissable();
  notePress(event.composedPath());
  // A closed shadow root hides its inside from the window, so each layer also reports its own presses.
  afterDispatch(event, () => closeUnpressed(layers));
}

/** A press on a scrollbar leaves a popup open, so it must not take focus from that. */
function onMouseDown(event: MouseEvent): void {
  const hasFocus = ({ surface }: Layer): boolean => isWithin(activeElement(surface), surface);
  if (stack.some(hasFocus) && isOnScrollbar(event)) event.preventDefault();
}

/** A press in a frame that we do not listen to shows only as the window's loss of focus. */
function onBlur(view: Window): void {
  const frame = activeElement(view.document) as HTMLIFrameElement | null;
  if (frame?.localName !== 'iframe' || windows.has(frame.contentWindow)) return;
  notePress([...lineage(frame)]);
  closeUnpressed(dismissable());
}

/** The top layer stacks by age, so a surface has to be shown anew to get above what has come since. */
export function raiseAgain(surface: HTMLElement): void {
  if (!surface.popover || !surface.matches(':popover-open')) return;
  surface.hidePopover();
  surface.showPopover();
}

function onFullscreen({ target }: Event): void {
  for (const { surface } of stack) if (isWithin(surface, target as Element)) raiseAgain(surface);
}

/** An element's window, and those around it that are of the same origin. */
function* windowsAround(element: Element | null): Generator<Window> {
  for (; element; element = windowOf(element).frameElement) yield windowOf(element);
}

/** Call this when an open popup may have been moved to another window. */
export function listenToWindows(): void {
  stopListening?.();
  const views = new Set(stack.flatMap(({ surface, source }) => [...windowsAround(surface), ...windowsAround(source)]));
  windows = views;
  stopListening = combine(
    ...[...views].flatMap((view) => [
      listen(view, 'keydown', onKeyDown, true),
      listen(view, 'keydown', onKeyDown),
      listen(view, 'pointerdown', onPointerDown, true),
      listen(view, 'mousedown', onMouseDown),
      listen(view, 'blur', () => setTimeout(() => onBlur(view))),
      listen(view, 'fullscreenchange', onFullscreen),
    ]),
  );
}

/** Puts a layer on top of the stack. Windows have listeners only while the stack holds one. */
export function openLayer(layer: Layer): Cleanup {
  const { surface, source, sourceToggles } = layer;
  const beneath = new Set(nativeLayersNear(surface));
  nativeBeneath.set(layer, beneath);
  stack.push(layer);
  listenToWindows();
  const press = (): unknown => pressed.add(layer);
  return combine(
    // One that opens again is above.
    ...[...beneath].map((native) => listen(native, 'beforetoggle close', () => beneath.delete(native))),
    listen(surface, 'keydown', onKeyDown),
    listen(surface, 'pointerdown', press, true),
    sourceToggles && source && listen(source, 'pointerdown', press, true),
    () => {
      stack.splice(stack.indexOf(layer), 1);
      listenToWindows();
    },
  );
}
