/** A chord is a shortcut as `aria-keyshortcuts` has it, such as "Control+Shift+S". It has one spelling. */

export const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'];

const NAMES = [
  ...MODIFIERS,
  ...'Enter Tab Space Plus Escape Backspace Delete Insert Home End PageUp PageDown'.split(' '),
  ...'ArrowUp ArrowDown ArrowLeft ArrowRight ContextMenu Pause PrintScreen'.split(' '),
];

type Signs = Record<string, string | undefined>;

const SIGNS: Signs = { Control: 'Ctrl', Plus: '+', ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const APPLE_SIGNS: Signs = { Control: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘', Enter: '↩', Backspace: '⌫', Delete: '⌦' };

export const isApple = (): boolean => /^(Mac|iP)/.test(globalThis.navigator?.platform);

/** A chord's name for a modifier or a `KeyboardEvent.key`, in any case. */
export function nameOfKey(key: string): string | undefined {
  const upper = key.toUpperCase();
  const alias = ({ ' ': 'Space', '+': 'Plus', CTRL: 'Control', MOD: isApple() ? 'Meta' : 'Control' } as Signs)[upper];
  const isAsWritten = /^(.|F\d\d?|(AUDIO|BROWSER|MEDIA)\w+)$/u.test(upper);
  // The capital of "ß" is two letters.
  return alias ?? (isAsWritten ? upper : key.length === 1 ? key : NAMES.find((name) => name.toUpperCase() === upper));
}

/** The chord of a `shortcut` attribute, if that can be read. */
export function chordOf(shortcut: string): string | undefined {
  // A plus that joins nothing is the key.
  const names = shortcut.match(/[^+]+|(?<=^|\+)\+(?=\+|$)/g)?.map((part) => nameOfKey(part.trim() || part));
  const [key, ...others] = names?.filter((name) => !MODIFIERS.includes(name!)) ?? [];
  return key && !others.length ? [...MODIFIERS.filter((name) => names!.includes(name)), key].join('+') : undefined;
}

/** A chord as the system's own menus show it. */
export const notationOf = (chord: string): string =>
  chord
    .split('+')
    .map((name) => (isApple() && APPLE_SIGNS[name]) || SIGNS[name] || name)
    .join(isApple() ? '' : '+');
