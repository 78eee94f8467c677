import { keepClickWithin } from '../../../controllers/popup/ancestors.js';
import { listenInComponents } from '../../../controllers/popup/guests.js';
import type { Cleanup } from '../../../core/cleanup.js';
import { afterDispatch, isComposing, isShortcut, listen } from '../../../dom/events.js';
import { activeElement } from '../../../dom/focus.js';
import { windowOf } from '../../../dom/realm.js';
import { warn } from '../../../dom/warn.js';
import { listAround, roleOf } from '../list/menu-tree.js';
import type { Part } from '../protocol.js';
import { bindingsOf, type Binding } from './bindings.js';
import { chordOf } from './chord.js';
import { warnOfClashes } from './clashes.js';
import { belongsTo, chordsOf } from './keys.js';
import { reachesOf, routeFrom, useOf, type Reach } from './reach.js';
import { SHORTCUT_USE, type Usable } from './use.js';

/** The shortcuts in one window, by chord. It has one listener while there are any. */
interface Keymap {
  bindings: Map<string, Set<Binding>>;
  stop: Cleanup;
}

const keymaps = new WeakMap<Document, Keymap>();
const bound = new WeakMap<Element, Cleanup>();
const warnedOf = new WeakMap<Element, Set<string>>();

/** A bad function for a long list would bury the console. */
const MAX_WARNINGS = 10;

function byDistance(first: Reach, second: Reach): number {
  const difference = first.distance.map((steps, index) => steps - second.distance[index]).find(Boolean);
  const [one, other] = [first, second].map(({ route }) => route.at(-1)!);
  const [from, to] = one === other ? [first.binding.holder, second.binding.holder] : [one, other];
  return difference ?? (from === to ? 0 : from.compareDocumentPosition(to) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
}

const isEnabled = ({ binding, route }: Reach): boolean => !binding.isDisabled && !route.some((menu) => menu.isDisabled);

/** A disabled item does not hand its key to a menu further off, which may be that of another row. */
function nearest(event: KeyboardEvent, { bindings }: Keymap): Reach | undefined {
  for (const chord of chordsOf(event)) {
    const reaches = [...(bindings.get(chord) ?? [])].flatMap((binding) => reachesOf(binding, event)).sort(byDistance);
    const root = reaches[0]?.route.at(-1);
    if (root) return reaches.find((reach) => reach.route.at(-1) === root && isEnabled(reach));
  }
  return undefined;
}

function press(reach: Reach, event: KeyboardEvent): void {
  event.preventDefault();
  const use = useOf(reach);
  listenInComponents(reach.route.at(-1)!);
  reach.binding.withItem((item: Part & Usable) => {
    // A held key goes on undoing or zooming, but does not toggle, or open one thing after another.
    if (event.repeat && item.matches('[aria-checked],[href],[commandfor]')) return;
    item[SHORTCUT_USE] = use;
    const stop = listen(item, 'click', (click) => keepClickWithin(item, click), true);
    item.click();
    stop();
    item[SHORTCUT_USE] = undefined;
  });
}

function onKeyDown(event: KeyboardEvent, document: Document, keymap: Keymap): void {
  // Autofill sends events with no key.
  if (!event.key || event.defaultPrevented || isComposing(event)) return;
  if (!chordsOf(event).some((chord) => keymap.bindings.has(chord))) return;

  // A menu would take a character for a typed search, before the page has had its turn.
  const focused = activeElement(document);
  if (focused && /^\S$/u.test(event.key) && !isShortcut(event) && roleOf(focused).startsWith('menuitem')) {
    const list = listAround(focused);
    const reach = !list?.field && nearest(event, keymap);
    if (reach && routeFrom(list).includes(reach.route.at(-1)!)) return press(reach, event);
  }
  afterDispatch(event, () => {
    // Once the event is over, it is too late to cancel it.
    const reach = event.eventPhase && !event.defaultPrevented && nearest(event, keymap);
    const control = reach && activeElement(reach.binding.holder);
    if (reach && !(control && belongsTo(control, event))) press(reach, event);
  });
}

function add(chord: string, binding: Binding): Cleanup {
  const document = binding.holder.ownerDocument;
  if (!keymaps.has(document)) {
    const onKey = (event: KeyboardEvent): void => onKeyDown(event, document, keymaps.get(document)!);
    keymaps.set(document, { bindings: new Map(), stop: listen(windowOf(document), 'keydown', onKey, true) });
  }
  const { bindings, stop } = keymaps.get(document)!;
  const namesakes = (bindings.get(chord) ?? new Set()).add(binding);
  bindings.set(chord, namesakes);
  warnOfClashes(namesakes);
  return () => {
    namesakes.delete(binding);
    if (!namesakes.size) bindings.delete(chord);
    if (!bindings.size && keymaps.delete(document)) stop();
  };
}

function warnOfUnreadable({ holder, shortcut }: Binding): void {
  const warned = warnedOf.get(holder) ?? new Set();
  if (warned.has(shortcut) || warned.size >= MAX_WARNINGS) return;
  warnedOf.set(holder, warned.add(shortcut));
  warn(
    holder,
    `shortcut="${shortcut}" cannot be read. Use any of Mod, Ctrl, Alt, Shift and Meta, and one key, joined by +.`,
  );
}

/** Brings the page's shortcuts up to date with those of an item, or of some data. */
export function bindShortcuts(holder: Element): void {
  bound.get(holder)?.();
  const isOnPage = holder.isConnected && holder.ownerDocument.defaultView;
  const removals = (isOnPage ? bindingsOf(holder as Part) : []).map((binding) => {
    const chord = chordOf(binding.shortcut);
    if (chord) return add(chord, binding);
    // Its value may be about to change, as when a property follows an attribute.
    let isCurrent = true;
    queueMicrotask(() => isCurrent && warnOfUnreadable(binding));
    return () => (isCurrent = false);
  });
  bound.set(holder, () => removals.splice(0).forEach((remove) => remove()));
}
