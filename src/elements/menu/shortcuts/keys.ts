import { isTextField } from '../../../dom/focus.js';
import { isApple, MODIFIERS, nameOfKey } from './chord.js';

/** Windows reports AltGr, which types, as Control and Alt. On a Mac, some browsers report Option as AltGr. */
const isAltGraph = (event: KeyboardEvent): boolean => !isApple() && event.getModifierState('AltGraph');

/** The chords that a key may stand for, the likeliest first. */
export function chordsOf(event: KeyboardEvent): string[] {
  const { key, code, ctrlKey, altKey, shiftKey, metaKey } = event;
  const isTyped = isAltGraph(event);
  const held = [ctrlKey && !isTyped, altKey && !isTyped, shiftKey, metaKey];
  const modifiers = MODIFIERS.filter((_, index) => held[index]);
  const name = nameOfKey(key);
  const chords = name ? [[...modifiers, name]] : [];
  // Whether a sign such as "?" or "+" takes Shift depends on the layout.
  if (name && shiftKey && /^[^\p{L} ]$/u.test(key))
    chords.push([...modifiers.filter((each) => each !== 'Shift'), name]);
  // Other scripts, Option on a Mac and the top row of a French keyboard give other characters than the key's own.
  const [, letter, digit] = /^Key(.)$|^Digit(.)$/.exec(code) ?? [];
  const printed = digit ?? (/^([^ -~]+|Dead)$/.test(key) && letter);
  if (printed && !isTyped) chords.push([...modifiers, printed]);
  return chords.map((names) => names.join('+'));
}

const MOVES = /^(Arrow|Home|End)/;
const DELETES = /^(Backspace|Delete|Insert)$/;
const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;
const PRESSABLE = 'button,input,summary,[role=button],[role=checkbox],[role=radio],[role=switch]';

function editsText(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  const edits = MOVES.test(key) || DELETES.test(key);
  const hasLetter = (letters: string): boolean =>
    chordsOf(event).some((chord) => RegExp(`\\+[${letters}]$`).test(chord));
  if (isAltGraph(event) || !(ctrlKey || altKey || metaKey)) return !/^(F\d|Escape|Audio|Browser|Media)/.test(key);
  if (!isApple()) return ctrlKey && !altKey && !metaKey && (edits || hasLetter(event.shiftKey ? 'VZ' : 'ACVXYZ'));
  if (metaKey) return !ctrlKey && !altKey && (edits || hasLetter(event.shiftKey ? 'VZ' : 'ACVXZ'));
  // On a Mac, Option types, and Control with a letter edits as it does in Emacs.
  return ctrlKey ? !altKey && hasLetter('ABDEFHKNOPTVY') : !/^(F\d|Escape)/.test(key);
}

/** Whether a key would type, edit or press in the control that has focus. */
export function belongsTo(control: Element, event: KeyboardEvent): boolean {
  const { type } = control as HTMLInputElement;
  const isInput = control.localName === 'input';
  if (isInput ? !NOT_TEXT.test(type) : isTextField(control) || control.matches('textarea,select'))
    return editsText(event);
  const { key, ctrlKey, altKey, metaKey } = event;
  if (ctrlKey || altKey || metaKey) return false;
  if (key === ' ') return control.matches(PRESSABLE);
  if (key === 'Enter') return control.matches(`${PRESSABLE},a[href],[role=link]`);
  return isInput && (type === 'radio' || type === 'range') && MOVES.test(key);
}
