import { after, combine } from '../../../core/cleanup.js';
import { consume, listen } from '../../../dom/events.js';
import { windowOf } from '../../../dom/realm.js';
import { rectOf } from '../../../dom/spaces.js';
import { EXPAND, type List, type Part } from '../protocol.js';
import { controlOf, levelsFrom, levelsOf } from './menu-tree.js';

/** How far a held mouse moves, in px, before that is a drag. */
const DRAG = 8;
/** A release that is nearer than this to the press, in px, is a click that has slipped. */
const SLIP = 16;

export interface DragOptions {
  /** Any list of the menu or the bar that the press belongs to. */
  list(): List;
  /** Called when the press becomes a drag. */
  onDrag?(): void;
  /** A release over this is left to the click that follows. */
  trigger?: Element;
  /** A release that comes sooner, in ms, does nothing. */
  hold?: number;
}

/** Follows a mouse button that is held down. Releasing it over an item chooses that, and outside the menu closes it. */
export function followDrag(press: MouseEvent, { list, onDrag, trigger, hold = 0 }: DragOptions): void {
  const view = windowOf(list().owner);
  const distanceOf = ({ x, y }: MouseEvent): number => Math.hypot(x - press.x, y - press.y);
  let isDragging = false;

  function onPointer(event: PointerEvent): void {
    const isMove = event.type === 'pointermove';
    if (!isMove || !event.buttons || event.pointerType !== 'mouse') stop();
    // A page that cancels the press has a drag of its own.
    else if (!isDragging && distanceOf(event) >= DRAG && !(onDrag && press.defaultPrevented)) {
      isDragging = true;
      onDrag?.();
    }
    if (event.type !== 'pointerup' || !isDragging || event.timeStamp - press.timeStamp < hold) return;
    const box = trigger && rectOf(trigger);
    const { x, y } = event;
    const isOnTrigger = box && x >= box.left && x < box.left + box.width && y >= box.top && y < box.top + box.height;
    if (!isOnTrigger && distanceOf(event) >= SLIP) release(event, list());
  }

  const stop = combine(
    listen(view, 'pointermove pointerup pointercancel pointerdown dragstart keydown', onPointer, true),
    listen(view, 'selectstart', (event) => event.preventDefault(), true),
  );
}

function release(event: PointerEvent, list: List): void {
  const view = windowOf(list.owner);
  const outermost = levelsOf(list).at(-1) ?? list;
  const levels = levelsFrom(outermost.opening?.parent ?? outermost);
  let isInside = false;

  function chooseUnderPointer(): void {
    if (isInside) return;
    const path = event.composedPath();
    isInside = levels.some(({ opening, container }) => path.includes(opening?.surface ?? container!));
    const item: Part | undefined = levels.map((level) => level.itemOf(event)).find(Boolean);
    if (item?.[EXPAND]) item[EXPAND](true);
    else if (item) controlOf(item).click();
  }

  const finish = combine(
    // A closed shadow root hides the menu from the window.
    listen(list.owner.getRootNode(), 'pointerup', chooseUnderPointer, true),
    // The browser clicks what holds both the button and the item, which would toggle the menu.
    listen(view, 'click', (click) => click.isTrusted && consume(click), true),
    listen(view, 'pointerdown keydown', () => finish(), true),
    after(0, () => finish()),
    () => isInside || levels.find(({ opening }) => opening)?.opening!.close('outside'),
  );
  chooseUnderPointer();
}
