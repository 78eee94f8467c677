import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Each program, and the Debian package that has it. */
const PACKAGES = {
  orca: 'orca',
  'speech-dispatcher': 'speech-dispatcher',
  'sd_espeak-ng': 'speech-dispatcher-espeak-ng',
  'at-spi-bus-launcher': 'at-spi2-core',
  'dbus-daemon': 'dbus',
  Xvfb: 'xvfb',
  xdotool: 'xdotool',
};

/** Where distributions keep the helpers that are not on the PATH. */
const HELPER_FOLDERS = ['/usr/libexec', '/usr/lib', '/usr/lib64'].flatMap((folder) =>
  ['', 'at-spi2-core', 'speech-dispatcher-modules'].map((inner) => join(folder, inner)),
);

export function pathOf(program) {
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...(/^(sd_|at-spi)/.test(program) ? HELPER_FOLDERS : []),
  ];
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

/** Throws an error that says what to install, if anything is missing. */
export function checkRequirements() {
  if (process.platform !== 'linux') throw new Error('The screen reader tests drive Orca, which needs Linux.');
  const missing = Object.keys(PACKAGES).filter((program) => !pathOf(program));
  if (!missing.length) return;
  const packages = missing.map((program) => PACKAGES[program]).join(' ');
  throw new Error(`Not found: ${missing.join(', ')}. On Debian or Ubuntu, run: apt-get install ${packages}`);
}
