// happy-dom sends an event from a child straight to its parent. A browser sends it through the child's slot.
function withSlots(node) {
  const slots = [...(node.parentNode?.shadowRoot?.querySelectorAll('slot') ?? [])];
  const path = [node];
  let next = slots.find((slot) => slot.assignedNodes().includes(node));
  for (; next; next = next.parentNode) path.push(...withSlots(next));
  return path;
}

const { composedPath } = Event.prototype;
Event.prototype.composedPath = function () {
  return composedPath.call(this).flatMap(withSlots);
};
