import { broadcast } from '../core/broadcast.js';
import { after, combine, type Cleanup } from '../core/cleanup.js';
import { listen } from './events.js';
import { closest, isWithin } from './flat-tree.js';
import { activeElement, focusTargetOf, isFocusLost } from './focus.js';

type Field = HTMLInputElement & { updateComplete?: Promise<unknown> };

const watches = new WeakMap<Node, (callback: () => void) => Cleanup>();

/** Calls back when focus has moved in a root. One listener serves all who ask. */
function watchFocus(root: Node, callback: () => void): Cleanup {
  const subscribe =
    watches.get(root) ??
    broadcast((notify) => {
      let stopWaiting: Cleanup | undefined;
      const onFocus = ({ type }: Event): void => {
        stopWaiting?.();
        // Chromium also reports a removal as `focusout`, so the new content gets its chance first.
        if (type === 'focusout') stopWaiting = after(0, notify);
        else notify();
      };
      return combine(listen(root, 'focusin focusout', onFocus, true), () => stopWaiting?.());
    });
  watches.set(root, subscribe);
  return subscribe(callback);
}

/** Keeps focus in some content whose nodes a morph replaces, as it does with all that its markup has in another place. */
export class FocusKeeper {
  readonly #content: () => Node[];
  #focused?: Element;
  #index = -1;

  constructor(content: () => Node[]) {
    this.#content = content;
  }

  /** Follows focus while the content is in a node. Once it has been removed, nothing tells where focus was. */
  watch(parent: Node): Cleanup {
    const note = (): void => {
      const active = activeElement(parent);
      const tops = this.#content();
      const elements = closest(active, (element) => tops.includes(element)) ? this.#elements : [];
      this.#focused = closest(active, (element) => elements.includes(element));
      this.#index = elements.indexOf(this.#focused!);
    };
    note();
    return combine(watchFocus(parent.getRootNode(), note), () => (this.#focused = undefined));
  }

  /** Call this when the content has been replaced. Focus goes to the same place in it, with what was being typed. */
  handOver(): void {
    const old = this.#focused as Field | undefined;
    if (!old) return;
    const elements = this.#elements;
    const twin = (elements.find((each) => each === old || (old.id && each.id === old.id)) ?? elements[this.#index]) as
      Field | undefined;
    if (twin?.localName !== old.localName) return;
    // A new custom element has yet to render its control.
    void Promise.resolve(twin.updateComplete).then(() => {
      if (!isFocusLost(twin) && !isWithin(activeElement(twin), old)) return;
      const { selectionStart: start, selectionEnd: end, value } = old;
      const isTyped = typeof start === 'number' && twin.type === old.type && twin.name === old.name;
      const isSameField = (old.name || old.id) && twin.id === old.id && twin.defaultValue === old.defaultValue;
      if (isTyped && isSameField && value !== twin.value) twin.value = value;
      focusTargetOf(twin).focus({ preventScroll: true });
      if (isTyped) twin.setSelectionRange(start, end);
    });
  }

  get #elements(): Element[] {
    return (this.#content() as Element[]).flatMap((node) =>
      node.nodeType === node.ELEMENT_NODE ? [node, ...node.querySelectorAll('*')] : [],
    );
  }
}
