import { executeServerCommand } from '@web/test-runner-commands';

const { userAgent } = navigator;

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine =
  (userAgent.includes('Firefox/') && 'firefox') || (/Chrome\//.test(userAgent) ? 'chromium' : 'webkit');

let used = false;

/** Calls a method of this browser's driver, in scripts/browsers/. */
export async function drive(method, ...args) {
  used = true;
  const { value, error } = await executeServerCommand('driver', { method, args });
  if (error) throw new Error(`${method}: ${error}`);
  return value;
}

/** Calls a method that is about an object in the page. The driver reaches it through a global. */
export async function driveOn(target, method, ...args) {
  if (!(target instanceof Object)) throw new TypeError(`${method}: expected an element, not ${target}.`);
  window.driverTarget = target;
  try {
    return await drive(method, 'window.driverTarget', ...args);
  } finally {
    delete window.driverTarget;
  }
}

/** Undoes whatever the test did through the driver. */
export async function resetDriver() {
  if (used) await drive('reset');
  used = false;
}
