import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_MS = 60_000;
const SPEECH_MS = 5000;
const SPEECH_LINE = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?\{/g;

/** Orca's defaults, except that it does not read a whole page when that loads, nor echo keys. */
const general = { sayAllOnLoad: false, pageSummaryOnLoad: false, enableKeyEcho: false };
const profiles = { default: { profile: ['Default', 'default'] } };

const FILES = {
  // Speech goes to no sound card.
  '.libao': 'default_driver=null\n',
  '.config/speech-dispatcher/speechd.conf':
    'DisableAutoSpawn\nAudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n',
  '.local/share/orca/user-settings.conf': JSON.stringify({ general, profiles, pronunciations: {}, keybindings: {} }),
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

async function waitFor(condition, timeout, complain) {
  const deadline = Date.now() + timeout;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(complain());
    await sleep(50);
  }
}

/** The real Orca. What it says is read from its log. */
export class Orca {
  #desktop;
  #log;
  #forgotten = 0;

  constructor(desktop) {
    this.#desktop = desktop;
    this.#log = join(desktop.home, 'orca.log');
  }

  async start() {
    const desktop = this.#desktop;
    for (const [path, text] of Object.entries(FILES)) desktop.write(path, text);
    desktop.start('at-spi-bus-launcher', '--launch-immediately', '--a11y=1', '--screen-reader=1');
    const speech = desktop.start('speech-dispatcher', '--run-single', '--timeout', '0');
    const socket = join(desktop.home, 'speech-dispatcher/speechd.sock');
    await waitFor(
      () => existsSync(socket),
      START_MS,
      () => `speech-dispatcher did not start: ${speech.output}`,
    );
    const orca = desktop.start('orca', '--disable', 'braille', '--debug-file', this.#log);
    const complain = () => `Orca did not start. Only one runs for each user, so quit any other. ${orca.output}`;
    await waitFor(() => this.speech || orca.exitCode !== null, START_MS, complain);
    if (!this.speech) throw new Error(complain());
  }

  /** What it has said since `forget`. */
  get speech() {
    return this.#utterances.slice(this.#forgotten).join(' ').replace(/\s+/g, ' ').trim();
  }

  forget() {
    this.#forgotten = this.#utterances.length;
  }

  /** Waits until its speech matches a pattern. */
  hear(pattern, timeout = SPEECH_MS) {
    const complain = () => `Expected Orca to say ${pattern}, but it said "${this.speech}".`;
    return waitFor(() => pattern.test(this.speech), timeout, complain);
  }

  get #utterances() {
    const log = existsSync(this.#log) ? readFileSync(this.#log, 'utf8') : '';
    return [...log.matchAll(SPEECH_LINE)].map(([, text]) => text);
  }
}
