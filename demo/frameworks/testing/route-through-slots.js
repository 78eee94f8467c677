// happy-dom sends an event from a child straight to its parent. A browser sends it through the child's slot.
function slotOf(node) {
  const slots = node.parentNode?.shadowRoot?.querySelectorAll('slot') ?? [];
  return [...slots].find((slot) => slot.assignedNodes().includes(node)) ?? null;
}

function withSlots(node) {
  const path = [node];
  for (let next = slotOf(node); next; next = next.parentNode) path.push(...withSlots(next));
  return path;
}

const { composedPath } = Event.prototype;
Event.prototype.composedPath = function () {
  return composedPath.call(this).flatMap(withSlots);
};

Object.defineProperty(Element.prototype, 'assignedSlot', {
  configurable: true,
  get() {
    return slotOf(this);
  },
});
