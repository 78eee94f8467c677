import { afterTest } from './teardown.js';

/**
 * Silences the console's warnings and errors for the rest of the test, and collects them as text.
 * @returns {{ warnings: string[], errors: string[] }} Arrays that grow as the messages come.
 */
export function captureConsole() {
  const capture = (method) => {
    const messages = [];
    const original = console[method];
    console[method] = (...parts) => messages.push(parts.map(String).join(' '));
    afterTest(() => (console[method] = original));
    return messages;
  };
  return { warnings: capture('warn'), errors: capture('error') };
}
