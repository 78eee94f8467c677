import { drive } from './driver.js';

/** Presses real keys in turn, by their `KeyboardEvent.key` names: `press('Shift+Tab', 'ArrowDown', 'Space', 'a')`. */
export const press = (...chords) => drive('press', ...chords);

/** Types text, one real key for each character. */
export const type = (text) => press(...text);

/** Holds a key down, until `keyUp` or the end of the test. */
export const keyDown = (key) => drive('keyDown', key);

/** Lets go of a key. */
export const keyUp = (key) => drive('keyUp', key);
