/**
 * The one ledger of the attributes that we write on the page. Each node that has any carries a marker, which says what
 * we wrote and what the author had. A marker that goes missing shows a morph, and one with no ledger shows a copy.
 */
import { isImposed, noteAuthor, settle, type Account, type Claim } from '../core/claim.js';
import type { Cleanup } from '../core/cleanup.js';
import { hostOf, SHOWS_CHILDREN } from './flat-tree.js';
import { isFocusLost } from './focus.js';
import { warn } from './warn.js';

/** On the owner of a claim: called when a morph has stripped the node, before the claims are written again. */
export const MORPHED = Symbol.for('roving.morphed');

export interface Owner {
  [MORPHED]?(node: Element): void;
}

export const MARKER = 'data-roving';

/** On the node itself, so that two copies of the library share it. */
const LEDGER = Symbol.for('roving.ledger');

interface Ledger {
  /** By attribute. `entry` is what the marker says of it, kept because most writes leave that as it is. */
  accounts: Record<string, Account & { entry: string }>;
  marker: string | null;
}

type Claimed = Element & { [LEDGER]?: Ledger };

/** By attribute: what we wrote, or `true` for a state that is ours whatever it says; then the author's, if any. */
type Marker = Record<string, [written: string | null | true, author?: string]>;

/** The attributes that a copy gets back. */
const CLAIMABLE =
  /^(aria-\w+|data-roving-\w+|role|tabindex|id|class|slot|hidden|inert|open|type|name|disabled|checked|indeterminate)$/;

let observer: MutationObserver | undefined;
let watchedRoots = new WeakSet<Node>();
let watchers = 0;
/** Nodes that a morph has stripped, which the observer will not report again. */
const stripped = new Set<Element>();
/** Copies whose roots are yet to be searched for others. */
const unswept: Node[] = [];
let blurred: HTMLElement | undefined;

function put(node: Element, name: string, value: string | null): void {
  if (value === null) node.removeAttribute(name);
  else node.setAttribute(name, value);
}

/** Whether a morph has stripped a node, and its claims are yet to be written again. */
export const isMorphing = (node: Claimed): boolean =>
  !!node[LEDGER]?.marker && node.getAttribute(MARKER) !== node[LEDGER].marker;

/** Whether a morph has stripped any node, and the script that does so is still running. */
export function isMorphUnderWay(): boolean {
  for (const { target } of observer?.takeRecords() ?? []) {
    const node = target as Element;
    if (!isMorphing(node) || stripped.has(node)) continue;
    stripped.add(node);
    queueMicrotask(() => stripped.delete(node) && repair(node));
  }
  return stripped.size > 0;
}

/** Whether an attribute is there because of us. */
export function isOurs(node: Claimed, name: string): boolean {
  const account = node[LEDGER]?.accounts[name];
  return !!account && account.written !== account.author;
}

/** A copy seldom comes alone, and some that come with it are claimed by nobody, such as a command's button. */
function sweepAround(copy: Node): void {
  if (unswept.push(copy) > 1) return;
  queueMicrotask(() => {
    for (const root of new Set(unswept.map((node) => node.getRootNode() as ParentNode))) {
      // An element that is not defined yet has to find its marker.
      for (const node of root.querySelectorAll(`[${MARKER}]:defined`)) if (!(LEDGER in node)) restoreCopy(node);
    }
    unswept.length = 0;
  });
}

/** Gives a copy the attributes that its author wrote. Gives whether it was one. */
export function restoreCopy(node: Claimed): boolean {
  const marker = node.getAttribute(MARKER);
  if (marker === null || marker === node[LEDGER]?.marker) return false;
  node.removeAttribute(MARKER);
  sweepAround(node);
  try {
    for (const [name, [written, author = null]] of Object.entries(JSON.parse(marker) as Marker)) {
      // A sanitizer may pass the marker as harmless data, so it must not be able to add a handler or a URL.
      if (CLAIMABLE.test(name) && (written === true || written === node.getAttribute(name))) put(node, name, author);
      // The page goes on changing its own classes beside ours.
      else if (name === 'class')
        for (const each of `${written}`.slice(author?.length).match(/\S+/g) ?? []) node.classList.remove(each);
    }
  } catch {
    warn(node, `${MARKER} is not as the library wrote it. Leave that attribute alone, or remove it.`);
  }
  return true;
}

/** Restores the copies among an element's descendants, some of which nobody may claim again. */
export function restoreCopiesIn(parent: Element): void {
  // Counting, unlike `firstElementChild`, touches no child: in V8, one that is touched before its upgrade stays slow.
  if (parent.childElementCount) parent.querySelectorAll(`[${MARKER}]`).forEach(restoreCopy);
}

function write(node: Element, name: string, account: Ledger['accounts'][string], current: string | null): void {
  noteAuthor(account, current);
  const { author } = account;
  const written = (account.written = settle(account));
  const ours = written === author ? '' : isImposed(account) ? 'true' : JSON.stringify(written);
  account.entry = ours && `"${name}":[${ours}${author === null ? '' : `,${JSON.stringify(author)}`}]`;
  if (written !== current) put(node, name, written);
}

function mark(node: Element, ledger: Ledger): void {
  const root = node.getRootNode();
  // Nothing morphs or copies our own shadow trees.
  if (SHOWS_CHILDREN in (hostOf(root) ?? {})) return;
  let entries = '';
  for (const name in ledger.accounts) {
    const { entry } = ledger.accounts[name];
    entries += entries && entry ? `,${entry}` : entry;
  }
  const marker = entries ? `{${entries}}` : null;
  if (marker !== ledger.marker) put(node, MARKER, (ledger.marker = marker));
  if (marker) watchRootOf(node, root);
}

function watchRootOf(node: Element, root = node.getRootNode()): void {
  if (!watchers || watchedRoots.has(root) || !node.isConnected) return;
  watchedRoots.add(root);
  observer ??= new MutationObserver((records) => records.forEach(({ target }) => repair(target as Element)));
  observer.observe(root, { subtree: true, attributeFilter: [MARKER] });
}

function repair(node: Claimed): void {
  if (!isMorphing(node)) return;
  const ledger = node[LEDGER]!;
  // A morph to markup that was itself serialised brings a marker of its own.
  restoreCopy(node);
  const { accounts } = ledger;
  const owners = new Set<Owner>(Object.values(accounts).flatMap(({ claims }) => claims.map(({ owner }) => owner)));
  for (const owner of owners) owner[MORPHED]?.(node);
  for (const name in accounts) write(node, name, accounts[name], node.getAttribute(name));
  ledger.marker = null;
  mark(node, ledger);
  if (node === blurred && isFocusLost(node)) blurred.focus({ preventScroll: true });
}

/** Replaces an owner's claims on some attributes of a node. */
export function claim(node: Claimed, owner: object, claims: Record<string, Claim>): void {
  let ledger = node[LEDGER];
  let hasChanged = false;
  for (const name in claims) {
    const wanted = claims[name];
    const place = ledger?.accounts[name]?.claims.findIndex((each) => each.owner === owner) ?? -1;
    const isRelease = wanted === null || wanted === false;
    if (isRelease && place < 0) continue;
    if (!ledger) restoreCopy(node);
    ledger = node[LEDGER] ??= { accounts: {}, marker: null };
    const account = (ledger.accounts[name] ??= { author: null, written: null, claims: [], entry: '' });
    const current = node.getAttribute(name);
    if (place >= 0 && account.claims[place].claim === wanted && current === account.written) continue;
    noteAuthor(account, current);
    if (isRelease) account.claims.splice(place, 1);
    else if (place < 0) account.claims = [...account.claims, { owner, claim: wanted }];
    else account.claims[place].claim = wanted;
    write(node, name, account, current);
    hasChanged = true;
  }
  // In the middle of a morph, a new marker would hide what that goes on to strip.
  if (hasChanged && !isMorphing(node)) mark(node, ledger!);
  // The node may have moved to another root.
  else if (ledger?.marker) watchRootOf(node);
}

/** Claims some attributes for a while. Gives the function that releases them. */
export function claimAll(node: Element, claims: Record<string, Claim>, owner: Owner = {}): Cleanup {
  claim(node, owner, claims);
  return () => claim(node, owner, Object.fromEntries(Object.keys(claims).map((name) => [name, null])));
}

/** Claims one attribute in the node's own name. */
export const lend = (node: Element, name: string, value: Claim): void => claim(node, node, { [name]: value });

/**
 * Lends a boolean attribute that the page may also remove to change our state. Morphing libraries strip attributes from
 * the last one back, so with the marker behind it, `isMorphing` tells their removal from the page's.
 */
export function lendSwitch(node: Claimed, name: string, on: boolean): void {
  const isNew = on && !node.hasAttribute(name);
  lend(node, name, on && '');
  if (!on) return node.removeAttribute(name);
  const marker = isNew && !isMorphing(node) && node[LEDGER]!.marker;
  if (marker) for (const value of [null, marker]) put(node, MARKER, value);
}

/** Watches for morphs until `stopWatchingForMorphs` has been called as often. */
export function watchForMorphs(): void {
  watchers++;
}

export function stopWatchingForMorphs(): void {
  if (--watchers) return;
  observer?.disconnect();
  watchedRoots = new WeakSet();
}

/** Call this on `blur` or `focusout`. Chromium blurs an element as soon as a morph takes its `tabindex`. */
export function noteBlur(event: Event): void {
  const target = event.composedPath()[0] as HTMLElement;
  if (!isOurs(target, 'tabindex') || target.hasAttribute('tabindex')) return;
  blurred = target;
  setTimeout(() => (blurred = undefined));
}

// Two copies of the library on one page must not hand out the same ids.
const ID_PREFIX = `roving-${Math.random().toString(36).slice(2, 7)}-`;
let lastId = 0;

/** An element's id, made up if it has none. */
export function idOf(element: Claimed): string {
  if (!element[LEDGER]) restoreCopy(element);
  const given = element.getAttribute('id');
  if (given) return given;
  if (given === '') element.removeAttribute('id');
  const id = element[LEDGER]?.accounts.id?.written || ID_PREFIX + ++lastId;
  lend(element, 'id', id);
  return id;
}
