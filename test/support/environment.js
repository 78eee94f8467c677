import { drive, engine } from './driver.js';
import { frames, until } from './wait.js';

/** Resizes the viewport for the rest of the test. Each test starts at 1000 by 700. WebKit needs 450 of width. */
export async function setViewport({ width = innerWidth, height = innerHeight }) {
  await drive('setViewport', { width, height });
  await until(() => innerWidth === width && innerHeight === height);
  await frames();
}

/** Whether `emulateMedia` works in this engine. */
export const canEmulateMedia = engine === 'chromium';

/**
 * Sets the user's preferences for the rest of the test.
 * @param {{ colorScheme?: 'light' | 'dark', reducedMotion?: 'reduce' | 'no-preference',
 *   forcedColors?: 'active' | 'none' }} media
 */
export async function emulateMedia(media) {
  await drive('emulateMedia', media);
  await frames();
}
