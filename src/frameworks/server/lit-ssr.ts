/** Fits the elements to `@lit-labs/ssr`. Only the `node` export condition loads this, so browsers pay nothing for it. */
import { fitProperties } from './properties.js';
import { fitStyles } from './styles.js';

// Tests in a DOM emulator get this module too, and want the elements as a browser has them.
if (!globalThis.document) {
  fitStyles();
  fitProperties();
}
