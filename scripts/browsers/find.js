import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Launcher } from 'chrome-launcher';
import { packagedChromium } from './packaged-chromium.js';

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

function fromEnvironment(variable) {
  const path = process.env[variable];
  if (path && !isExecutable(path)) throw new Error(`${variable} is "${path}", which is not a program.`);
  return path || undefined;
}

function required(candidates, advice) {
  const path = candidates.find(isExecutable);
  if (!path) throw new Error(advice);
  return path;
}

function installedChrome() {
  try {
    return Launcher.getFirstInstallation();
  } catch {
    // It throws, on Linux, when there is none.
    return undefined;
  }
}

/** Launch options for the machine's Chrome or Chromium, else for one from npm. */
export async function findChromium() {
  const executablePath = fromEnvironment('CHROME_PATH') ?? installedChrome();
  return executablePath ? { executablePath } : packagedChromium();
}

export const findFirefox = () =>
  fromEnvironment('FIREFOX_PATH') ??
  required(
    [
      ...onPath('firefox', 'firefox-esr'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      join(process.env.ProgramFiles ?? '', 'Mozilla Firefox', 'firefox.exe'),
    ],
    'Firefox was not found. Install it (Debian: apt-get install firefox-esr), or set FIREFOX_PATH.',
  );

export const findWebKitDriver = () =>
  required(
    onPath('WebKitWebDriver'),
    'WebKitWebDriver was not found. The WebKit tests need Linux (Debian: apt-get install webkit2gtk-driver).',
  );

export const findXvfb = () =>
  required(onPath('Xvfb'), 'WebKit needs a display. Set DISPLAY, or install Xvfb (Debian: apt-get install xvfb).');
