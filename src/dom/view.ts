/**
 * Shadow trees as data. Ours are a few fixed nodes each, so this stands in for lit-html, which would be a third of a
 * checkbox's download. Text is only ever written as text.
 */

/** `true` sets an attribute to nothing. `false`, `undefined` and the empty string leave it out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

/** Added once, when the node is made. */
type Listeners = Record<string, (event: never) => unknown>;

export interface ViewNode {
  tag: string;
  attributes: Attributes;
  children: View[];
  listeners?: Listeners;
}

/** `false` keeps a place empty, so that the nodes after it stay as they are. */
export type View = ViewNode | string | false;

export const h = (tag: string, attributes: Attributes = {}, ...children: View[]): ViewNode => ({
  tag,
  attributes,
  children,
});

export const on = (listeners: Listeners, view: ViewNode): ViewNode => ({ ...view, listeners });

/** For each constant: its drawn nodes, once there are any. */
const originals = new Map<View[], DocumentFragment | null>();

/** Marks a whole shadow tree that many elements show, and that has no listeners. It is drawn once, and then cloned. */
export function constant(...views: View[]): View[] {
  originals.set(views, null);
  return views;
}

export const slot = (name?: string, ...fallback: View[]): ViewNode => h('slot', { name }, ...fallback);

const drawn = new WeakMap<Node, ViewNode>();

function update(element: Element, view: ViewNode, before?: ViewNode): Element {
  const { attributes, listeners } = view;
  if (!before) for (const type in listeners) element.addEventListener(type, listeners[type] as EventListener);
  for (const name in before ? { ...before.attributes, ...attributes } : attributes) {
    const value = attributes[name];
    if (value === before?.attributes[name]) continue;
    if (value || value === 0) element.setAttribute(name, value === true ? '' : String(value));
    else if (before) element.removeAttribute(name);
  }
  draw(element, view.children);
  return element;
}

/** Makes a parent's children match some views, by position. What has not changed is not touched. */
export function draw(parent: ParentNode, views: View[]): void {
  let old = parent.firstChild;
  // A server writes the styles into the shadow root, and so does Lit where there are no constructed style sheets.
  while (old?.nodeName === 'STYLE') old = old.nextSibling;
  const original = originals.get(views);
  if (original && !old) return parent.append(original.cloneNode(true));
  if (original === null) {
    const fragment = document.createDocumentFragment();
    originals.set(views, fragment);
    draw(fragment, [...views]);
  }
  for (const view of views) {
    let node: ChildNode;
    if (typeof view !== 'object') {
      node = old?.nodeType === Node.TEXT_NODE ? old : document.createTextNode('');
      if (node.nodeValue !== (view || '')) node.nodeValue = view || '';
    } else {
      // A node that was cloned, or that a server wrote, has no record to compare with.
      const before = old && drawn.get(old);
      if (before?.tag !== view.tag) node = update(document.createElement(view.tag), view);
      else node = before === view ? old! : update(old as Element, view, before);
      drawn.set(node, view);
    }
    if (!old) parent.append(node);
    else if (old !== node) old.replaceWith(node);
    old = node.nextSibling;
  }
  for (let next; old; old = next) {
    next = old.nextSibling;
    old.remove();
  }
}
