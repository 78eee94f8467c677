// Writes custom-elements.json, or with --check fails if that is stale. A missing description fails either way.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { root } from './lib/project.js';
import { createManifest } from './manifest/create.js';
import { findUndescribed } from './manifest/undescribed.js';

const FILE = 'custom-elements.json';

process.chdir(root);
const manifest = createManifest();
const json = `${JSON.stringify(manifest, null, 2)}\n`;
const faults = findUndescribed(manifest).map((name) => `${name} has no description.`);

if (!process.argv.includes('--check')) writeFileSync(FILE, json);
else if (!existsSync(FILE) || readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n') !== json) {
  faults.push(`${FILE} is stale. Run \`npm run manifest\`.`);
}

for (const fault of faults) console.error(fault);
if (faults.length) process.exitCode = 1;
