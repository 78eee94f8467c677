import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm, run } from '../../scripts/lib/run.js';

/** A user's project, in a temporary folder outside the checkout. */
export class Consumer {
  folder = mkdtempSync(join(tmpdir(), 'roving-elements-'));
  installed = join(this.folder, 'node_modules', 'roving-elements');

  install(specifier) {
    this.write('package.json', '{ "private": true, "type": "module" }');
    npm(['install', '--prefer-offline', '--no-audit', '--no-fund', specifier], { cwd: this.folder, stdio: 'pipe' });
  }

  /** Writes a file, and gives its path. */
  write(name, text) {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** Runs Node there, and gives its output. */
  node(...args) {
    return run(process.execPath, args, { cwd: this.folder, stdio: 'pipe' });
  }

  /** Runs a module there, and gives the JSON that it prints. */
  evaluate(source) {
    return JSON.parse(this.node(this.write('evaluate.js', source)));
  }

  readInstalledJson(path) {
    return JSON.parse(readFileSync(join(this.installed, path), 'utf8'));
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
