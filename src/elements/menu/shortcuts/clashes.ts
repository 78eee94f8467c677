import { warn } from '../../../dom/warn.js';
import { listAround } from '../list/menu-tree.js';
import type { Binding } from './bindings.js';
import { isHiddenByPage, routeFrom } from './reach.js';

const unchecked = new Set<Set<Binding>>();
/** By outermost menu: what it has been warned of. */
const warnedOf = new WeakMap<Element, Set<string>>();

function check(namesakes: Set<Binding>): void {
  if (namesakes.size < 2) return;
  const [{ holder }] = namesakes;
  const page = holder.ownerDocument;
  // The parser has yet to give the last item its text.
  if (page.readyState === 'loading')
    return page.addEventListener('readystatechange', () => warnOfClashes(namesakes), { once: true });
  const firsts = new Map<Element, Binding>();
  for (const binding of namesakes) {
    const root = routeFrom(listAround(binding.holder)).at(-1);
    // Of two items that take turns, such as Play and Pause, one is hidden.
    if (!root || binding.isHidden || isHiddenByPage(binding.holder)) continue;
    const first = firsts.get(root) ?? binding;
    firsts.set(root, first);
    const warned = warnedOf.get(root) ?? new Set();
    // The data of an open submenu repeats what the data around it has said of that.
    const isRepeat =
      first.holder !== binding.holder && first.holder.contains(binding.holder) && first.label === binding.label;
    if (first === binding || isRepeat || warned.has(first.shortcut)) continue;
    warnedOf.set(root, warned.add(first.shortcut));
    const [one, other] = [first, binding].map(({ label, shortcut }) => `"${label}" (${shortcut})`);
    warn(root, `${one} and ${other} have the same shortcut. Give one of them another.`);
  }
}

/** Warns of two in one menu, among the bindings of a chord, once the script that is changing them has ended. */
export function warnOfClashes(namesakes: Set<Binding>): void {
  if (!unchecked.size) {
    queueMicrotask(() => {
      unchecked.forEach(check);
      unchecked.clear();
    });
  }
  unchecked.add(namesakes);
}
