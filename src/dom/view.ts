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
  /** Set on a tree that never changes: a drawn one to clone, once there is one. */
  original?: Node | null;
}

/** `false` keeps a place empty, so that the nodes after it stay as they are. */
export type View = ViewNode | string | false;

export const h = (tag: string, attributes: Attributes = {}, ...children: View[]): ViewNode => ({
  tag,
  attributes,
  children,
});

export const on = (listeners: Listeners, view: ViewNode): ViewNode => ({ ...view, listeners });

/** Marks a tree that many elements show and that has no listeners. It is cloned, and never compared. */
export const constant = (view: ViewNode): ViewNode => ({ ...view, original: null });

export const slot = (name?: string, ...fallback: View[]): ViewNode => h('slot', { name }, ...fallback);

const drawn = new WeakMap<Node, ViewNode>();

function update(element: Element, view: ViewNode): Element {
  const before = drawn.get(element);
  for (const [type, listener] of Object.entries((!before && view.listeners) || {})) {
    element.addEventListener(type, listener as EventListener);
  }
  for (const name of Object.keys({ ...before?.attributes, ...view.attributes })) {
    const value = view.attributes[name];
    if (value === before?.attributes[name]) continue;
    if (value || value === 0) element.setAttribute(name, value === true ? '' : String(value));
    else element.removeAttribute(name);
  }
  draw(element, view.children);
  return element;
}

function create(view: ViewNode): Element {
  if (view.original) return view.original.cloneNode(true) as Element;
  const element = update(document.createElement(view.tag), view);
  if (view.original === null) view.original = element.cloneNode(true);
  return element;
}

/** Makes a parent's children match some views, by position. What has not changed is not touched. */
export function draw(parent: ParentNode, views: View[]): void {
  let old = parent.firstChild;
  // A server writes the styles into the shadow root, and so does Lit where there are no constructed style sheets.
  while (old?.nodeName === 'STYLE') old = old.nextSibling;
  for (const view of views) {
    let node: ChildNode;
    if (typeof view !== 'object') {
      node = old?.nodeType === Node.TEXT_NODE ? old : document.createTextNode('');
      if (node.nodeValue !== (view || '')) node.nodeValue = view || '';
    } else {
      const before = old && drawn.get(old);
      // Nothing records what a constant tree holds, so it cannot be changed into another.
      const isReusable = (old as Element | null)?.localName === view.tag && !before?.original;
      node = before === view ? old! : isReusable ? update(old as Element, view) : create(view);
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
