import { combine, type Cleanup } from '../core/cleanup.js';
import { afterDispatch, consume, listen } from '../dom/events.js';
import { closest, isWithin, read, SHOWS_CHILDREN } from '../dom/flat-tree.js';
import { activeElement } from '../dom/focus.js';

/** An open popup, as the stack that hands out Escape and outside presses sees it. */
export interface Layer {
  surface: HTMLElement;
  /** What opened it. A layer that is opened from inside another is its child. */
  source: Element | null;
  /** Whether a press on the source is left to the source, which toggles the popup. */
  sourceToggles: boolean;
  isPersistent(): boolean;
  close(reason: string, cancelable?: boolean): void;
}

const isSurface = (element: Element): boolean =>
  !!element.part?.contains('surface') && SHOWS_CHILDREN in ((element.getRootNode() as ShadowRoot).host ?? {});

/**
 * Whether what is in an element shows apart from what is around it: a surface of ours, a dialog, a popover, an open
 * `<select>` or the fullscreen element. The first three count while closed too, as a listener may just have closed them.
 */
export function isLayer(node: EventTarget): node is Element {
  if ((node as Node).nodeType !== Node.ELEMENT_NODE) return false;
  const matches = (selector: string): boolean => read(node, 'matches').call(node, selector);
  if (matches('dialog,[popover]') || isSurface(node as Element)) return true;
  // A browser without `:open` has only pickers of its own, which take their events with them.
  if (matches('select')) return !!globalThis.CSS?.supports?.('selector(:open)') && matches(':open');
  return !!read(node, 'ownerDocument').fullscreenElement && matches(':fullscreen');
}

/** The nearest layer that an event comes from, or that an element is in. */
export const layerOf = (subject: Event | Element | null): Element | undefined =>
  subject && 'composedPath' in subject ? subject.composedPath().find(isLayer) : closest(subject, isLayer);

/** Whether an event comes from a layer that is written inside an element, and so is none of that element's business. */
export function isFromLayerIn(event: Event, scope: EventTarget): boolean {
  const path = event.composedPath();
  return path.slice(0, Math.max(path.indexOf(scope), 0)).some(isLayer);
}

const stack: Layer[] = [];
const pressed = new Set<Layer>();
let stopListening: Cleanup | undefined;

/** The layers that are open inside one, at any depth, topmost first. */
export function layersWithin(outer: Layer): Layer[] {
  const family: Layer[] = [outer];
  for (const layer of stack.slice(stack.indexOf(outer) + 1)) {
    const holders = family.map(({ surface }): Element => surface);
    const isHeld = (element: Element | null): unknown => closest(element, (ancestor) => holders.includes(ancestor));
    if (isHeld(layer.source) || isHeld(layer.surface)) family.push(layer);
  }
  return family.slice(1).reverse();
}

export const modalAround = (element: Element | null): Element | undefined =>
  closest(element, (ancestor) => ancestor.localName === 'dialog' && ancestor.matches(':modal'));

const dismissable = (): Layer[] => stack.filter((layer) => !layer.isPersistent()).reverse();

function onKeyDown(event: KeyboardEvent): void {
  const [top] = event.key === 'Escape' && !event.isComposing && !event.defaultPrevented ? dismissable() : [];
  if (!top) return;
  // The layer's own content gets the key first, and the layer hears it again on the way up.
  if (event.currentTarget === window && event.composedPath().includes(top.surface)) return;
  const modal = modalAround(activeElement(top.surface));
  if (modal && !isWithin(top.surface, modal)) return;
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

function listenToWindow(): Cleanup {
  return combine(
    listen(window, 'keydown', onKeyDown, true),
    listen(
      window,
      'pointerdown',
      (event) => {
        // A closed shadow root hides its inside from the window, so each layer reports its own presses first.
        const layers = dismissable();
        afterDispatch(event, () => closeUnpressed(layers));
      },
      true,
    ),
    // A press in a frame shows only as the window's loss of focus.
    listen(window, 'blur', () =>
      setTimeout(() => {
        const frame = activeElement(document);
        if (frame?.localName !== 'iframe') return;
        for (const layer of stack) if (isWithin(frame, layer.surface)) pressed.add(layer);
        closeUnpressed(dismissable());
      }),
    ),
  );
}

/** Puts a layer on top of the stack. The window has listeners only while the stack holds one. */
export function openLayer(layer: Layer): Cleanup {
  if (stack.push(layer) === 1) stopListening = listenToWindow();
  const { surface, source, sourceToggles } = layer;
  const press = (): unknown => pressed.add(layer);
  return combine(
    listen(surface, 'keydown', onKeyDown),
    listen(surface, 'pointerdown', press, true),
    sourceToggles && source && listen(source, 'pointerdown', press, true),
    () => {
      stack.splice(stack.indexOf(layer), 1);
      if (!stack.length) stopListening?.();
    },
  );
}
