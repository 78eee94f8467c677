import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { pathOf } from './requirements.js';

/** A display, a session bus and a home folder of its own, so that the user's desktop and settings are left alone. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'roving-orca-'));

  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };

  #children = [];

  async open() {
    process.once('exit', () => this.close());
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
    const display = await this.#firstLine(
      'Xvfb',
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-screen',
      '0',
      '1280x1024x24',
    );
    this.env.DISPLAY = `:${display}`;
    const address = `--address=unix:path=${join(this.home, 'bus')}`;
    this.env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLine('dbus-daemon', '--session', address, '--print-address');
  }

  /** Starts a program that runs until the desktop closes. It leads a process group, which holds whatever it starts. */
  start(program, ...args) {
    const child = spawn(pathOf(program), args, { env: this.env, cwd: this.home, detached: true });
    child.output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (child.output += text));
    this.#children.push(child);
    return child;
  }

  /** Runs a program to its end, and gives what it printed. */
  async run(program, ...args) {
    return (await promisify(execFile)(program, args, { env: this.env, timeout: 60_000 })).stdout;
  }

  write(path, text) {
    const file = join(this.home, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  /** Focuses a browser's window, as there is no window manager to do that, and then the page in it. */
  async focusWindow(title) {
    const [id] = (await this.run('xdotool', 'search', '--sync', '--onlyvisible', '--name', title)).split('\n');
    await this.run('xdotool', 'windowfocus', '--sync', id);
    // Focus starts in the address bar. The page is blank at this point of the window.
    await this.run('xdotool', 'mousemove', '--window', id, '700', '500', 'click', '1');
  }

  close() {
    for (const { pid } of this.#children.splice(0).reverse()) {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
    // A desktop portal that a browser has started leaves its file system mounted.
    spawnSync('fusermount3', ['-uz', join(this.home, 'doc')]);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  async #firstLine(program, ...args) {
    const child = this.start(program, ...args);
    const ended = once(child, 'close').then(() => []);
    const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
    if (!line) throw new Error(`${program} did not start: ${child.output}`);
    return line;
  }
}
