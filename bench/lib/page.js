// Runs in the page: timing, and checks that know nothing of any contender.
import { Idiomorph } from 'idiomorph';
import { rows } from './html.js';

/** Resolves after the next frame's style, layout and paint. */
const frame = () =>
  new Promise((done) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        done();
      };
      port2.postMessage(0);
    }),
  );

const visible = (el) => {
  const { width, height } = el.getBoundingClientRect();
  return width > 1 && height > 1 && el.checkVisibility({ visibilityProperty: true, opacityProperty: true });
};

/** The index of the focused, visible "Item N", or -1. */
function focusedItem() {
  let el = document.activeElement;
  while (el.shadowRoot?.activeElement) el = el.shadowRoot.activeElement;
  for (; el; el = el.getRootNode().host) {
    const match = el.childElementCount < 5 && /^\W*Item (\d+)\s*$/.exec(el.textContent);
    if (match) return visible(el) ? Number(match[1]) : -1;
  }
  return -1;
}

function* textNodes(scope) {
  const walker = document.createTreeWalker(scope, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (node.shadowRoot) yield* textNodes(node.shadowRoot);
    else if (node.nodeType === Node.TEXT_NODE) yield node;
  }
}

/** How many pieces of text matching `pattern` are rendered. */
function shownTexts(pattern) {
  const re = new RegExp(pattern);
  return [...textNodes(document.body)].filter((text) => {
    if (!re.test(text.data.trim())) return false;
    let box = text;
    do box = box.assignedSlot ?? box.parentElement ?? box.parentNode.host;
    while (getComputedStyle(box).display === 'contents');
    return visible(box);
  }).length;
}

export function install(adapter, lib) {
  const root = document.getElementById('root');
  const api = adapter.create(lib, root);
  if (api.tableRow) {
    const table = (n, word) => rows(n, (i) => `${api.tableRow(i)}<span>${word} ${i}</span>`);
    api.mountTable = (n) => (root.innerHTML = table(n, 'Before'));
    api.morphTable = (n) => Idiomorph.morph(root, table(n, 'After'), { morphStyle: 'innerHTML' });
  }
  const all = (kind) => [...root.querySelectorAll(adapter.selectors[kind])];
  let opened;
  window.bench = {
    frame,
    focusedItem,
    shownTexts,
    has: (method) => method in api,
    ask: (method) => api[method](),
    count: (kind) => all(kind).filter(visible).length,
    focus: (kind, i) => all(kind)[i].focus(),
    centre(kind, i) {
      const { x, y, width, height } = all(kind)[i].getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    async run(method, ...args) {
      const start = performance.now();
      await api[method](...args);
      await frame();
      root.getBoundingClientRect();
      return performance.now() - start;
    },
    /** Times from the next keydown to the first frame with a visible, focused item. */
    armOpen() {
      opened = new Promise((done, fail) =>
        addEventListener(
          'keydown',
          async () => {
            const start = performance.now();
            do {
              await frame();
              if (performance.now() - start > 30_000) return fail(new Error('no menu item got focus'));
            } while (focusedItem() < 0);
            done(performance.now() - start);
          },
          { capture: true, once: true },
        ),
      );
    },
    opened: () => opened,
  };
}
