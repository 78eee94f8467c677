function slotOf(node: Node): HTMLSlotElement | null {
  const slots = (node.parentNode as Element | null)?.shadowRoot?.querySelectorAll('slot') ?? [];
  return [...slots].find((slot) => slot.assignedNodes().includes(node)) ?? null;
}

/** A node, and the nodes of its parent's shadow tree that an event from it passes. */
function withSlots(target: EventTarget): EventTarget[] {
  const path = [target];
  for (let next: Node | null = slotOf(target as Node); next; next = next.parentNode) path.push(...withSlots(next));
  return path;
}

function eventsPassSlots(): boolean {
  const host = document.createElement('div');
  const slot = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));
  let hasPassed = false;
  slot.addEventListener('probe', () => (hasPassed = true));
  host.appendChild(document.createElement('div')).dispatchEvent(new Event('probe', { bubbles: true }));
  return hasPassed;
}

/** happy-dom sends an event from a child straight to its parent, so a menu's list would never hear of its items. */
function routeThroughSlots(): void {
  const { composedPath } = Event.prototype;
  Event.prototype.composedPath = function (this: Event) {
    return composedPath.call(this).flatMap(withSlots);
  };
  Object.defineProperty(Element.prototype, 'assignedSlot', {
    configurable: true,
    get(this: Element) {
      return slotOf(this);
    },
  });
}

/** It fires no `slotchange` on a new slot that has content, so a tooltip would never find the trigger that it wraps. */
function announceNewSlots(): void {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (this: Element, options) {
    const root = attachShadow.call(this, options);
    const announced = new WeakSet<Element>();
    new MutationObserver(() => {
      for (const slot of root.querySelectorAll('slot')) {
        if (announced.has(slot)) continue;
        announced.add(slot);
        if (slot.assignedNodes().length) slot.dispatchEvent(new Event('slotchange', { bubbles: true }));
      }
    }).observe(root, { childList: true, subtree: true });
    return root;
  };
}

/** A shadow root's `activeElement` throws while focus is in another root, as it is on a submenu's button. */
function findActiveElementSafely(): void {
  const { get } = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'activeElement')!;
  Object.defineProperty(ShadowRoot.prototype, 'activeElement', {
    configurable: true,
    get(this: ShadowRoot): Element | null {
      const isFocusInHost = (this.host.getRootNode() as Document | ShadowRoot).activeElement === this.host;
      return isFocusInHost ? (get!.call(this) as Element | null) : null;
    },
  });
}

/** Fills the gaps in happy-dom's shadow DOM. Does nothing in jsdom, or a second time. */
export function mendHappyDom(): void {
  if (eventsPassSlots()) return;
  routeThroughSlots();
  announceNewSlots();
  findActiveElementSafely();
}
