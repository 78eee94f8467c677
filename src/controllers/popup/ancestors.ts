/** A popup stays where it is written, so the elements around it have to be kept from acting on what happens in it. */
import { after, combine, type Cleanup } from '../../core/cleanup.js';
import { cancelLast, consume, listen } from '../../dom/events.js';
import { closest, parentOf } from '../../dom/flat-tree.js';
import { isElement } from '../../dom/realm.js';

const ACTS_ON_CLICK = 'label,summary,a[href],button';
const NEEDS_CLICK =
  'a[href],area,summary,audio,video,option,[popovertarget],button[commandfor],' +
  'input:not([type=button],[type=range],[type=number],[type=text],[type=search],[type=email],[type=url],[type=tel],[type=password])[type]';

const actorAround = (scope: Element): Element | undefined =>
  closest(parentOf(scope), (ancestor) => ancestor.matches(ACTS_ON_CLICK));

/** Whether the browser does something for a click on an element, which cancelling would stop too. */
function needsClick(node: EventTarget): boolean {
  if (!isElement(node)) return false;
  const { localName, type, form, control } = node as HTMLButtonElement & HTMLLabelElement;
  const submits = localName === 'button' && type !== 'button' && form;
  return node.matches(NEEDS_CLICK) || !!submits || (localName === 'label' && !!control);
}

/** Keeps a label, summary, link or button around an element from acting on a click in it. Listeners still hear it. */
export function keepClickWithin(scope: Element, click: Event): void {
  const path = click.composedPath();
  if (actorAround(scope) && !path.slice(0, path.indexOf(scope) + 1).some(needsClick)) cancelLast(click);
}

/** Keeps the elements around a surface from acting on the clicks, keys and drags in it. */
export function keepAncestorsOut(surface: HTMLElement): Cleanup {
  let stopGuarding: Cleanup | undefined;
  return combine(
    () => stopGuarding?.(),
    listen(surface, 'click auxclick', (event) => keepClickWithin(surface, event), true),
    // A summary or a button clicks itself for a Space or an Enter that is typed in it. Cancelling would stop the typing.
    listen(
      surface,
      'keypress keyup',
      () => {
        const actor = actorAround(surface);
        if (!actor || actor.localName === 'label') return;
        after(
          0,
          listen(
            actor,
            'click',
            (click) => click.isTrusted && click.composedPath()[0] === actor && consume(click),
            true,
          ),
        );
      },
      true,
    ),
    // A drag starts at the nearest draggable element, and its event shows nothing of where the press was.
    listen(
      surface,
      'pointerdown',
      () => {
        stopGuarding?.();
        const card = closest(parentOf(surface), (ancestor) => (ancestor as HTMLElement).draggable);
        stopGuarding =
          card &&
          combine(
            listen(card, 'dragstart', (drag) => drag.composedPath().includes(surface) || consume(drag), true),
            listen(card, 'pointerdown', () => stopGuarding?.(), true),
          );
      },
      true,
    ),
  );
}

/** A size or a line height of 0, as used to close the gaps between inline boxes, would leave a popup with no text. */
export function replaceEmptyFont(host: Element, { classList }: HTMLElement): void {
  const { fontSize, lineHeight } = getComputedStyle(host);
  classList.toggle('own-size', fontSize === '0px');
  classList.toggle('own-height', lineHeight === '0px');
}
